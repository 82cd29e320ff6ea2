package org.ripplegraph.core.sides;

import java.util.Arrays;

/** The connected parts of a graph, whose edges come one by one. */
public final class Parts {
  private final int[] parent;

  public Parts(int nodes) {
    parent = new int[nodes];
    Arrays.setAll(parent, node -> node);
  }

  /** For each node, the lowest node that edges join it to. */
  public static int[] of(int nodes, int[] from, int[] to) {
    Parts parts = new Parts(nodes);
    for (int k = 0; k < from.length; k++) {
      parts.join(from[k], to[k]);
    }
    Arrays.setAll(parts.parent, parts::lowest);
    return parts.parent;
  }

  public void join(int node, int other) {
    int a = lowest(node);
    int b = lowest(other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** The lowest node that edges so far join this one to. */
  public int lowest(int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
