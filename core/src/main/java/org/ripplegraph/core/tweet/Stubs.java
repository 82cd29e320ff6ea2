package org.ripplegraph.core.tweet;

import static java.util.Objects.requireNonNullElse;

/** Originals of which only the id is known. */
public final class Stubs {
  /**
   * A snowflake's time is finer than a table's, so it may be a little after the first retweet's.
   */
  private static final long CLOCK_SLACK = 60 * Times.SECOND;

  private Stubs() {}

  /** The time in the id, by the clock of the retweet's platform, or else that of the retweet. */
  public static long time(String id, Tweet retweet) {
    IdClock clock =
        requireNonNullElse(IdClock.fitting(retweet.id(), retweet.time()), IdClock.TWITTER);
    long own = id.startsWith("at://") ? AtUris.postTime(id, retweet.time()) : clock.time(id);
    return own != Times.UNKNOWN && own - CLOCK_SLACK <= retweet.time() ? own : retweet.time();
  }

  /** The original as one of its retweets dates it. */
  public static Tweet of(String id, Tweet retweet) {
    return new Tweet.Builder(id)
        .time(time(id, retweet))
        .rebuilt(new Rebuilt(Rebuilt.Kind.STUB, retweet.time(), retweet.id()))
        .build();
  }
}
