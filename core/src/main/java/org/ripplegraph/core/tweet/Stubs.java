package org.ripplegraph.core.tweet;

/** Originals of which only the id is known. */
public final class Stubs {
  /**
   * A snowflake's time is finer than a table's, so it may be a little after the first retweet's.
   */
  private static final long CLOCK_SLACK = 60 * Times.SECOND;

  private Stubs() {}

  /** The time in a Twitter id, or else that of the retweet. */
  public static long time(String id, long retweetTime) {
    long snowflake = Ids.snowflakeTime(id);
    return snowflake != Times.UNKNOWN && snowflake - CLOCK_SLACK <= retweetTime
        ? snowflake
        : retweetTime;
  }

  /** The original as one of its retweets dates it. */
  public static Tweet of(String id, Tweet retweet) {
    long key = id.startsWith("at://") ? AtUris.postTime(id, retweet.time()) : Times.UNKNOWN;
    return new Tweet.Builder(id)
        .time(key != Times.UNKNOWN ? key : time(id, retweet.time()))
        .rebuilt(new Rebuilt(Rebuilt.Kind.STUB, retweet.time(), retweet.id()))
        .build();
  }
}
