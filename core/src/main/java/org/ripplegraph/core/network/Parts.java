package org.ripplegraph.core.network;

import java.util.Arrays;

/** The connected parts of a graph. */
public final class Parts {
  private Parts() {}

  /** For each node, the lowest node that edges join it to. */
  public static int[] of(int nodes, int[] from, int[] to) {
    int[] parent = new int[nodes];
    Arrays.setAll(parent, node -> node);
    for (int k = 0; k < from.length; k++) {
      int a = root(parent, from[k]);
      int b = root(parent, to[k]);
      parent[Math.max(a, b)] = Math.min(a, b);
    }
    Arrays.setAll(parent, node -> parent[parent[node]]);
    return parent;
  }

  private static int root(int[] parent, int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
