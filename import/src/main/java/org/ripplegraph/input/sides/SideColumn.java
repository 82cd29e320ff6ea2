package org.ripplegraph.input.sides;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.Spelling;
import org.ripplegraph.core.sides.Affinities;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.value.FormulaGuard;
import org.ripplegraph.input.value.Numbers;

/** The column of sides in a lexicon or a table of seeds: it may name up to twelve. */
final class SideColumn {
  static final List<String> NAMES =
      List.of("side", "bias", "party", "leaning", "stance", "label", "polarity", "camp");
  private static final Set<String> NO_SIDE = Set.of("neutral", "none", "0", "-");

  private record Placed(String side, long line) {}

  private final List<String> asked;
  private final Map<String, Placed> placed = new HashMap<>();
  private final Map<String, Long> firstLines = new LinkedHashMap<>();
  private final Set<String> repeated = new HashSet<>();

  /** {@code asked} is the negative and the positive side, or empty. */
  SideColumn(List<String> asked) {
    this.asked = asked;
  }

  /** Null for a row that has no side. */
  @Nullable String read(Row row, Header header) {
    String cell = row.text(header.find(NAMES));
    String side = Lexicon.sideName(FormulaGuard.remove(requireNonNullElse(cell, "neutral")));
    BigDecimal number = Numbers.small(side);
    if (NO_SIDE.contains(side) || (number != null && number.signum() == 0)) {
      return null;
    }
    if (firstLines.size() == Affinities.MOST_SIDES && !firstLines.containsKey(side)) {
      throw new BadRecord(
          "this row has a 13th side, "
              + BadRecord.quote(side)
              + ", and there can be "
              + Affinities.MOST_SIDES
              + "; the others are "
              + Messages.listed(firstLines.keySet().stream().map(BadRecord::quote).toList()));
    }
    if (firstLines.putIfAbsent(side, row.line()) != null) {
      repeated.add(side);
    }
    return side;
  }

  /** Refuses a hashtag or an account that an earlier row has put on another side. */
  void place(String key, String label, String side, Row row) {
    Placed first = placed.computeIfAbsent(key, absent -> new Placed(side, row.line()));
    if (!first.side.equals(side)) {
      throw new BadRecord(
          "%s is on both sides: %s in this row, and %s in row %s"
              .formatted(BadRecord.quote(label), side, first.side, first.line));
    }
  }

  /**
   * Two sides are in the order that was asked for. Others are sorted, and numbers by their value:
   * -1 comes first, though "+1" sorts before it.
   */
  List<String> ordered(Path file, ReadOptions options) {
    if (!asked.isEmpty() && asked.containsAll(firstLines.keySet())) {
      return asked;
    }
    firstLines.forEach(
        (side, line) -> {
          if (firstLines.size() > 2) {
            warnOfSlips(side, file + ", line " + line, options);
          } else if (!asked.isEmpty() && !asked.contains(side)) {
            throw new BadRecord(
                    "the side "
                        + BadRecord.quote(side)
                        + " is not one of --sides "
                        + String.join(",", asked))
                .at(file.toString(), line);
          }
        });
    boolean numbers = firstLines.keySet().stream().map(Numbers::small).allMatch(Objects::nonNull);
    return firstLines.keySet().stream()
        .sorted(
            numbers
                ? Comparator.comparing(side -> requireNonNull(Numbers.small(side)))
                : Comparator.<String>naturalOrder())
        .toList();
  }

  /** Compares a side with those that came before it. */
  private void warnOfSlips(String side, String where, ReadOptions options) {
    firstLines.keySet().stream()
        .takeWhile(other -> !other.equals(side))
        .filter(
            other -> Spelling.isSlipFor(side, other) || wraps(side, other) || wraps(other, side))
        .map(
            other ->
                "%s: %s is taken as a side of its own. Was %s meant?"
                    .formatted(where, BadRecord.quote(side), BadRecord.quote(other)))
        .forEach(options.warn());
  }

  /** Whether one row alone has a note or markup around a name that several rows have. */
  private boolean wraps(String side, String other) {
    return side.contains(other) && !repeated.contains(side) && repeated.contains(other);
  }
}
