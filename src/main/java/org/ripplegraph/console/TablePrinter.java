package org.ripplegraph.console;

import static java.util.Objects.requireNonNull;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Aligned columns for people to read. Their widths come from the first rows, so that any result
 * streams.
 */
final class TablePrinter implements Format.Printer {
  private static final int MEASURED_ROWS = 1000;
  private static final int WIDEST_LIST = 60;

  private final Writer out;
  private final List<List<String>> waiting = new ArrayList<>();
  private int[] widths = new int[0];
  private boolean[] numeric = new boolean[0];
  private boolean started;

  TablePrinter(Writer out) {
    this.out = out;
  }

  @Override
  public void columns(List<String> names) {
    widths = new int[names.size()];
    numeric = new boolean[names.size()];
    add(names);
  }

  @Override
  public void row(List<@Nullable Object> values) {
    for (int c = 0; c < values.size(); c++) {
      numeric[c] |= values.get(c) instanceof Number;
    }
    add(values.stream().map(TablePrinter::text).toList());
  }

  private void add(List<String> cells) {
    waiting.add(cells.stream().map(cell -> Terminal.inert(cell.replaceAll("\\s+", " "))).toList());
    if (waiting.size() == MEASURED_ROWS) {
      finish();
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      boolean tiny = number != 0 && Math.abs(number) < 1e-4;
      return tiny
          ? String.format(Locale.ROOT, "%.2e", number)
          : String.format(Locale.ROOT, "%.6f", number)
              .replaceFirst("(?<=\\.\\d)0+$|(?<=\\.\\d{1,5}[1-9])0+$", "");
    }
    String text = value == null ? "" : Format.cell(value);
    boolean longListOfFigures =
        value instanceof List<?> list
            && text.length() > WIDEST_LIST
            && !(list.get(0) instanceof String);
    return longListOfFigures && ((List<?>) requireNonNull(value)).size() > 10
        ? text.substring(0, WIDEST_LIST) + "…"
        : text;
  }

  @Override
  public void finish() {
    for (List<String> row : waiting) {
      Arrays.setAll(widths, c -> Math.max(widths[c], row.get(c).length()));
    }
    if (!started && !waiting.isEmpty()) {
      waiting.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    }
    started = true;
    StringBuilder text = new StringBuilder();
    for (List<String> row : widths.length == 0 ? List.<List<String>>of() : waiting) {
      StringJoiner line = new StringJoiner("  ");
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.add(numeric[c] ? padding + row.get(c) : row.get(c) + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    waiting.clear();
    Format.write(out, text.toString(), true);
  }
}
