package org.ripplegraph.input.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.DateRules;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.value.Dates;
import org.ripplegraph.input.value.Numbers;

/** How one file writes numbers and times. What a cell leaves open, a later row may settle. */
public final class Spellings {
  /** Shows a column's later cells to a test, until one passes. Says whether one did. */
  interface Ahead {
    boolean any(Header.Column column, Predicate<String> test);
  }

  /** A time of day as a fraction has more decimals than milliseconds do. */
  private static final int DECIMALS_OF_A_DAY = 4;

  final boolean semicolons;
  private final Dates dates;
  private final String zone;
  private final Ahead ahead;
  private final Consumer<String> warn;
  private final Set<String> searchedForOrder = new HashSet<>();
  private final Map<String, Boolean> countsDays = new HashMap<>();

  Spellings(boolean semicolons, DateRules rules, Ahead ahead, Consumer<String> warn) {
    this.semicolons = semicolons;
    this.ahead = ahead;
    this.warn = warn;
    dates = new Dates(rules);
    zone = rules.zone() == null ? "UTC" : rules.zone().getId();
  }

  /** For rows that are not a table's, and so have no later ones to look at. */
  public static Spellings of(ReadOptions options) {
    return new Spellings(false, options.dates(), (column, test) -> true, warning -> {});
  }

  public boolean knowsDateOrder() {
    return dates.isSettled();
  }

  /** Takes an order of day and month that the ids have shown. */
  public void settle(boolean dayFirst) {
    dates.settle(dayFirst);
  }

  /** Says that the ids will give each time its zone, so that an unclear one is no fault. */
  public void leaveZoneOpen() {
    dates.leaveZoneOpen();
  }

  long time(String written, Header.Column column) {
    String text = Numbers.ascii(written);
    BigDecimal number = text.indexOf(':') < 0 ? Numbers.parse(text, semicolons) : null;
    if (number == null) {
      return date(text, column);
    }
    return countsDays.computeIfAbsent(column.name(), name -> allCountDays(number, column))
            && Dates.couldBeDays(number)
        ? dates.fromDays(number)
        : Dates.fromNumber(number);
  }

  private long date(String text, Header.Column column) {
    try {
      return dates.parse(text);
    } catch (BadRecord e) {
      if (!e.isAmbiguous() || !searchedForOrder.add(column.name())) {
        throw e;
      }
      ahead.any(column, this::settlesOrder);
      return dates.parse(text);
    }
  }

  private boolean settlesOrder(String cell) {
    try {
      dates.parse(cell);
      return dates.isSettled();
    } catch (BadRecord e) {
      return false;
    }
  }

  /** Seconds from some start would not all lie within these few hours, nor be so fine. */
  private boolean allCountDays(BigDecimal first, Header.Column column) {
    if (!Dates.couldBeDays(first)) {
      return false;
    }
    int[] decimals = {first.scale()};
    boolean outside =
        ahead.any(
            column,
            cell -> {
              BigDecimal number = Numbers.small(cell);
              decimals[0] = Math.max(decimals[0], number == null ? 0 : number.scale());
              return number != null && !Dates.couldBeDays(number);
            });
    if (outside || decimals[0] < DECIMALS_OF_A_DAY) {
      return false;
    }
    warn.accept(
        column.name()
            + " holds a spreadsheet's counts of days, which were read as dates in "
            + zone);
    return true;
  }
}
