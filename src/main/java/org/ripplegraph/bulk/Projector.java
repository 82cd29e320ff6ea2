package org.ripplegraph.bulk;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.neo4j.graphdb.Direction;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Columns;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/**
 * Fills a projection from the nodes and edges on their way to the batch importer, which saves
 * reading them back.
 */
final class Projector {
  private static final Map<Labels, Map<String, List<Column>>> PROPERTIES =
      Column.ALL.stream()
          .filter(column -> column.edge == null)
          .collect(
              Collectors.groupingBy(
                  column -> column.label, Collectors.groupingBy(column -> column.key)));
  private static final Map<Edges, Column> EDGES = new EnumMap<>(Edges.class);

  static {
    Column.ALL.stream()
        .filter(column -> column.edge != null)
        .forEach(column -> EDGES.put(column.edge, column));
  }

  private final Columns columns;
  private Map<String, List<Column>> wanted = Map.of();
  private int node;

  /** Each thread needs its own, and its own {@link Cells#PAGE pages} of nodes. */
  Projector(Columns columns) {
    this.columns = columns;
  }

  void node(long number, Labels label) {
    node = (int) number;
    wanted = PROPERTIES.getOrDefault(label, Map.of());
    property("", true);
  }

  void property(String key, Object value) {
    for (Column column : wanted.getOrDefault(key, List.of())) {
      columns.get(column).set(node, columns.cell(column, value));
    }
  }

  void edge(long from, Edges type, long to) {
    wanted = Map.of();
    Column column = EDGES.get(type);
    if (column == Column.START) {
      // It comes with its original, and so from any thread.
      synchronized (columns) {
        add(column, from, to);
      }
    } else if (column != null) {
      add(column, from, to);
    }
  }

  private void add(Column column, long from, long to) {
    boolean outward = column.direction == Direction.OUTGOING;
    int own = (int) (outward ? from : to);
    Cells cells = columns.get(column);
    cells.set(own, columns.withEdge(column, cells.get(own), (int) (outward ? to : from)));
  }
}
