package org.ripplegraph.input.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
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

/** A table, with its header found and its first rows at hand. */
public final class Table {
  /** Bounds on the rows that are held in memory to be looked at. */
  public static final int SAMPLE_ROWS = 5000;

  public static final int SAMPLE_CHARACTERS = 4 << 20;

  /** Handles a row that cannot be read or used. */
  public interface OnBadRow {
    void accept(long line, BadRecord fault);
  }

  private record Taken(long line, List<String> cells, @Nullable BadRecord fault) {}

  private final Source source;
  private final Splits splits;
  private final ReadOptions options;
  private final Header header;
  private final Spellings spellings;
  private final Deque<Taken> held = new ArrayDeque<>();
  private Rows rows;
  private long heldCharacters;
  private boolean started;
  private boolean indexed;
  private boolean ended;

  private Table(Source source, Splits splits, ReadOptions options, HeaderSearch.Found found) {
    this.source = source;
    this.splits = splits;
    this.options = options;
    rows = found.rows();
    header = found.header();
    spellings =
        new Spellings(
            found.delimiter() == ';',
            options.dates(),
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
    return open(source, options, new HeaderSearch(isHeader, unnamed, false));
  }

  /** The same, but any other table is opened too, with the header that its shape suggests. */
  public static Table openAny(
      Source source,
      ReadOptions options,
      Predicate<Header> isHeader,
      UnaryOperator<List<String>> unnamed)
      throws IOException {
    return open(source, options, new HeaderSearch(isHeader, unnamed, true));
  }

  private static Table open(Source source, ReadOptions options, HeaderSearch search)
      throws IOException {
    if (!source.isTable()) {
      throw new NotTweets(
          switch (source.kind()) {
            case EMPTY -> "an empty file";
            case BINARY -> source.variable();
            default -> "something other than a table";
          });
    }
    Splits splits = new Splits(source);
    return new Table(source, splits, options, search.in(splits));
  }

  /** Another sheet of the same workbook, if there is one with this name and such a header. */
  public @Nullable Table sheet(String name, Predicate<Header> isHeader) throws IOException {
    Rows other = splits.sheet(name);
    Header found = other == null ? null : HeaderSearch.next(other, isHeader);
    return other == null || found == null
        ? null
        : new Table(source, splits, options, new HeaderSearch.Found(other, found, ','));
  }

  public Header header() {
    return header;
  }

  public Spellings spellings() {
    return spellings;
  }

  /** The sound ones among the first rows. {@link #forEach} still gives them. */
  public List<Row> sample() {
    while (held.size() < SAMPLE_ROWS && heldCharacters < SAMPLE_CHARACTERS) {
      Taken next = take();
      if (next == null) {
        break;
      }
      held.add(next);
      next.cells.forEach(cell -> heldCharacters += 1 + cell.length());
    }
    return held.stream()
        .filter(row -> row.fault == null && fits(row.cells, true))
        .map(row -> new Row(row.cells, row.line, spellings))
        .toList();
  }

  private boolean anyAhead(Header.Column column, Predicate<String> test) {
    // By name, since the column may be that of an object which a row was turned into.
    Header.Column own = header.find(List.of(column.name()));
    if (!own.present()) {
      return true;
    }
    int place = own.places()[0];
    if (held.stream().anyMatch(row -> passes(row.cells, place, test))) {
      return true;
    } else if (ended) {
      return false;
    }
    try {
      ReadAhead ahead =
          new ReadAhead(rows, cells -> passes(cells, place + (indexed ? 1 : 0), test));
      rows = ahead;
      return ahead.found();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean passes(List<String> cells, int place, Predicate<String> test) {
    return place < cells.size() && test.test(Row.trim(cells.get(place)));
  }

  /**
   * Gives every row but blank ones and repeats of the header to {@code each}.
   *
   * @param whole whether a row with too few cells is a fault, rather than short of optional ones
   */
  public void forEach(boolean whole, Consumer<Row> each, OnBadRow onBadRow) {
    while (true) {
      Taken next = held.isEmpty() ? take() : held.remove();
      if (next == null) {
        return;
      }
      try {
        if (next.fault != null) {
          throw next.fault;
        } else if (!fits(next.cells, whole)) {
          throw new BadRecord(
              "the row has "
                  + next.cells.size()
                  + " cells where the header has "
                  + header.names().size());
        }
        each.accept(new Row(next.cells, next.line, spellings));
      } catch (BadRecord e) {
        onBadRow.accept(next.line, e);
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

  private @Nullable Taken take() {
    try {
      for (List<String> cells = ended ? null : rows.next(); cells != null; cells = rows.next()) {
        if (!Row.isBlank(cells) && !repeatsHeader(cells)) {
          return new Taken(rows.line(), withoutIndex(cells), null);
        }
      }
      ended = true;
      return null;
    } catch (BadRecord e) {
      return new Taken(rows.line(), List.of(), e);
    } catch (IOException e) {
      ended = true;
      return new Taken(rows.line(), List.of(), new BadRecord(Sources.damage(e)));
    }
  }

  private boolean repeatsHeader(List<String> cells) {
    int last = cells.size() - 1;
    return cells.size() == header.names().size()
        && cells.get(last).length() == header.names().get(last).length()
        && IntStream.range(0, cells.size())
            .allMatch(i -> Header.normal(cells.get(i)).equals(header.names().get(i)));
  }

  /** R's write.table numbers the rows in a column that the header leaves out. */
  private List<String> withoutIndex(List<String> cells) {
    List<String> names = header.names();
    if (!started) {
      started = true;
      indexed =
          cells.size() == names.size() + 1
              && cells.get(0).equals("1")
              && !cells.get(names.size()).isBlank()
              && !names.get(0).contains("id");
      rows.expect(names.size() + (indexed ? 1 : 0));
    }
    return indexed ? cells.subList(1, cells.size()) : cells;
  }

  private boolean fits(List<String> cells, boolean whole) {
    List<String> names = header.names();
    return cells.size() >= names.size()
        ? Row.isBlank(cells.subList(names.size(), cells.size()))
        : !whole || Row.isBlank(names.subList(cells.size(), names.size()));
  }
}
