package org.ripplegraph.input.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;

/** A table whose delimiter and header row were found by what the header must contain. */
public final class Table {
  private static final int MAX_TITLE_ROWS = 30;

  /** Handles a row that cannot be read or used. */
  public interface OnBadRow {
    void accept(long line, BadRecord fault);
  }

  private final Source source;
  private final Splits splits;
  private final ReadOptions options;
  private final Header header;
  private final Spellings spellings;
  private Rows rows;
  private List<String> sampleRow = List.of();
  private boolean started;
  private boolean indexed;

  private Table(
      Source source, Splits splits, ReadOptions options, Rows rows, Header header, char delimiter) {
    this.source = source;
    this.splits = splits;
    this.options = options;
    this.rows = rows;
    this.header = header;
    spellings =
        new Spellings(
            delimiter == ';',
            options.dayFirst(),
            this::anyAhead,
            warning -> options.warn().accept(source.name() + ": " + warning));
    rows.expect(header.names().size());
  }

  /**
   * Opens a table that may have no header. Throws {@link NotTweets} if it is not as wanted.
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
    if (!source.isTable()) {
      throw new NotTweets(
          source.kind() == Source.Kind.EMPTY ? "an empty file" : "something other than a table");
    }
    Splits splits = new Splits(source);
    List<String> widest = List.of();
    char widestBy = ',';
    for (char delimiter : splits.delimiters()) {
      Rows sample = splits.sample(delimiter);
      boolean first = true;
      for (int row = 0; row < MAX_TITLE_ROWS; row++) {
        List<String> cells = nextOrBlank(sample);
        Header header = new Header(cells);
        if (isHeader.test(header)) {
          Table table =
              new Table(
                  source,
                  splits,
                  options,
                  skip(splits.whole(delimiter), row + 1),
                  header,
                  delimiter);
          table.sampleRow = nextFilled(sample);
          return table;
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
    return new Table(source, splits, options, splits.whole(widestBy), new Header(names), widestBy);
  }

  /** Another sheet of the same workbook, if there is one with this name and such a header. */
  public @Nullable Table sheet(String name, Predicate<Header> isHeader) throws IOException {
    Rows other = splits.sheet(name);
    for (int row = 0; other != null && row < MAX_TITLE_ROWS; row++) {
      Header found = new Header(nextOrBlank(other));
      if (isHeader.test(found)) {
        return new Table(source, splits, options, other, found, ',');
      }
    }
    return null;
  }

  public Header header() {
    return header;
  }

  public Spellings spellings() {
    return spellings;
  }

  /** The first row's cells, to tell what kind of table this is. Empty if it has none. */
  public List<String> sampleRow() {
    return sampleRow;
  }

  private boolean anyAhead(Header.Column column, Predicate<String> test) {
    // By name, since the column may be that of an object which a row was turned into.
    Header.Column own = header.find(List.of(column.name()));
    if (!own.present()) {
      return true;
    }
    int place = own.places()[0] + (indexed ? 1 : 0);
    try {
      ReadAhead ahead =
          new ReadAhead(
              rows, cells -> place < cells.size() && test.test(Row.trim(cells.get(place))));
      rows = ahead;
      return ahead.found();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Gives every row but blank ones and repeats of the header to {@code each}.
   *
   * @param whole whether a row with too few cells is a fault, rather than short of optional ones
   */
  public void forEach(boolean whole, Consumer<Row> each, OnBadRow onBadRow) {
    while (true) {
      // Reading a row's cells may read on, past its line.
      long line = 0;
      try {
        List<String> cells = rows.next();
        if (cells == null) {
          return;
        }
        line = rows.line();
        if (!isBlank(cells) && !repeatsHeader(cells)) {
          each.accept(new Row(aligned(cells, whole), line, spellings));
        }
      } catch (BadRecord e) {
        onBadRow.accept(line > 0 ? line : rows.line(), e);
      } catch (IOException e) {
        onBadRow.accept(rows.line(), new BadRecord(Sources.damage(e)));
        return;
      }
    }
  }

  /** The same, for a table in which any bad row is an error. */
  public void forEachOrStop(Consumer<Row> each) {
    forEach(
        false,
        each,
        (line, fault) -> {
          throw fault.at(source.name(), line);
        });
  }

  private boolean repeatsHeader(List<String> cells) {
    int last = cells.size() - 1;
    return cells.size() == header.names().size()
        && cells.get(last).length() == header.names().get(last).length()
        && IntStream.range(0, cells.size())
            .allMatch(i -> Header.normal(cells.get(i)).equals(header.names().get(i)));
  }

  private List<String> aligned(List<String> cells, boolean whole) {
    List<String> names = header.names();
    if (!started) {
      started = true;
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

  private static List<String> nextFilled(Rows rows) throws IOException {
    List<String> cells = List.of();
    for (int row = 0; row < MAX_TITLE_ROWS && isBlank(cells); row++) {
      cells = nextOrBlank(rows);
    }
    return cells;
  }

  private static Rows skip(Rows rows, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      nextOrBlank(rows);
    }
    return rows;
  }
}
