package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.IdClock;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.DateRules;
import org.ripplegraph.input.value.Dates;
import org.ripplegraph.input.value.Numbers;

/** One way to read times out of a column, or out of a day's and an hour's. */
final class Timing {
  static final long DAY = 24 * IdTimes.HOUR;

  /** A number before this is more likely an id or a count. */
  private static final long EARLIEST = Times.of(Instant.parse("2004-01-01T00:00:00Z"));

  /** As many as nanoseconds have, and Twitter's ids. */
  private static final int TOO_MANY_DIGITS = 17;

  /**
   * The times agree with the ids, by this clock.
   *
   * @param offset by which they are ahead of the ids
   */
  record Fit(Timing timing, IdClock clock, long offset) {}

  final Column column;
  final @Nullable Column hour;
  final boolean dayFirst;
  private final ZoneId zone;
  private final Dates dates;
  private long grain;
  private final Map<Integer, Long> times = new HashMap<>();

  private Timing(Column column, @Nullable Column hour, boolean dayFirst, DateRules rules) {
    this.column = column;
    this.hour = hour;
    this.dayFirst = dayFirst;
    zone = requireNonNullElse(rules.zone(), ZoneOffset.UTC);
    dates = new Dates(new DateRules(dayFirst, zone));
  }

  /** None if it holds no times, and two if its days and months could be swapped. */
  static List<Timing> of(Column column, @Nullable Column hour, DateRules rules) {
    List<Timing> sound =
        (rules.dayFirst() == null ? Stream.of(true, false) : Stream.of(rules.dayFirst()))
            .map(order -> new Timing(column, hour, order, rules))
            .filter(timing -> column.probes().limit(10).anyMatch(timing::has))
            .filter(timing -> Column.share(column.probes(), timing::has) >= Column.MOST)
            .toList();
    return sound.size() == 2
            && column.probes().allMatch(row -> sound.get(0).at(row) == sound.get(1).at(row))
        ? sound.subList(0, 1)
        : sound;
  }

  private boolean has(int row) {
    return at(row) != Times.UNKNOWN;
  }

  private @Nullable String text(int row) {
    String day = column.at(row);
    String clock = hour == null ? null : hour.at(row);
    return day == null || day.length() > 80
        ? null
        : Numbers.ascii(clock == null ? day : Dates.joined(day, clock));
  }

  long at(int row) {
    return times.computeIfAbsent(row, this::parse);
  }

  private long parse(int row) {
    String text = text(row);
    BigDecimal number = text == null ? null : Numbers.small(text);
    try {
      return text == null ? Times.UNKNOWN : number == null ? dates.parse(text) : ofNumber(number);
    } catch (BadRecord e) {
      return Times.UNKNOWN;
    }
  }

  private long ofNumber(BigDecimal number) {
    if (Dates.couldBeDays(number) && number.scale() > 3) {
      return dates.fromDays(number);
    }
    boolean mayBeTime =
        number.precision() - number.scale() < TOO_MANY_DIGITS
            || column.hint().aspect() == Name.Aspect.TIME;
    long time = mayBeTime ? Dates.fromNumber(number) : Times.UNKNOWN;
    return time >= EARLIEST && time < Times.of(Instant.now()) + 365 * DAY ? time : Times.UNKNOWN;
  }

  /** A day, a minute or a second: what its times were cut to. */
  long grain() {
    grain = grain == 0 ? findGrain() : grain;
    return grain;
  }

  private long findGrain() {
    List<LocalTime> clocks =
        column
            .probes()
            .filter(this::has)
            .mapToObj(row -> LocalTime.ofInstant(Instant.ofEpochSecond(0, at(row)), zone))
            .toList();
    // A few rows may well be at midnight itself.
    boolean shown =
        clocks.size() > 10
            || (hour == null && column.mostly(cell -> !cell.contains(":") && !Ids.isNumeric(cell)));
    return shown && clocks.stream().allMatch(LocalTime.MIDNIGHT::equals)
        ? DAY
        : clocks.stream().allMatch(clock -> clock.getSecond() == 0) ? IdTimes.MINUTE : Times.SECOND;
  }

  /** Whether nothing in the file says which zone its times are in. */
  boolean lacksZone() {
    return column
        .probes()
        .filter(this::has)
        .mapToObj(this::text)
        .allMatch(text -> text != null && isLocal(text));
  }

  private static boolean isLocal(String text) {
    BigDecimal number = Numbers.small(text);
    return number == null ? Dates.lacksZone(text) : Dates.couldBeDays(number);
  }

  /** Null if these are not the times that the ids hold, in any zone. */
  @Nullable Fit fit(Column ids) {
    int[] rows = ids.probes().filter(row -> ids.id(row) != null && has(row)).toArray();
    IdClock clock =
        Arrays.stream(rows)
            .limit(10)
            .mapToObj(row -> IdClock.fitting(requireNonNull(ids.id(row)), at(row)))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (clock == null) {
      return null;
    }
    int near = 0;
    Map<Long, Integer> offsets = new HashMap<>();
    for (int row : rows) {
      long own = clock.time(requireNonNull(ids.id(row)));
      long time = at(row);
      long slack = grain() == DAY ? DAY + 14 * IdTimes.HOUR : 2 * IdTimes.MINUTE;
      near += own != Times.UNKNOWN && Math.abs(time - own) <= slack ? 1 : 0;
      offsets.merge(IdTimes.offset(time, own, grain()), 1, Integer::sum);
    }
    int astray = requireNonNullElse(offsets.remove(Times.UNKNOWN), 0);
    long shift =
        offsets.entrySet().stream()
            .filter(offset -> offset.getKey() != 0)
            .max(Map.Entry.<Long, Integer>comparingByValue().thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getKey)
            .orElse(0L);
    boolean oneZone =
        offsets.keySet().stream().allMatch(offset -> Math.abs(offset - shift) <= IdTimes.HOUR);
    if (grain() != DAY && shift != 0 && oneZone && astray <= 0.05 * rows.length) {
      return new Fit(this, clock, shift);
    }
    // Bluesky's times are whatever an app wrote.
    return near >= (clock == IdClock.BLUESKY ? 0.5 : 0.8) * rows.length
        ? new Fit(this, clock, 0)
        : null;
  }
}
