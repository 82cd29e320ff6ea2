package org.ripplegraph.input.table;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.input.value.Dates;

/** A table whose delimiter and header row were found by what the header must contain. */
public final class Table {
  private static final int MAX_TITLE_ROWS = 30;
  private static final int SAMPLE = 1 << 18;
  private static final int MAX_WORKBOOK = 128 << 20;

  /** Handles a row that cannot be read or used. */
  public interface OnBadRow {
    void accept(long line, BadRecord fault);
  }

  private final Rows rows;
  private final Header header;
  private final boolean semicolons;
  private final Dates dates;
  private @Nullable List<String> firstRow;
  private boolean indexed;

  private Table(Rows rows, Header header, boolean semicolons, ReadOptions options) {
    this.rows = rows;
    this.header = header;
    this.semicolons = semicolons;
    dates = new Dates(options.dayFirst());
    rows.expect(header.names().size());
  }

  /** Opens a table that must have a header. Throws {@link NotTweets} if none is found. */
  public static Table open(Source source, ReadOptions options, Predicate<Header> isHeader)
      throws IOException {
    return open(source, options, isHeader, cells -> List.of());
  }

  /**
   * Opens a table that may have no header.
   *
   * @param unnamed given the first row of such a table, the names of its columns; empty to refuse
   *     it
   */
  public static Table open(
      Source source,
      ReadOptions options,
      Predicate<Header> isHeader,
      UnaryOperator<List<String>> unnamed)
      throws IOException {
    Splits splits = new Splits(source);
    List<String> widest = List.of();
    char widestBy = ',';
    for (char delimiter : splits.delimiters()) {
      Rows sample = splits.sample(delimiter);
      boolean first = true;
      for (int row = 0; row < MAX_TITLE_ROWS; row++) {
        List<String> cells = nextOrBlank(sample);
        if (isHeader.test(Header.of(cells))) {
          return new Table(
              skip(splits.whole(delimiter), row + 1), Header.of(cells), delimiter == ';', options);
        }
        if (first && !isBlank(cells) && cells.size() > widest.size()) {
          widest = cells;
          widestBy = delimiter;
        }
        first &= isBlank(cells);
      }
    }
    List<String> names =
        widest.isEmpty() ? List.of() : unnamed.apply(widest.stream().map(Row::trim).toList());
    if (names.isEmpty()) {
      throw new NotTweets(
          widest.isEmpty()
              ? "text with no header row that can be read"
              : (widest.size() == 1 ? "text that starts with " : "a table with the columns ")
                  + BadRecord.quote(String.join(", ", widest)));
    }
    return new Table(splits.whole(widestBy), new Header(names), widestBy == ';', options);
  }

  public Header header() {
    return header;
  }

  /**
   * Gives every row but blank ones and repeats of the header to {@code each}.
   *
   * @param whole whether a row with too few cells is a fault, rather than short of optional ones
   */
  public void forEach(boolean whole, Consumer<Row> each, OnBadRow onBadRow) {
    while (true) {
      try {
        List<String> cells = rows.next();
        if (cells == null) {
          return;
        }
        if (!isBlank(cells) && !repeatsHeader(cells)) {
          each.accept(new Row(aligned(cells, whole), rows.line(), semicolons, dates));
        }
      } catch (BadRecord e) {
        onBadRow.accept(rows.line(), e);
      } catch (IOException e) {
        onBadRow.accept(rows.line(), new BadRecord(Sources.damage(e)));
        return;
      }
    }
  }

  /** The same, for a table in which any bad row is an error. */
  public void forEachOrStop(String file, Consumer<Row> each) {
    forEach(
        false,
        each,
        (line, fault) -> {
          throw fault.at(file, line);
        });
  }

  private boolean repeatsHeader(List<String> cells) {
    int last = cells.size() - 1;
    return cells.size() == header.names().size()
        && cells.get(last).length() == header.names().get(last).length()
        && Header.of(cells).equals(header);
  }

  private List<String> aligned(List<String> cells, boolean whole) {
    List<String> names = header.names();
    if (firstRow == null) {
      firstRow = cells;
      // R's write.table numbers the rows in a column that the header leaves out.
      indexed =
          cells.size() == names.size() + 1
              && cells.get(0).equals("1")
              && !cells.get(names.size()).isBlank()
              && !names.get(0).contains("id");
      rows.expect(names.size() + (indexed ? 1 : 0));
    }
    List<String> row = indexed ? cells.subList(1, cells.size()) : cells;
    boolean extra = row.size() > names.size() && !isBlank(row.subList(names.size(), row.size()));
    if (extra
        || (whole
            && row.size() < names.size()
            && !isBlank(names.subList(row.size(), names.size())))) {
      throw new BadRecord(
          "the row has " + row.size() + " cells where the header has " + names.size());
    }
    return row;
  }

  private static boolean isBlank(List<String> cells) {
    for (String cell : cells) {
      if (!Row.trim(cell).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static List<String> nextOrBlank(Rows rows) throws IOException {
    try {
      return requireNonNullElse(rows.next(), List.of());
    } catch (BadRecord e) {
      return List.of();
    }
  }

  private static Rows skip(Rows rows, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      nextOrBlank(rows);
    }
    return rows;
  }

  /** The ways that a source might be cut into rows. */
  private static final class Splits {
    private final boolean workbook;
    private final byte[] head;
    private final InputStream rest;
    private final boolean carriageReturns;

    Splits(Source source) throws IOException {
      workbook = source.kind() == Source.Kind.WORKBOOK;
      ByteArrayOutputStream read = new ByteArrayOutputStream();
      InputStream after = source.bytes();
      try {
        org.apache.commons.io.IOUtils.copyLarge(after, read, 0, workbook ? MAX_WORKBOOK : SAMPLE);
      } catch (IOException e) {
        // The rows before the damage are still good; it is reported when reading reaches it.
        after = new org.apache.commons.io.input.BrokenInputStream(e);
      }
      head = read.toByteArray();
      rest = after;
      if (head.length == MAX_WORKBOOK) {
        throw new Problem(
            source.name() + ": the workbook is over the limit of 128 MiB. Save it as CSV.");
      }
      carriageReturns = firstBreakIsLoneReturn();
    }

    private boolean firstBreakIsLoneReturn() {
      int i = 0;
      while (i < head.length && head[i] != '\n' && head[i] != '\r') {
        i++;
      }
      return i + 1 < head.length
          && head[i] == '\r'
          && IntStream.range(i, Math.min(i + 4, head.length)).noneMatch(k -> head[k] == '\n');
    }

    char[] delimiters() {
      return (workbook ? "," : ",;\t|").toCharArray();
    }

    Rows sample(char delimiter) throws IOException {
      return rows(new ByteArrayInputStream(head), delimiter);
    }

    Rows whole(char delimiter) throws IOException {
      return rows(new SequenceInputStream(new ByteArrayInputStream(head), rest), delimiter);
    }

    private Rows rows(InputStream bytes, char delimiter) throws IOException {
      return workbook
          ? new SheetRows(head)
          : new DelimitedRows(new Lines(bytes, carriageReturns), delimiter);
    }
  }
}
