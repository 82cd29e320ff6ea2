package org.ripplegraph.core;

import java.util.Arrays;

/**
 * Sorts indices by their keys, from the lowest digit up. The keys move with their indices, so
 * memory is read in order. Fastutil's indirect sorts fetch each key from all over it.
 */
public final class RadixOrder {
  private RadixOrder() {}

  /**
   * The indices from the least key to the greatest, equal ones in order. It overwrites the keys.
   */
  public static int[] of(long[] keys) {
    int[] order = new int[keys.length];
    long varying = 0;
    for (int k = 0; k < keys.length; k++) {
      order[k] = k;
      // Digits have no sign.
      keys[k] ^= Long.MIN_VALUE;
      varying |= keys[k] ^ keys[0];
    }
    int digits = keys.length < 1 << 16 ? 1 << 8 : 1 << 11;
    long[][] keysBy = {keys, new long[keys.length]};
    int[][] orderBy = {order, new int[keys.length]};
    int[] starts = new int[digits + 1];
    int turn = 0;
    for (; varying != 0; turn ^= 1) {
      int shift = Long.numberOfTrailingZeros(varying);
      findStarts(keysBy[turn], shift, starts);
      deal(keysBy[turn], orderBy[turn], shift, starts, keysBy[turn ^ 1], orderBy[turn ^ 1]);
      varying &= ~((digits - 1L) << shift);
    }
    return orderBy[turn];
  }

  private static void findStarts(long[] keys, int shift, int[] starts) {
    int mask = starts.length - 2;
    Arrays.fill(starts, 0);
    for (long key : keys) {
      starts[((int) (key >>> shift) & mask) + 1]++;
    }
    for (int digit = 0; digit <= mask; digit++) {
      starts[digit + 1] += starts[digit];
    }
  }

  private static void deal(
      long[] keys, int[] order, int shift, int[] starts, long[] nextKeys, int[] nextOrder) {
    int mask = starts.length - 2;
    for (int k = 0; k < keys.length; k++) {
      int place = starts[(int) (keys[k] >>> shift) & mask]++;
      nextKeys[place] = keys[k];
      nextOrder[place] = order[k];
    }
  }
}
