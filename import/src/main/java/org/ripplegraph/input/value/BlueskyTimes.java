package org.ripplegraph.input.value;

import java.time.Instant;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.core.tweet.Times;

/**
 * When a record was made. Clients write createdAt themselves, and some write nonsense. Each rule
 * needs only the record itself, so that it cannot matter what else was imported.
 */
public final class BlueskyTimes {

  /**
   * The official app's code for via is from late May 2025, and the feature was announced that July.
   * The later end is taken: before it, a missing via says nothing.
   */
  private static final long VIA_ADOPTED = Times.of(Instant.parse("2025-07-01T00:00:00Z"));

  private static final long DAY = 86_400 * Times.SECOND;

  private BlueskyTimes() {}

  /**
   * The earlier of what the client wrote and when a server saw it, as Bluesky itself sorts. A post
   * that was brought over from elsewhere has its old date, but a key from the day that it came.
   */
  public static long of(String uri, long written, long seen) {
    long key = AtUris.postTime(uri, seen != Times.UNKNOWN ? seen : Times.of(Instant.now()));
    if (written == Times.UNKNOWN) {
      return seen != Times.UNKNOWN ? seen : AtUris.keyTime(uri);
    } else if (key != Times.UNKNOWN && written < key - DAY) {
      return seen != Times.UNKNOWN && seen < key + DAY ? seen : key;
    }
    boolean beforeBluesky = written < AtUris.FIRST_POSTS && seen >= AtUris.FIRST_POSTS;
    return seen != Times.UNKNOWN && (seen < written || beforeBluesky) ? seen : written;
  }

  public static long ofRepost(String uri, String post, long written, long seen) {
    long time = of(uri, written, seen);
    long witness = seen != Times.UNKNOWN ? seen : AtUris.keyTime(uri);
    long earliest = Math.max(AtUris.FIRST_POSTS, AtUris.postTime(post, witness));
    return time < earliest && witness >= earliest ? witness : time;
  }

  public static boolean wouldHaveVia(long time) {
    return time >= VIA_ADOPTED;
  }
}
