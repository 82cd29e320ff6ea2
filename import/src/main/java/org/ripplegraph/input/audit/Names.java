package org.ripplegraph.input.audit;

import java.util.regex.Pattern;
import org.ripplegraph.input.table.Header;

/** What a field's name suggests. A path's steps are separated by dots. */
public final class Names {
  /** Bits of {@link #hint}. */
  public static final int RETWEET = 1;

  public static final int FOLLOWERS = 2;

  private static final String RETWEETED =
      "re_?tweet|repost|reblog|reshare|(?:^|[._])(?:is_?)?rt(?:[._]|id|$)";

  private static final Pattern STRONG = Pattern.compile(RETWEETED);

  /** These may as well name a quoted tweet, or something else altogether. */
  private static final Pattern WEAK =
      Pattern.compile(
          "(?:^|[._])(?:shared?|boost(?:ed)?|forward(?:ed)?)(?:_?(?:from|of|id|tweet|post|status)|\\.)"
              + "|(?:^|[._])(?:orig(?:inal)?|source|referenced?|ref|root)[._]?(?:tweet|post|message)?[._]?id"
              + "|(?:^|[._])orig(?:inal)?[._]?(?:tweet|post|status)");

  /** Counts of retweets, and what the account that collected has done itself. */
  private static final Pattern NOT_THIS_TWEETS_LINK =
      Pattern.compile(
          "(?<!ac)count|(?:tweet|post|blog|share)(?:s|ers)(?![a-z])|(?:^|[._])(?:n|num|total)_|viewer"
              + "|current_user|^(?:legacy\\.)?(?:retweeted|reblogged|reposted)$");

  private static final Pattern OF_ANOTHER_TWEET =
      Pattern.compile("(?<!or_)quot|repl(?:y|ied)|mention|embed|card\\.|media");
  private static final Pattern NOT_A_TWEET =
      Pattern.compile("user|author|account|name|handle|conversation|_by|time|date|_at$");
  private static final Pattern FOLLOWER =
      Pattern.compile("follower|subscriber|(?:^|[._])fans|^magnitude$");
  private static final Pattern KIND =
      Pattern.compile("(?:type|kind|relation(?:ship)?|action|category)$");
  private static final Pattern TIME =
      Pattern.compile("time|date|creat|posted|publish|when|sent|epoch|utc|(?:^|[._])(?:ts|at)$");
  private static final Pattern TIME_OF_SOMETHING_ELSE =
      Pattern.compile("user|author|account|join|collect|crawl|scrape|retriev|fetch|updat");

  private Names() {}

  /** Whether a field that has this name, anywhere in a record, is worth a closer look. */
  public static int hint(String key) {
    String name = Header.normal(key);
    boolean container = name.matches("shared?|original|boost(?:ed)?|forward(?:ed)?");
    return (isRetweet(name) || mayBeRetweet(name) || container ? RETWEET : 0)
        | (FOLLOWER.matcher(name).find() ? FOLLOWERS : 0);
  }

  static boolean isRetweet(String name) {
    return STRONG.matcher(name).find() && isOwn(name);
  }

  static boolean mayBeRetweet(String name) {
    return (WEAK.matcher(name).find() || name.contains("or_quote")) && isOwn(name);
  }

  private static boolean isOwn(String name) {
    return !NOT_THIS_TWEETS_LINK.matcher(name).find() && !OF_ANOTHER_TWEET.matcher(name).find();
  }

  /** Among fields named like a retweet, whether this one could be the original's id. */
  static boolean mayHoldId(String name) {
    return !NOT_A_TWEET.matcher(name).find();
  }

  /** Whether a field of this name could be a link, though the name does not suggest it. */
  static boolean saysNothing(String name) {
    return mayHoldId(name) && isOwn(name) && !isRetweet(name) && !mayBeRetweet(name);
  }

  static boolean isFollowers(String name) {
    return FOLLOWER.matcher(name).find()
        && isOfThisTweet(name)
        && !name.matches(".*(?:fast_|ratio|rate|ids?$).*");
  }

  /** Whether the field may say what kind of tweet this is. */
  static boolean isKind(String name) {
    return KIND.matcher(name).find() && !OF_ANOTHER_TWEET.matcher(name).find();
  }

  static boolean isTime(String name) {
    return TIME.matcher(name).find()
        && isOfThisTweet(name)
        && !TIME_OF_SOMETHING_ELSE.matcher(name).find();
  }

  private static boolean isOfThisTweet(String name) {
    return !OF_ANOTHER_TWEET.matcher(name).find()
        && !STRONG.matcher(name.replaceAll("retweeter|reposter", "")).find()
        && !WEAK.matcher(name).find()
        && !name.contains("orig");
  }
}
