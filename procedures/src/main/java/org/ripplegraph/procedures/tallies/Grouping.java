package org.ripplegraph.procedures.tallies;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;

/** Nodes in groups that agree on some fields. */
final class Grouping {
  /** By a node's place: its group. */
  final int[] groups;

  /** By group: the first of its nodes, and their number. */
  final IntArrayList firsts = new IntArrayList();

  final long[] sizes;

  Grouping(int[] nodes, List<Field> fields) {
    groups = new int[nodes.length];
    for (Field field : fields) {
      divide(nodes, field);
    }
    for (int k = 0; k < nodes.length; k++) {
      if (groups[k] == firsts.size()) {
        firsts.add(nodes[k]);
      }
    }
    sizes = new long[firsts.size()];
    for (int group : groups) {
      sizes[group]++;
    }
  }

  private void divide(int[] nodes, Field field) {
    Long2IntOpenHashMap values = new Long2IntOpenHashMap();
    Long2IntOpenHashMap parts = new Long2IntOpenHashMap();
    long lastCell = 0;
    int lastGroup = -1;
    int part = 0;
    for (int k = 0; k < nodes.length; k++) {
      long cell = field.cell(nodes[k]);
      // Neighbours are mostly alike.
      if (cell != lastCell || groups[k] != lastGroup) {
        lastCell = cell;
        lastGroup = groups[k];
        part = numberOf((long) lastGroup << Integer.SIZE | numberOf(cell, values), parts);
      }
      groups[k] = part;
    }
  }

  private static int numberOf(long key, Long2IntOpenHashMap numbers) {
    int number = numbers.getOrDefault(key, numbers.size());
    if (number == numbers.size()) {
      numbers.put(key, number);
    }
    return number;
  }
}
