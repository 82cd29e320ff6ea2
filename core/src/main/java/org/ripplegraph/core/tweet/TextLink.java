package org.ripplegraph.core.tweet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What "RT @name: text" says of its original.
 *
 * @param written the original's text as the retweet has it
 */
public record TextLink(String screenName, String written) {
  /** Starts the id of an original that is known only from such texts. */
  private static final String ID_PREFIX = "text:";

  private static final Pattern RETWEET =
      Pattern.compile("(?s)RT @(\\w{1,50})(?::\\s*|\\s+)(\\S.*)");

  /** Null if the text is not a retweet's. */
  public static @Nullable TextLink in(@Nullable String text) {
    Matcher found = begins(text) ? RETWEET.matcher(text) : null;
    return found != null && found.matches() ? new TextLink(found.group(1), found.group(2)) : null;
  }

  public static boolean begins(@Nullable String text) {
    return text != null && text.startsWith("RT @");
  }

  public static boolean isMadeUp(@Nullable String id) {
    return id != null && id.startsWith(ID_PREFIX);
  }

  /** The id that the author has in files that give no ids, and so the same for every spelling. */
  public String author() {
    return Profile.idByName(screenName);
  }

  /** Of two accounts that have had a name, the one to credit: one with an id, or the fuller. */
  public static Profile likelier(Profile a, Profile b) {
    boolean byName = a.id().startsWith(Profile.BY_NAME);
    return byName == b.id().startsWith(Profile.BY_NAME) ? a.mergedWith(b) : byName ? b : a;
  }

  /** The author, where the import does not know them. */
  public Profile unknownAuthor(Tweet retweet) {
    return Profile.bare(author(), retweet.time(), screenName, Profile.UNKNOWN);
  }

  /** It depends on the author and the words alone, so that every import gives the same. */
  public String madeUpId() {
    UUID digest = UUID.nameUUIDFromBytes(Wording.of(written).words().getBytes(UTF_8));
    return ID_PREFIX
        + author().substring(1)
        + "-"
        + HexFormat.of().toHexDigits(digest.getMostSignificantBits());
  }

  /** The original that stands in for one which the import does not have. */
  public Tweet standIn(Tweet retweet, Profile author) {
    return new Tweet.Builder(madeUpId())
        .userId(author.id())
        .followers(author.followers())
        .text(written)
        .foldedHashtags(retweet.hashtags())
        .completedBy(retweet.toBuilder())
        .build()
        .datedBy(retweet);
  }

  /** The tweet whose text this is, as a retweet. */
  public static Tweet linked(Tweet tweet, String original) {
    return tweet.toBuilder().retweetOf(original).linkedByText(true).build();
  }
}
