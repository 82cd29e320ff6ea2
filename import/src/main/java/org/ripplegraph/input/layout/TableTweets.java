package org.ripplegraph.input.layout;

import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.table.Table;

/** Reads tables of any known layout. Call {@link #finish} after the last. */
public final class TableTweets {
  private final ReadOptions options;
  private final Sink sink;
  private final BareCascades bare = new BareCascades();
  private final Set<String> unusedColumns;

  public TableTweets(ReadOptions options, Sink sink) {
    options.columns().keySet().forEach(Field::named);
    this.options = options;
    this.sink = sink;
    unusedColumns = new TreeSet<>(options.columns().values());
  }

  /** Throws {@link NotTweets} for a table of something else. */
  public void read(Source source) throws IOException {
    Table table =
        Table.open(
            source, options, header -> BareCascades.isIndex(header) || bind(header).usable());
    if (BareCascades.isIndex(table.header())) {
      bare.readIndex(source, table);
      return;
    }
    unusedColumns.removeIf(name -> table.header().hasAll(Header.normal(name)));
    Columns columns = bind(table.header());
    String file = source.name();
    Consumer<String> warn = message -> sink.warn(file + ": " + message);
    Table.OnBadRow reject = (line, fault) -> sink.accept(file, line, fault.orStop(file, line));
    if (columns.layout().equals(Layout.ACCOUNTS)) {
      RowReader cells = new RowReader(columns, warn);
      table.forEach(true, row -> sink.accept(file, row.line(), account(cells, row)), reject);
      return;
    }
    warnOfGaps(columns, warn);
    if (columns.isOneCascade()) {
      if (columns.has(Field.TEXT) || columns.has(Field.RETWEET_OF)) {
        throw new Problem(
            file + ": the table has no column of tweet ids. Name it with --column tweet_id=NAME.");
      }
      bare.readData(source, table, columns, sink, warn);
    } else if (columns.has(Field.CASCADE_ID)) {
      GroupedRows rows = new GroupedRows(columns, warn);
      table.forEach(true, rows::read, reject);
      rows.finish(file, sink);
    } else {
      LinkedRows rows = new LinkedRows(columns, warn);
      table.forEach(true, row -> sink.accept(file, row.line(), rows.read(row)), reject);
    }
  }

  public void finish(CascadeNames stored) {
    if (!unusedColumns.isEmpty()) {
      throw new Problem(
          "No table of tweets has a column named "
              + String.join(" or ", unusedColumns)
              + ", as --column says. A table needs at least tweet_id, time and user_id.");
    }
    bare.finish(stored, sink);
  }

  private Columns bind(Header header) {
    return Layout.of(header).bind(header, options.columns());
  }

  private static Item account(RowReader cells, Row row) {
    Profile profile = cells.author(row, cells.time(row));
    if (profile == null) {
      throw new BadRecord("the row has no user id");
    }
    return new Item.Account(profile);
  }

  private static void warnOfGaps(Columns columns, Consumer<String> warn) {
    if (!columns.isOneCascade()
        && Stream.of(Field.RETWEET_OF, Field.REFERENCES, Field.CASCADE_ID)
            .noneMatch(columns::has)) {
      warn.accept(
          "the table has no retweet links, so every row is an original: cascades and influence"
              + " cannot be computed from it. If it has them, pass --column retweet_of=NAME");
    }
    if (!columns.has(Field.MAGNITUDE)) {
      warn.accept(
          "the table has no follower counts, so influence cannot weigh audiences and rests on"
              + " timing alone. If it has them, pass --column magnitude=NAME");
    }
    if (!columns.has(Field.USER_ID) && !columns.has(Field.SCREEN_NAME)) {
      warn.accept(
          "the table has no users, so only tweets' influence can be computed. If it has them, pass"
              + " --column user_id=NAME");
    }
  }
}
