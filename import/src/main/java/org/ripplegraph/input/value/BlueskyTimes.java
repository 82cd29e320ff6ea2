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

  private BlueskyTimes() {}

  /**
   * The earlier of what the client wrote and when a server saw it, as Bluesky itself sorts. A post
   * that is older than Bluesky was brought over from elsewhere, and counts from when it came.
   */
  public static long of(String uri, long written, long seen) {
    long witness = seen != Times.UNKNOWN ? seen : AtUris.keyTime(uri);
    if (written == Times.UNKNOWN
        || (written < AtUris.FIRST_POSTS && witness >= AtUris.FIRST_POSTS)) {
      return witness;
    }
    return seen == Times.UNKNOWN ? written : Math.min(written, seen);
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
