package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.IdClock;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Times;

/** A column that holds other posts' ids, and what the sample shows of those posts. */
final class Link {
  private static final Set<String> NONE = Set.of("0", "-1", "false");

  /** Posts are passed on within days. Accounts, whose ids look the same, are years old. */
  private static final long RECENT = 60 * Timing.DAY;

  final Column column;

  /** The rows that name another post. */
  final int[] rows;

  /** How many rows name themselves. */
  final int selves;

  private final Column ids;
  private final Map<String, Integer> rowOf;

  /** {@code rowOf} has the row of each id. */
  Link(Column column, Column ids, Map<String, Integer> rowOf) {
    this.column = column;
    this.ids = ids;
    this.rowOf = rowOf;
    int[] named =
        column.rows().filter(row -> ids.id(row) != null && isId(column.id(row))).toArray();
    rows = Arrays.stream(named).filter(row -> !column.isSame(ids, row)).toArray();
    selves = named.length - rows.length;
  }

  private boolean isId(@Nullable String id) {
    return id != null && (rowOf.containsKey(id) || !NONE.contains(id.toLowerCase(Locale.ROOT)));
  }

  IntStream rows() {
    return Arrays.stream(rows);
  }

  boolean has(int row) {
    return Arrays.binarySearch(rows, row) >= 0;
  }

  String id(int row) {
    return requireNonNull(column.id(row));
  }

  /** The row of the post that a row names, or -1. */
  int target(int row) {
    return rowOf.getOrDefault(id(row), -1);
  }

  double shareInSample() {
    return Column.share(rows(), row -> target(row) >= 0);
  }

  /** Whether an original names itself, rather than nothing. */
  boolean namesItself() {
    return selves > 0 && selves >= ids.filled() - rows.length - selves;
  }

  /** Whether no post that is named names another. */
  boolean isFlat() {
    return rows().map(this::target).noneMatch(target -> target >= 0 && has(target));
  }

  /** Whether its ids are written like the rows' own. */
  boolean looksAlike() {
    return Column.share(
            rows(),
            row -> {
              String own = requireNonNull(ids.id(row));
              return Ids.isNumeric(own) == Ids.isNumeric(id(row))
                  && own.contains("/") == id(row).contains("/")
                  && (own.length() < 15
                      || !Ids.isNumeric(own)
                      || id(row).length() >= own.length() - 2);
            })
        >= Column.MOST;
  }

  /** For each row, how much earlier the post that it names is. Sorted. */
  long[] ages(IdClock clock) {
    return rows()
        .filter(
            row ->
                clock.time(id(row)) != Times.UNKNOWN
                    && clock.time(requireNonNull(ids.id(row))) != Times.UNKNOWN)
        .mapToLong(row -> clock.time(requireNonNull(ids.id(row))) - clock.time(id(row)))
        .sorted()
        .toArray();
  }

  /** The median; the most there is, if the ids have no times. */
  long age(@Nullable IdClock clock) {
    return median(clock == null ? new long[0] : ages(clock));
  }

  private static long median(long[] ages) {
    return ages.length == 0 ? Long.MAX_VALUE : ages[ages.length / 2];
  }

  boolean isRecent(IdClock clock) {
    long[] ages = ages(clock);
    return ages.length >= Column.MOST * rows.length
        && median(ages) < RECENT
        && ages[ages.length / 20] > -IdTimes.MINUTE;
  }
}
