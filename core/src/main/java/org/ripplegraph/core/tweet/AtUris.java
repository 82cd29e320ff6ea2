package org.ripplegraph.core.tweet;

import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the at:// URI of a Bluesky record says: at://ACCOUNT/COLLECTION/KEY. */
public final class AtUris {
  public static final String POST = "app.bsky.feed.post";
  public static final String REPOST = "app.bsky.feed.repost";

  private static final Pattern TIMED_KEY = Pattern.compile("[23][2-7a-z]{12}");
  private static final String DIGITS = "234567abcdefghijklmnopqrstuvwxyz";

  public static final long FIRST_POSTS = Times.of(Instant.parse("2022-11-01T00:00:00Z"));

  private AtUris() {}

  /** The time in a post's key, if it lies between Bluesky's start and a repost of it. */
  public static long postTime(String uri, long repostedAt) {
    long time = keyTime(uri);
    return time >= FIRST_POSTS && time <= repostedAt ? time : Times.UNKNOWN;
  }

  public static @Nullable String account(@Nullable String uri) {
    int end = uri != null && uri.startsWith("at://did:") ? uri.indexOf('/', 5) : -1;
    return uri == null || end < 0 ? null : uri.substring(5, end);
  }

  public static boolean isIn(String collection, String uri) {
    return uri.contains("/" + collection + "/");
  }

  /** Feeds may not give a repost's own URI, but an account can repost a post only once. */
  public static String repostId(String account, String post) {
    return account + "/repost/" + post;
  }

  /** The account in a repost's id, be that its URI or made by {@link #repostId}. */
  static @Nullable String reposter(String id) {
    int end = id.startsWith("did:") ? id.indexOf("/repost/") : -1;
    return end < 0 ? account(id) : id.substring(0, end);
  }

  /** The lowest key of a record that was made at this time. */
  public static String firstKeyAt(long time) {
    long bits = (time / 1000) << 10;
    StringBuilder key = new StringBuilder();
    for (int shift = 60; shift >= 0; shift -= 5) {
      key.append(DIGITS.charAt((int) ((bits >>> shift) & 31)));
    }
    return key.toString();
  }

  /** A key is usually microseconds and a clock id, in sortable base 32. Else it has no time. */
  public static long keyTime(String uri) {
    String key = uri.substring(uri.lastIndexOf('/') + 1);
    return TIMED_KEY.matcher(key).matches()
        ? (key.chars().mapToLong(DIGITS::indexOf).reduce(0, (sum, d) -> 32 * sum + d) >> 10) * 1000
        : Times.UNKNOWN;
  }
}
