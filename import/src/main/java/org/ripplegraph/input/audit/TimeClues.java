package org.ripplegraph.input.audit;

import java.time.Instant;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.IdClock;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.table.Row;

/** Compares one file's times with what its ids say, and with the calendar. */
final class TimeClues {
  private static final long MINUTE = 60 * Times.SECOND;
  private static final long HOUR = 60 * MINUTE;

  /** Tables may give times to the minute. */
  private static final long SLACK = 2 * MINUTE;

  /** Beyond what made-up ids, which count up from some real one, are off by. */
  private static final long FAR = 7 * 24 * HOUR;

  private final long now = Times.of(Instant.now());
  private final LongSummaryStatistics times = new LongSummaryStatistics();
  private final LongSummaryStatistics idTimes = new LongSummaryStatistics();
  private final LongSummaryStatistics offsets = new LongSummaryStatistics();
  private final Map<String, Long> better = new TreeMap<>();
  private long early;
  private long inspected;
  private String example = "";
  private boolean mayBeRelative;

  /** Says that the file is one of cascades, whose times may count from each original. */
  void allowRelative() {
    mayBeRelative = true;
  }

  private long idTime(Tweet tweet) {
    long time =
        tweet.id().length() >= Ids.SNOWFLAKE_DIGITS ? Ids.snowflakeTime(tweet.id()) : Times.UNKNOWN;
    // Other platforms' ids are as long, and hold the time in another way.
    IdClock fitting = isOff(tweet.time(), time) ? IdClock.fitting(tweet.id(), tweet.time()) : null;
    return time < 0 || time > now || (fitting != null && fitting != IdClock.TWITTER)
        ? Times.UNKNOWN
        : time;
  }

  private static boolean isOff(long time, long idTime) {
    return idTime != Times.UNKNOWN && Math.abs(time - idTime) > SLACK;
  }

  void see(long line, Tweet tweet) {
    long idTime = idTime(tweet);
    boolean off = isOff(tweet.time(), idTime);
    boolean isEarly = !Times.isDate(tweet.time());
    if ((off || isEarly) && example.isEmpty()) {
      example =
          "line "
              + line
              + " has "
              + Instant.ofEpochSecond(0, tweet.time())
              + (off ? " where its id says " + Instant.ofEpochSecond(idTime / Times.SECOND) : "");
    }
    times.accept(tweet.time());
    early += isEarly ? 1 : 0;
    if (idTime != Times.UNKNOWN) {
      idTimes.accept(idTime);
    }
    if (off) {
      offsets.accept(tweet.time() - idTime);
    }
  }

  /** Looks for a column that has the right time, where the tweet's seems wrong. */
  void inspect(Unread unread, Row row, Tweet tweet) {
    long idTime = unread.times().isEmpty() ? Times.UNKNOWN : idTime(tweet);
    if (!isOff(tweet.time(), idTime) && Times.isDate(tweet.time())) {
      return;
    }
    inspected++;
    for (Unread.Cell cell : unread.times()) {
      long time = row.timeIfSound(cell.column());
      if (Times.isDate(time) && !isOff(time, idTime)) {
        better.merge(cell.written(), 1L, Long::sum);
      }
    }
  }

  @Nullable String doubt() {
    boolean relative =
        early == times.getCount()
            && times.getMin() <= 0
            && (times.getMax() > 0 || early == 1)
            && (mayBeRelative || idTimes.getCount() == 0);
    if (relative) {
      return null;
    }
    if (early > 0) {
      return Messages.count(early, "time")
          + " cannot be right, falling in or near 1970: "
          + example
          + advice();
    }
    boolean idsAreClocks = span(idTimes) >= span(times) / 100;
    if (offsets.getCount() == 0
        || !(idsAreClocks || offsets.getMax() > FAR || offsets.getMin() < -FAR)) {
      return null;
    }
    boolean zone = span(offsets) <= HOUR + SLACK && Math.abs(offsets.getAverage()) < 15 * HOUR;
    return "in "
        + Messages.count(offsets.getCount(), "tweet")
        + " the time contradicts the one inside the Twitter id"
        + (zone ? ", as if it were local time: " : ": ")
        + example
        + advice();
  }

  private static long span(LongSummaryStatistics values) {
    return values.getCount() == 0 ? 0 : values.getMax() - values.getMin();
  }

  private String advice() {
    return better.entrySet().stream()
        .filter(column -> column.getValue() == inspected)
        .map(
            column ->
                ". The field "
                    + BadRecord.quote(column.getKey())
                    + " looks right: pass "
                    + Messages.column("time", column.getKey()))
        .findFirst()
        .orElse(
            offsets.getCount() > 0
                ? ". To take times from the ids, pass --time-from-id"
                : ". Times must be dates, seconds or milliseconds since 1970, or seconds from an"
                    + " original at 0");
  }
}
