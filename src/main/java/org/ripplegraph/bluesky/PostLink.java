package org.ripplegraph.bluesky;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.tweet.AtUris;

/**
 * A post as its user named it. The link itself is never opened.
 *
 * @param actor a handle or a DID
 */
public record PostLink(String actor, String key) {
  private static final String PARTS =
      "/(?<actor>[\\w.:%-]{3,2000})/POST/(?<key>" + Lookup.KEY + ")";

  /** Other apps for Bluesky have the same paths as its own. */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile("at:/" + PARTS.replace("POST", Pattern.quote(AtUris.POST))),
          Pattern.compile(
              "(?:https?://)?[\\w.-]+/profile" + PARTS.replace("POST", "post") + "(?:[/?#]\\S*)?"));

  public static PostLink of(String text) {
    for (Pattern form : FORMS) {
      Matcher link = form.matcher(text.strip());
      if (link.matches()) {
        String actor = link.group("actor").replaceFirst("(?i)^did%3A(\\w+)%3A", "did:$1:");
        return new PostLink(
            actor.startsWith("did:") ? actor : actor.toLowerCase(Locale.ROOT), link.group("key"));
      }
    }
    throw new InvalidSetting(
        "'"
            + text
            + "' is not a link to a post on Bluesky, such as"
            + " https://bsky.app/profile/NAME/post/KEY. Other platforms do not say who reposted"
            + " without a key.");
  }

  String uri(String did) {
    return "at://" + did + "/" + AtUris.POST + "/" + key;
  }
}
