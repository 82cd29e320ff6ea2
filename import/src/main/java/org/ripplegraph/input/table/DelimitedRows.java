package org.ripplegraph.input.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.ReadOptions;

/**
 * CSV and its relatives. CSV libraries let a quote that is never closed swallow the rows after it;
 * this rejects the one line and goes on from the next.
 */
final class DelimitedRows implements Rows {
  private static final int MAX_LINES_IN_A_ROW = 5000;
  static final int MAX_CELLS = 20_000;

  private final Lines lines;
  private final char delimiter;
  private final Deque<String> returned = new ArrayDeque<>();
  private long linesTaken;
  private long line;
  private int expected;
  private boolean sawUtf8;

  DelimitedRows(Lines lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void expect(int cells) {
    expected = cells;
  }

  @Override
  public @Nullable List<String> next() throws IOException {
    line = linesTaken + 1;
    String first = take();
    if (first == null) {
      return null;
    }
    if (first.equals(Lines.TOO_LONG)) {
      throw new BadRecord(Messages.TOO_LONG);
    }
    Splitter row = new Splitter();
    row.feed(first);
    List<String> more = new ArrayList<>();
    for (long length = first.length();
        row.quoted
            && !row.strayQuote
            && more.size() < MAX_LINES_IN_A_ROW
            && length <= ReadOptions.MAX_RECORD; ) {
      String next = take();
      if (next == null) {
        break;
      }
      more.add(next);
      length += next.length();
      row.feed(next);
    }
    if (!row.quoted
        && (more.isEmpty()
            || (!row.strayQuote && (expected == 0 || row.cells.size() == expected)))) {
      return decoded(row.cells);
    }
    for (int i = more.size() - 1; i >= 0; i--) {
      returned.push(more.get(i));
    }
    linesTaken -= more.size();
    // Many TSV files quote nothing, so a quote there may be plain text.
    List<String> unquoted = delimiter == '\t' ? List.of(first.split("\t", MAX_CELLS)) : List.of();
    if (expected > 0 && unquoted.size() == expected) {
      return decoded(unquoted);
    }
    throw new BadRecord("a quoted cell is not closed: the row was cut off or has a stray quote");
  }

  private @Nullable String take() throws IOException {
    String next = returned.isEmpty() ? lines.next() : returned.pop();
    linesTaken += next == null ? 0 : 1;
    return next;
  }

  /**
   * A bad byte in a file that is otherwise UTF-8 costs its row; with no sign of UTF-8, the encoding
   * is in doubt.
   */
  private List<String> decoded(List<String> cells) {
    for (String cell : cells) {
      if (expected > 0 && cell.indexOf(Lines.UNDECODABLE) >= 0) {
        throw sawUtf8 ? new BadRecord(Messages.NOT_UTF8) : BadRecord.ambiguous(Messages.NOT_UTF8);
      }
    }
    for (int c = 0; !sawUtf8 && expected > 0 && c < cells.size(); c++) {
      String cell = cells.get(c);
      for (int i = 0; i < cell.length(); i++) {
        sawUtf8 |= cell.charAt(i) > 127;
      }
    }
    return cells;
  }

  /** Splits one row, a line at a time. */
  private final class Splitter {
    final List<String> cells = new ArrayList<>();
    final StringBuilder cell = new StringBuilder();
    boolean quoted;
    boolean strayQuote;

    void feed(String text) {
      if (quoted) {
        cell.append('\n');
      }
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (!quoted && c == delimiter) {
          endCell();
        } else if (c != '"' || (!quoted && !onlySpaces(cell))) {
          cell.append(c);
        } else if (!quoted) {
          cell.setLength(0);
          quoted = true;
        } else if (i + 1 < text.length() && text.charAt(i + 1) == '"') {
          cell.append(text.charAt(++i));
        } else if (endsCell(text, i + 1)) {
          quoted = false;
        } else {
          strayQuote = true;
          cell.append(c);
        }
      }
      if (!quoted) {
        endCell();
      }
    }

    private void endCell() {
      if (cells.size() == MAX_CELLS) {
        throw new BadRecord("the row has more than the limit of " + MAX_CELLS + " cells");
      }
      cells.add(cell.toString());
      cell.setLength(0);
    }

    private boolean endsCell(String text, int from) {
      int i = from;
      while (i < text.length() && text.charAt(i) == ' ') {
        i++;
      }
      return i == text.length() || text.charAt(i) == delimiter;
    }

    private boolean onlySpaces(StringBuilder text) {
      return text.length() < 8 && text.chars().allMatch(c -> c == ' ');
    }
  }
}
