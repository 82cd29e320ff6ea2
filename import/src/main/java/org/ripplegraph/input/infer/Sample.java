package org.ripplegraph.input.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.table.Table;
import org.ripplegraph.input.value.IdText;

/** A bounded number of a file's first rows. JSON's may each have other fields. */
public final class Sample {
  private static final int MAX_CELLS = 2_000_000;
  private static final int MAX_COLUMNS = 2000;

  private record Line(Map<String, Integer> places, List<String> cells) {}

  private final String stem;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<List<String>, Map<String, Integer>> shapes = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private long cells;

  /** {@code stem} is the name of the file or table. */
  public Sample(String stem) {
    this.stem = stem;
  }

  public static Sample of(String stem, Table table) {
    Sample sample = new Sample(stem);
    Map<String, Integer> places = sample.places(table.header().written());
    table.sample().forEach(row -> sample.lines.add(new Line(places, row.cells())));
    return sample;
  }

  public boolean hasRoom() {
    return cells < MAX_CELLS;
  }

  public void add(List<String> names, List<String> row) {
    lines.add(new Line(shapes.computeIfAbsent(names, this::places), row));
    cells += row.size();
  }

  private Map<String, Integer> places(List<String> names) {
    Map<String, Integer> places = new HashMap<>();
    for (int place = 0; place < names.size(); place++) {
      String written = names.get(place);
      String name = Header.normal(written);
      if (!name.isEmpty() && (columns.size() < MAX_COLUMNS || columns.containsKey(name))) {
        places.putIfAbsent(name, place);
        columns.computeIfAbsent(name, key -> new Column(written, () -> cells(key)));
      }
    }
    return places;
  }

  private @Nullable String[] cells(String name) {
    @Nullable String[] values = new String[lines.size()];
    for (int row = 0; row < values.length; row++) {
      Line line = lines.get(row);
      int place = line.places.getOrDefault(name, Integer.MAX_VALUE);
      String cell = place < line.cells.size() ? Row.value(line.cells.get(place)) : null;
      values[row] =
          cell == null || cell.equals("{}") || IdText.unlisted(cell).isEmpty() ? null : cell;
    }
    return values;
  }

  /** Of all the rows together. */
  public Header header() {
    return new Header(columns.values().stream().map(column -> column.name).toList());
  }

  /** The first few different values of a column. */
  public List<String> examples(String name, int count) {
    Column column = column(name);
    return column == null ? List.of() : column.values().distinct().limit(count).toList();
  }

  @Nullable Column column(String name) {
    return columns.get(Header.normal(name));
  }

  /** In an order that does not depend on the file's. */
  Stream<Column> columns() {
    return columns.values().stream()
        .sorted(
            Comparator.<Column>comparingInt(column -> column.name.length())
                .thenComparing(column -> column.name));
  }

  int rows() {
    return lines.size();
  }

  String stem() {
    return stem;
  }
}
