package org.ripplegraph.input.sides;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.value.FormulaGuard;
import org.ripplegraph.input.value.Numbers;

/** The column of sides in a lexicon or a table of seeds: it may name two. */
final class SideColumn {
  static final List<String> NAMES =
      List.of("side", "bias", "party", "leaning", "stance", "label", "polarity", "camp");
  private static final Set<String> NO_SIDE = Set.of("neutral", "none", "0", "-");

  private record Placed(String side, long line) {}

  private final List<String> asked;
  private final Map<String, Placed> placed = new HashMap<>();
  private final Map<String, Long> firstLines = new LinkedHashMap<>();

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
    if (!asked.isEmpty() && !asked.contains(side)) {
      throw new BadRecord(
          "the side "
              + BadRecord.quote(side)
              + " is not one of --sides "
              + String.join(",", asked));
    }
    if (firstLines.size() == 2 && !firstLines.containsKey(side)) {
      throw new BadRecord(
          "this row has a third side, "
              + BadRecord.quote(side)
              + "; the others are "
              + firstLines.entrySet().stream()
                  .map(e -> BadRecord.quote(e.getKey()) + " (from row " + e.getValue() + ")")
                  .collect(Collectors.joining(" and ")));
    }
    firstLines.putIfAbsent(side, row.line());
    return side;
  }

  /** Refuses a hashtag or an account that an earlier row has put on the other side. */
  void place(String key, String label, String side, Row row) {
    Placed first = placed.computeIfAbsent(key, absent -> new Placed(side, row.line()));
    if (!first.side.equals(side)) {
      throw new BadRecord(
          "%s is on both sides: %s in this row, and %s in row %s"
              .formatted(BadRecord.quote(label), side, first.side, first.line));
    }
  }

  /**
   * The negative side first. Numbers keep their sign: -1 is negative, though "+1" sorts before it.
   */
  List<String> ordered() {
    boolean numbers = firstLines.keySet().stream().map(Numbers::small).allMatch(Objects::nonNull);
    return !asked.isEmpty()
        ? asked
        : firstLines.keySet().stream()
            .sorted(
                numbers
                    ? Comparator.comparing(side -> requireNonNull(Numbers.small(side)))
                    : Comparator.<String>naturalOrder())
            .toList();
  }
}
