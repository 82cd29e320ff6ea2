package org.ripplegraph.input.value;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.AtUris;

/**
 * What the address of a post says: its id as that platform's reader gives it, and its author.
 *
 * @param account the author's id, if the address has it
 */
public record Address(String id, @Nullable String account, @Nullable String screenName) {
  private static final Pattern TWITTER =
      Pattern.compile(
          "(?:https?://)?(?:\\w+\\.)?(?:twitter|x)\\.com/(?:#!/)?(?:i(?:/web)?|(\\w+))/status(?:es)?/(\\d+)(?:[/?#]\\S*)?");
  private static final Pattern BLUESKY =
      Pattern.compile("https://bsky\\.app/profile/([^/\\s]+)/post/(\\w+)/?");
  private static final Pattern MASTODON =
      Pattern.compile(
          "https://([^/\\s]+)/(?:@([\\w.-]+)|users/([\\w.-]+)/statuses)/\\d+(?:/activity)?");

  /** Null if the text is not the address of a post. */
  public static @Nullable Address of(String text) {
    if (text.indexOf('/') < 0) {
      return null;
    }
    String did = AtUris.account(text);
    if (did != null) {
      return new Address(text, did, null);
    }
    Matcher found = TWITTER.matcher(text);
    if (found.matches()) {
      return new Address(found.group(2), null, found.group(1));
    }
    if (found.usePattern(BLUESKY).matches()) {
      String profile = found.group(1);
      return profile.startsWith("did:")
          ? new Address("at://" + profile + "/" + AtUris.POST + "/" + found.group(2), profile, null)
          : new Address(text, null, profile);
    }
    if (found.usePattern(MASTODON).matches()) {
      String name = requireNonNullElse(found.group(2), found.group(3)) + "@" + found.group(1);
      return new Address(text, name.toLowerCase(Locale.ROOT), name);
    }
    return null;
  }
}
