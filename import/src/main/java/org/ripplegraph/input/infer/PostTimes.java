package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.infer.Name.Aspect;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.value.Dates;

/** Finds the column of the posts' times, and what the ids say of its order and its zone. */
final class PostTimes {
  private static final Comparator<Timing.Fit> BEST =
      Comparator.<Timing.Fit, Boolean>comparing(fit -> fit.timing().grain() == Timing.DAY)
          .thenComparing(fit -> fit.offset() != 0)
          .thenComparing(fit -> fit.timing().column.hint().aspect() == Aspect.COLLECTED)
          .thenComparing(fit -> fit.timing().grain())
          // A post is written before any server sees it.
          .thenComparingDouble(
              fit ->
                  fit.timing().column.probes().mapToDouble(fit.timing()::at).average().orElse(0));

  @Nullable Boolean dayFirst;
  @Nullable IdTimes idTimes;

  private final Roles roles;
  private @Nullable List<Timing> all;
  private @Nullable Timing chosen;

  PostTimes(Roles roles) {
    this.roles = roles;
  }

  /** Every way to read times, where a day may take its hour from another column. */
  List<Timing> all() {
    if (all == null) {
      Column given = roles.of(Field.TIME_OF_DAY);
      List<Column> hours =
          roles.isFixed(Field.TIME_OF_DAY)
              ? Stream.ofNullable(given).toList()
              : roles
                  .sample
                  .columns()
                  .filter(
                      column ->
                          column.hint().isOwn()
                              && column.isFull()
                              && column.mostly(Dates::isTimeOfDay))
                  .limit(3)
                  .toList();
      all = new ArrayList<>();
      for (Column column :
          roles
              .sample
              .columns()
              .filter(Column::isFull)
              .filter(
                  column -> !hours.contains(column) && !column.isInList() && roles.isTimes(column))
              .limit(Roles.MANY)
              .toList()) {
        List<Timing> alone = roles.timings(column);
        if (alone.get(0).grain() == Timing.DAY && !hours.isEmpty()) {
          for (Column hour : hours) {
            all.addAll(Timing.of(column, hour, roles.dates));
          }
        } else {
          all.addAll(alone);
        }
      }
    }
    return all;
  }

  /** How the best of all times agree with some ids. */
  Timing.@Nullable Fit fit(Column ids) {
    return best(all().stream(), ids);
  }

  private static Timing.@Nullable Fit best(Stream<Timing> timings, @Nullable Column ids) {
    return ids == null
        ? null
        : timings.map(timing -> timing.fit(ids)).filter(Objects::nonNull).min(BEST).orElse(null);
  }

  /** A row's time, by the column that was taken. */
  long at(int row) {
    return chosen == null ? Times.UNKNOWN : chosen.at(row);
  }

  /** Says whether the column of the usual name had to be replaced. */
  boolean find(boolean open) {
    Column named = roles.of(Field.TIME);
    Column ids = roles.of(Field.TWEET_ID);
    List<Timing> own = named == null ? List.of() : roles.timings(named);
    boolean coarse =
        named != null
            && (named.mostly(Dates::isTimeOfDay)
                || (!own.isEmpty() && own.get(0).grain() == Timing.DAY));
    boolean wanted = named == null ? open && roles.lacks(Field.TIME) : coarse;
    List<Timing> candidates =
        !wanted
            ? own
            : all().stream()
                .filter(
                    timing ->
                        timing.column.equals(named)
                            || (!roles.isFixed(Field.TIME) && mayBeThePosts(timing.column)))
                .toList();
    Timing.Fit fit = best(candidates.stream(), ids);
    chosen =
        fit != null
            ? fit.timing()
            : wanted ? byNameOrAlone(candidates, named) : own.stream().findFirst().orElse(null);
    if (chosen == null) {
      return false;
    }
    String evidence =
        fit != null
            ? "it agrees with the times inside the ids"
            : chosen.column.hint().aspect() == Aspect.TIME
                ? "it holds dates, and its name says so"
                : "it is the only column of dates";
    roles.take(Field.TIME, chosen.column, evidence);
    if (chosen.hour != null) {
      roles.take(
          Field.TIME_OF_DAY,
          chosen.hour,
          "it holds hours, and " + chosen.column.quoted() + " only days");
    }
    conclude(chosen, fit);
    if (open && ids != null && ids.mostly(id -> id.startsWith("at://"))) {
      roles.takeFullest(
          Field.SEEN_TIME,
          roles
              .free(name -> name.allows(Aspect.COLLECTED))
              .filter(column -> best(roles.timings(column).stream(), ids) != null),
          "it agrees with the times inside the ids too, and is later");
    }
    return named != null && !named.equals(chosen.column);
  }

  private static boolean mayBeThePosts(Column column) {
    Name name = column.hint();
    return name.isOwn()
        && !name.ofAccount()
        && name.aspect() != Aspect.JOINED
        && name.aspect() != Aspect.ID;
  }

  private @Nullable Timing byNameOrAlone(List<Timing> candidates, @Nullable Column named) {
    List<Timing> left =
        candidates.stream()
            .filter(timing -> timing.column.hint().aspect() != Aspect.COLLECTED)
            .toList();
    left = Roles.preferring(left, timing -> timing.column.hint().aspect() == Aspect.TIME);
    // A finer time replaces a day only if it is on that day.
    List<Timing> days = named == null ? List.of() : roles.timings(named);
    left =
        left.stream()
            .filter(
                timing ->
                    days.isEmpty()
                        || days.stream().anyMatch(day -> isNear(timing, day, 2 * Timing.DAY)))
            .toList();
    left = Roles.preferring(left, timing -> timing.grain() != Timing.DAY);
    left = Roles.preferring(left, timing -> !timing.lacksZone());
    Timing first = left.stream().min(Comparator.comparing(Timing::grain)).orElse(null);
    if (first == null
        || left.stream()
            .allMatch(
                other ->
                    (other.column.equals(first.column) && Objects.equals(other.hour, first.hour))
                        || isNear(first, other, IdTimes.MINUTE))) {
      return first;
    }
    boolean oneDay = left.stream().allMatch(other -> other.column.equals(first.column));
    roles.askWhich(
        Findings.Weight.CHOICE,
        oneDay ? Field.TIME_OF_DAY : Field.TIME,
        left.stream()
            .map(timing -> oneDay ? requireNonNull(timing.hour) : timing.column)
            .distinct()
            .toList());
    return null;
  }

  private static boolean isNear(Timing a, Timing b, long slack) {
    return Column.share(
            a.column.probes(), row -> Math.abs((double) a.at(row) - (double) b.at(row)) <= slack)
        >= Column.MOST;
  }

  private void conclude(Timing timing, Timing.@Nullable Fit fit) {
    String column = timing.column.quoted();
    if (fit == null) {
      // Where Twitter's ids contradict the days, the audit says so.
      Column ids = roles.of(Field.TWEET_ID);
      if (timing.grain() == Timing.DAY && (ids == null || !ids.mostly(Ids::isSnowflake))) {
        roles.ask(
            Findings.Weight.DOUBT,
            column
                + " has only days, so every post is at midnight, and the order within a day is"
                + " unknown. If another column has the hour, pass "
                + Messages.column(Field.TIME_OF_DAY.key(), "NAME"),
            List.of());
      }
      return;
    }
    List<Timing> orders =
        timing.hour == null
            ? roles.timings(timing.column)
            : Timing.of(timing.column, timing.hour, roles.dates);
    if (orders.size() > 1) {
      dayFirst = timing.dayFirst;
      roles.notes.add(
          "The ids show that "
              + column
              + " has the "
              + (timing.dayFirst ? "day" : "month")
              + " first.");
    }
    if (timing.grain() == Timing.DAY) {
      idTimes = new IdTimes(fit.clock(), Times.UNKNOWN);
      roles.notes.add("The times are taken from the ids, as " + column + " has only days.");
    } else if (fit.offset() != 0 && roles.dates.zone() == null && timing.lacksZone()) {
      idTimes = new IdTimes(fit.clock(), fit.offset());
      double hours = Math.abs((double) fit.offset() / IdTimes.HOUR);
      roles.notes.add(
          "The ids show that "
              + column
              + " is "
              + BigDecimal.valueOf(hours).stripTrailingZeros().toPlainString()
              + (hours == 1 ? " hour " : " hours ")
              + (fit.offset() > 0 ? "ahead of" : "behind")
              + " UTC, which is allowed for.");
    }
  }
}
