package org.ripplegraph.input.infer;

import org.ripplegraph.core.tweet.IdClock;
import org.ripplegraph.core.tweet.Times;

/**
 * Mends a table's times from its ids.
 *
 * @param offset how far most local times are ahead of UTC; {@link Times#UNKNOWN} if the table has
 *     only days
 */
public record IdTimes(IdClock clock, long offset) {
  static final long MINUTE = 60 * Times.SECOND;
  static final long HOUR = 60 * MINUTE;
  private static final long STEP = 15 * MINUTE;

  /** Each row's own offset is taken, since summer time may begin within a table. */
  public long mend(String id, long written) {
    long own = clock.time(id);
    if (offset == Times.UNKNOWN) {
      return own == Times.UNKNOWN ? written : own;
    }
    long found = offset(written, own, MINUTE);
    return written == Times.UNKNOWN ? written : written - (found == Times.UNKNOWN ? offset : found);
  }

  /** The zone's offset that makes a time which was cut to {@code grain} an id's; or unknown. */
  static long offset(long written, long own, long grain) {
    if (written == Times.UNKNOWN || own == Times.UNKNOWN || !Times.isDate(written)) {
      return Times.UNKNOWN;
    }
    long offset = Math.round((double) (written - own) / STEP) * STEP;
    long rest = written - own - offset;
    long slack = 3 * Times.SECOND;
    return Math.abs(offset) <= 14 * HOUR && rest > -grain - slack && rest < slack
        ? offset
        : Times.UNKNOWN;
  }
}
