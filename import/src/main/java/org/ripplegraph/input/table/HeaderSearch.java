package org.ripplegraph.input.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.NotTweets;

/**
 * Finds a table's delimiter and header row: by the names that it must have, or else by its shape.
 *
 * @param anyNames whether to go by the shape
 */
record HeaderSearch(
    Predicate<Header> isHeader, UnaryOperator<List<String>> unnamed, boolean anyNames) {
  private static final int MAX_TITLE_ROWS = 30;

  /** A date, a long number or an address is no column's name. */
  private static final Pattern VALUE =
      Pattern.compile("\\d{9,}|\\d+[-/.]\\d+[-/.]\\d+[T ]\\d+:.*|(?:https?|at)://.*/.*\\d.*");

  /** {@code rows} are those after the header. */
  record Found(Rows rows, Header header, char delimiter) {}

  /** A text's first rows under one delimiter. */
  private record Start(char delimiter, List<List<String>> rows) {
    List<String> first() {
      return rows.stream().filter(row -> !Row.isBlank(row)).findFirst().orElse(List.of());
    }

    /** The number of cells that most rows have, and how many have it. */
    Map.Entry<Integer, Long> width() {
      return rows.stream()
          .filter(row -> row.size() > 1)
          .collect(Collectors.groupingBy(List::size, Collectors.counting()))
          .entrySet()
          .stream()
          .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry::getKey))
          .orElse(Map.entry(0, 0L));
    }
  }

  Found in(Splits splits) throws IOException {
    Rows named = splits.named();
    if (named != null) {
      return withNames(named);
    }
    List<Start> starts = new ArrayList<>();
    BadRecord fault = null;
    for (char delimiter : splits.delimiters()) {
      Rows sample = splits.sample(delimiter);
      Start start = new Start(delimiter, new ArrayList<>());
      for (int row = 0; row < MAX_TITLE_ROWS; row++) {
        List<String> cells = List.of();
        try {
          cells = requireNonNullElse(sample.next(), cells);
        } catch (BadRecord e) {
          fault = row == 0 && String.valueOf(e.getMessage()).contains("limit") ? e : fault;
        }
        if (isHeader.test(new Header(cells))) {
          return below(splits, delimiter, row + 1, cells);
        }
        start.rows.add(cells);
      }
      starts.add(start);
    }
    if (fault != null) {
      throw new NotTweets("a table whose header cannot be read: " + fault.getMessage());
    }
    return withoutKnownNames(splits, starts);
  }

  private Found withNames(Rows rows) throws IOException {
    List<String> names = requireNonNullElse(rows.next(), List.of());
    if (names.size() > DelimitedRows.MAX_CELLS) {
      throw new NotTweets(
          "a table of more than the limit of " + DelimitedRows.MAX_CELLS + " columns");
    } else if (!anyNames && !isHeader.test(new Header(names))) {
      throw refused(names);
    }
    return new Found(rows, new Header(names), ',');
  }

  private Found withoutKnownNames(Splits splits, List<Start> starts) throws IOException {
    Start widest = Collections.max(starts, Comparator.comparingInt(start -> start.first().size()));
    List<String> first = widest.first();
    List<String> names =
        first.isEmpty() ? first : unnamed.apply(first.stream().map(Row::trim).toList());
    if (!names.isEmpty()) {
      return below(splits, widest.delimiter, 0, names);
    }
    Found found = anyNames ? byShape(splits, starts) : null;
    if (found == null) {
      throw refused(first);
    }
    return found;
  }

  /** The delimiter gives the most rows of one width, and title rows have few cells filled. */
  private static @Nullable Found byShape(Splits splits, List<Start> starts) throws IOException {
    Start start =
        Collections.max(
            starts,
            Comparator.<Start>comparingLong(each -> each.width().getValue())
                .thenComparing(each -> each.width().getKey()));
    int width = start.width().getKey();
    long most = start.rows.stream().mapToLong(HeaderSearch::filled).max().orElse(0);
    for (int row = 0; width > 0 && row < start.rows.size(); row++) {
      List<String> cells = start.rows.get(row);
      if (cells.size() >= width - 1 && filled(cells) >= Math.max(2, 0.6 * most)) {
        return cells.stream().anyMatch(cell -> VALUE.matcher(Row.trim(cell)).matches())
            ? below(splits, start.delimiter, 0, numbered(Math.max(width, cells.size())))
            : below(splits, start.delimiter, row + 1, cells);
      }
    }
    return null;
  }

  private static List<String> numbered(int columns) {
    return IntStream.rangeClosed(1, columns).mapToObj(place -> "c" + place).toList();
  }

  private static long filled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isBlank()).count();
  }

  private static NotTweets refused(List<String> first) {
    return new NotTweets(
        first.isEmpty()
            ? "text with no header row that can be read"
            : (first.size() == 1 ? "text that starts with " : "a table with the columns ")
                + BadRecord.quote(String.join(", ", first)));
  }

  private static Found below(Splits splits, char delimiter, int skipped, List<String> names)
      throws IOException {
    Rows rows = splits.whole(delimiter);
    for (int i = 0; i < skipped; i++) {
      nextOrBlank(rows);
    }
    return new Found(rows, new Header(names), delimiter);
  }

  /** Reads on to a header, if there is one below the titles. */
  static @Nullable Header next(Rows rows, Predicate<Header> isHeader) throws IOException {
    for (int row = 0; row < MAX_TITLE_ROWS; row++) {
      Header found = new Header(nextOrBlank(rows));
      if (isHeader.test(found)) {
        return found;
      }
    }
    return null;
  }

  private static List<String> nextOrBlank(Rows rows) throws IOException {
    try {
      return requireNonNullElse(rows.next(), List.of());
    } catch (BadRecord e) {
      return List.of();
    }
  }
}
