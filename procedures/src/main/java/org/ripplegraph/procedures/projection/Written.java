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
  private static final double NEAR = 0.01;

  private final Projection projection;

  public Written(Projection projection, Column... columns) {
    this.projection = projection;
    Stream.of(columns).forEach(projection::get);
  }

  public boolean differs(int node, Column column, @Nullable Object value) {
    return projection.get(column).get(node) != projection.cell(column, value);
  }

  /**
   * Whether a number is stored that is within a hundredth of this one: of its size, or of 1 if that
   * is more.
   */
  public boolean isNear(int node, Column column, double value) {
    return Math.abs(projection.get(column).number(node) - value) <= NEAR * Math.max(1, value);
  }

  public boolean has(int node, Column column) {
    return projection.get(column).has(node);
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
