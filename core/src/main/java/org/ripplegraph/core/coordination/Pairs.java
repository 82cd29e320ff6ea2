package org.ripplegraph.core.coordination;

import it.unimi.dsi.fastutil.Arrays;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.ripplegraph.core.Problem;

/**
 * A list of pairs, packed into blocks of numbers. A group of some thousands has millions of pairs,
 * which would not fit a small heap as objects, nor in an array that is copied as it grows.
 */
final class Pairs extends AbstractList<Pair> {
  private static final int BLOCK = 1 << 12;

  /** A pair's numbers. The bits of a p-value sort as it does. */
  private static final int P_VALUE = 0;

  private static final int ACCOUNTS = 1;
  private static final int TOGETHER = 2;
  private static final int EXPECTED = 3;
  private static final int WIDTH = 4;

  /** Leaves half of the heap to others. */
  private static final long MOST =
      Math.min(
          Integer.MAX_VALUE - BLOCK, Runtime.getRuntime().maxMemory() / (2L * WIDTH * Long.BYTES));

  private final List<long[]> blocks = new ArrayList<>();
  private int size;

  @Override
  public boolean add(Pair pair) {
    if (size >= MOST) {
      throw new Problem(
          "More pairs of accounts retweet together than the heap can hold. Use a shorter window, or"
              + " a larger heap.");
    }
    if (size == blocks.size() * BLOCK) {
      blocks.add(new long[WIDTH * BLOCK]);
    }
    write(size, P_VALUE, Double.doubleToLongBits(pair.pValue()));
    write(size, ACCOUNTS, (long) pair.account() << 32 | pair.other());
    write(size, TOGETHER, pair.together());
    write(size++, EXPECTED, Double.doubleToLongBits(pair.expected()));
    return true;
  }

  @Override
  public Pair get(int k) {
    long accounts = read(Objects.checkIndex(k, size), ACCOUNTS);
    return new Pair(
        (int) (accounts >> 32),
        (int) accounts,
        (int) read(k, TOGETHER),
        Double.longBitsToDouble(read(k, EXPECTED)),
        pValue(k));
  }

  @Override
  public int size() {
    return size;
  }

  double pValue(int k) {
    return Double.longBitsToDouble(read(k, P_VALUE));
  }

  /** From the smallest p-value up, and then by account. */
  void sortByEvidence() {
    Arrays.quickSort(
        0,
        size,
        (a, b) -> {
          int key = read(a, P_VALUE) == read(b, P_VALUE) ? ACCOUNTS : P_VALUE;
          return Long.compare(read(a, key), read(b, key));
        },
        this::swap);
  }

  void keepFirst(int count) {
    size = count;
  }

  /** Keeps the pairs at these places, in their order. */
  void keep(IntPredicate place) {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      if (place.test(k)) {
        swap(kept++, k);
      }
    }
    size = kept;
  }

  private void swap(int a, int b) {
    for (int field = 0; field < WIDTH; field++) {
      long first = read(a, field);
      write(a, field, read(b, field));
      write(b, field, first);
    }
  }

  private long read(int k, int field) {
    return blocks.get(k / BLOCK)[k % BLOCK * WIDTH + field];
  }

  private void write(int k, int field, long value) {
    blocks.get(k / BLOCK)[k % BLOCK * WIDTH + field] = value;
  }
}
