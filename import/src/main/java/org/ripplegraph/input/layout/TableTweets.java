package org.ripplegraph.input.layout;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.infer.Findings;
import org.ripplegraph.input.json.Flat;
import org.ripplegraph.input.json.Literals;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.table.Table;

/** Reads tables of any known layout. Call {@link #finish} after the last. */
public final class TableTweets {
  /** Headers that say little, as the tweets are inside their cells. */
  private static final List<String> CONTAINERS =
      List.of(
          "id user",
          "id author",
          "id account",
          "uri author",
          "did commit",
          "rest_id legacy",
          "item_id data",
          "verb actor",
          "post reason");

  private static final Pattern OBJECT = Pattern.compile("\"?\\[?\\{\\s*u?['\"]|list\\([\\w.`]+ =");

  private final ReadOptions options;
  private final Binder binder;
  private final BareCascades bare = new BareCascades();

  public TableTweets(ReadOptions options, Binder binder) {
    this.options = options;
    this.binder = binder;
  }

  /** Throws {@link NotTweets} for a table of something else. */
  public Table open(Source source) throws IOException {
    return Table.openAny(source, options, this::isHeader, CasFlow::columns);
  }

  private boolean isHeader(Header header) {
    return BareIndex.marks(header)
        || binder.bind(header).usable()
        || binder.looksInside(header)
        || CONTAINERS.stream()
            .anyMatch(names -> Stream.of(names.split(" ")).allMatch(header::mentions));
  }

  /** Whether the rows are what is left of nested objects, and have to be unwrapped. */
  public boolean holdsObjects(Table table) {
    Header header = table.header();
    if (BareIndex.marks(header) || CasFlow.marks(header) || binder.isReadFlat(header)) {
      return false;
    }
    List<Row> rows = table.sample();
    List<String> paths = binder.paths().stream().map(Header::normal).toList();
    return Stream.of("retweeted_status", "referenced_tweets", "referenced_posts")
            .anyMatch(header::hasAll)
        || IntStream.range(0, header.names().size())
            .anyMatch(place -> isNested(header.names().get(place), place, rows, paths));
  }

  private static boolean isNested(String name, int place, List<Row> rows, List<String> paths) {
    return Flat.isNested(name, rows.isEmpty() ? null : rows.get(0).at(place))
        || paths.stream().anyMatch(path -> path.startsWith(name + "."))
        || rows.stream()
            .map(row -> row.at(place))
            .anyMatch(
                cell ->
                    cell != null
                        && Literals.begins(cell)
                        && OBJECT.matcher(cell).lookingAt()
                        && Flat.isNested(name, cell));
  }

  /** Returns false if the file's tweets, and so its audit, have to wait for {@link #finish}. */
  public boolean read(Source source, Table table, Audit audit) throws IOException {
    if (BareIndex.marks(table.header())) {
      bare.readIndex(source, table);
      return true;
    }
    if (CasFlow.marks(table.header())) {
      CasFlow.read(table, audit);
      return true;
    }
    Header header = table.header();
    Columns columns = binder.learn(source.stem(), table, audit);
    if (!columns.readable() && options.has(ReadOptions.Switch.INSPECT)) {
      return true;
    } else if (!columns.readable() && !binder.bind(header).usable()) {
      throw new NotTweets(
          "a table with the columns "
              + BadRecord.quote(String.join(", ", header.written()))
              + "; "
              + columns.lacking());
    } else if (!columns.readable()) {
      throw new Problem(
          source.name()
              + ": the table has no column of tweet ids. Name it with "
              + Messages.column("tweet_id", "NAME")
              + columns.choices()
              + ".");
    } else if (columns.isOneCascade()) {
      bare.readData(source, table, columns, audit);
      return false;
    }
    GroupedRows groups = new GroupedRows(audit);
    FileFormat format = columns.format(Layouts.PLAIN.tool());
    BoundRows rows = new BoundRows(columns, format, groups, audit);
    if (columns.layout().is(Layout.Trait.VERTICES)) {
      rows.takeAuthorsFrom(vertices(table, audit));
    }
    table.forEach(true, rows::read, audit::reject);
    groups.finish(format);
    return true;
  }

  /** By the ids that the first sheet's rows give their authors, which is by screen name. */
  private static Map<String, Profile> vertices(Table edges, Audit audit) throws IOException {
    Map<String, Profile> accounts = new HashMap<>();
    Table sheet = edges.sheet("Vertices", Layouts.NODEXL_VERTICES::marks);
    if (sheet != null) {
      RowReader cells =
          new RowReader(
              Layouts.NODEXL_VERTICES.bind(sheet.header(), Map.of(), Findings.NONE), audit);
      sheet.forEach(
          false,
          row -> {
            Profile account = cells.author(row, Times.UNKNOWN);
            if (account != null && account.screenName() != null) {
              accounts.put(Profile.idByName(account.screenName()), account);
              audit.accept(row.line(), FileFormat.fixed("NodeXL"), new Item.Account(account));
            }
          },
          (line, fault) ->
              audit.reject(line, new BadRecord("on the sheet Vertices, " + fault.getMessage())));
    }
    return accounts;
  }

  public void finish(CascadeNames stored) {
    bare.finish(stored);
  }
}
