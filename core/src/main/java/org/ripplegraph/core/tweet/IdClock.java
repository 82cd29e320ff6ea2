package org.ripplegraph.core.tweet;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a platform writes a post's time into its id. */
public enum IdClock {
  TWITTER("Twitter"),
  MASTODON("Mastodon"),
  WEIBO("Weibo"),
  BLUESKY("Bluesky");

  private static final List<IdClock> ALL = List.of(values());
  private static final long WEEK = 7 * 86_400 * Times.SECOND;

  /** Mastodon's ids have held a time since late 2017, and reach this number in 2066. */
  private static final long FIRST_MASTODON = 98_000_000_000_000_000L;

  private static final long LAST_MASTODON = 200_000_000_000_000_000L;
  private static final long WEIBO_EPOCH_SECONDS = 515_483_463;
  private static final int WEIBO_DIGITS = 16;

  public final String platform;

  IdClock(String platform) {
    this.platform = platform;
  }

  /** {@link Times#UNKNOWN} if the id cannot be this platform's. */
  public long time(String id) {
    long number = Ids.toLong(id);
    return switch (this) {
      case TWITTER -> Ids.snowflakeTime(id);
      case MASTODON ->
          number < FIRST_MASTODON || number > LAST_MASTODON
              ? Times.UNKNOWN
              : (number >> 16) * 1_000_000;
      case WEIBO ->
          number < 0 || id.length() != WEIBO_DIGITS
              ? Times.UNKNOWN
              : ((number >> 22) + WEIBO_EPOCH_SECONDS) * Times.SECOND;
      case BLUESKY -> id.startsWith("at://") ? AtUris.keyTime(id) : Times.UNKNOWN;
    };
  }

  /** The clock that puts an id within a week of a time. The clocks are years apart. */
  public static @Nullable IdClock fitting(String id, long time) {
    for (IdClock clock : ALL) {
      long own = Times.isDate(time) ? clock.time(id) : Times.UNKNOWN;
      if (own != Times.UNKNOWN && Math.abs(own - time) < WEEK) {
        return clock;
      }
    }
    return null;
  }

  /**
   * The platform other than Twitter that a number is likely from, if any. The others' ids are
   * Twitter's of 2010 and 2011 too, but those end in a counter of 12 bits that was seldom high.
   */
  public static @Nullable IdClock rival(String id, long now) {
    return (Ids.toLong(id) & 0xF00) == 0
        ? null
        : Stream.of(MASTODON, WEIBO)
            .filter(clock -> clock.time(id) >= TWITTER.time(id) && clock.time(id) <= now)
            .filter(clock -> clock.time(id) != Times.UNKNOWN)
            .findFirst()
            .orElse(null);
  }
}
