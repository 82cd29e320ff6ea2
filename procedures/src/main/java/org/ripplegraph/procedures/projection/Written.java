package org.ripplegraph.procedures.projection;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;

/**
 * Some properties as the projection has them, so that only what differs is written. Any thread may
 * use it.
 */
public final class Written {
  private final Projection projection;

  public Written(Projection projection, Column... columns) {
    this.projection = projection;
    Stream.of(columns).forEach(projection::get);
  }

  public boolean differs(int node, Column column, @Nullable Object value) {
    return projection.get(column).get(node) != projection.cell(column, value);
  }

  /** Says whether it wrote. */
  public boolean update(GuardedGraph graph, int node, Column column, @Nullable Object value) {
    boolean differs = differs(node, column, value);
    if (differs) {
      Nodes.set(graph.numbered(node), column.key, value);
    }
    return differs;
  }
}
