package org.ripplegraph.input.platform;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.json.Flat;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.layout.Binder;
import org.ripplegraph.input.layout.ObjectRows;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.table.Table;

/** Reads a table that pandas, R or a database made of objects, by making objects of it again. */
public final class ObjectTables {
  /** So many rows tell whether the objects are a platform's. */
  private static final int FIRST = 20;

  /** A time that is neither a platform's own nor a whole number: a spreadsheet wrote it. */
  private static final Pattern RESAVED =
      Pattern.compile("\\d{1,2}[-/.]\\d{1,2}[-/.].*|\\d{5}[.,]\\d+");

  private final ObjectReader reader;
  private final Header header;
  private final List<String> spelled;
  private boolean platforms;

  private ObjectTables(ObjectReader reader, Header header) {
    this.reader = reader;
    this.header = header;
    // Platforms' names have no capital at the start and no space, which a spreadsheet's user adds.
    spelled =
        header.written().stream()
            .map(
                name ->
                    name.isEmpty() || Character.isUpperCase(name.charAt(0))
                        ? Header.normal(name)
                        : name)
            .toList();
  }

  public static void read(
      Source source, Table table, ReadOptions options, Binder binder, Audit audit) {
    ObjectTables objects =
        new ObjectTables(new ObjectReader(source, Json.EMPTY, options, binder), table.header());
    ObjectRows rows = new ObjectRows(binder, table.spellings(), audit, "plain table");
    List<Row> sample = table.sample();
    objects.platforms =
        !Entry.areRows(sample.stream().limit(FIRST).flatMap(objects::soundEntries).toList());
    if (!objects.platforms) {
      rows.learn(source.stem(), Entry.rows(sample.stream().flatMap(objects::soundEntries)));
    }
    table.forEach(
        true,
        row -> objects.entries(row).forEach(entry -> entry.deliver(rows, audit)),
        audit::reject);
    rows.finish();
  }

  /** A broken row is reported when it is read. */
  private Stream<Entry> soundEntries(Row row) {
    try {
      return entries(row).stream();
    } catch (BadRecord e) {
      return Stream.empty();
    }
  }

  private List<Entry> entries(Row row) {
    List<@Nullable Object> cells = new ArrayList<>();
    for (int place = 0; place < spelled.size(); place++) {
      cells.add(cell(row, header.names().get(place), place));
    }
    List<Entry> entries = new ArrayList<>();
    reader.read(row.line(), new Flat(spelled, cells).nested(reader.allFields()), entries);
    return entries;
  }

  private @Nullable String cell(Row row, String name, int place) {
    String cell = row.at(place);
    // A platform's reader sees one row, and cannot look for the order of day and month in others.
    if (platforms
        && cell != null
        && name.endsWith("created_at")
        && RESAVED.matcher(cell).matches()) {
      return Instant.ofEpochSecond(0, row.time(new Header.Column(name, new int[] {place})))
          .toString();
    }
    return cell == null ? null : Row.withoutEscapes(cell);
  }
}
