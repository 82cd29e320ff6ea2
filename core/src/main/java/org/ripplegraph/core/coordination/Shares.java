package org.ripplegraph.core.coordination;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Each account's first retweet in each cascade. A slot is one of them: slots run cascade by
 * cascade, in order of time.
 */
public final class Shares {
  /** Takes one cascade after another. */
  public static final class Builder {
    private final int[] lastSeenIn;
    private final IntArrayList starts = IntArrayList.of(0);
    private final IntArrayList accounts = new IntArrayList();
    private final LongArrayList times = new LongArrayList();

    public Builder(int accounts) {
      lastSeenIn = new int[accounts];
    }

    /** Takes a cascade's retweets in any order. */
    public void add(int[] retweeters, long[] nanos) {
      int[] order = new int[retweeters.length];
      Arrays.setAll(order, i -> i);
      IntArrays.unstableSort(
          order,
          (a, b) ->
              nanos[a] != nanos[b]
                  ? Long.compare(nanos[a], nanos[b])
                  : Integer.compare(retweeters[a], retweeters[b]));
      for (int i : order) {
        if (lastSeenIn[retweeters[i]] != starts.size()) {
          lastSeenIn[retweeters[i]] = starts.size();
          accounts.add(retweeters[i]);
          times.add(nanos[i]);
        }
      }
      starts.add(accounts.size());
    }

    public Shares build(long windowNanos) {
      return new Shares(this, windowNanos);
    }
  }

  final int accounts;
  final int[] accountAt;
  final int[] cascadeStarts;
  final int[] cascadeAt;

  /**
   * The slots within the window of each, itself included: from the first, up to but without the
   * second.
   */
  final int[] closeFrom;

  final int[] closeTo;

  /** The share of the cascade's other slots that are close to each. */
  final double[] chance;

  private Shares(Builder given, long window) {
    accounts = given.lastSeenIn.length;
    accountAt = given.accounts.toIntArray();
    cascadeStarts = given.starts.toIntArray();
    long[] times = given.times.elements();
    cascadeAt = new int[accountAt.length];
    closeFrom = new int[accountAt.length];
    closeTo = new int[accountAt.length];
    chance = new double[accountAt.length];
    for (int cascade = 0; cascade + 1 < cascadeStarts.length; cascade++) {
      int first = cascadeStarts[cascade];
      int end = cascadeStarts[cascade + 1];
      int from = first;
      int to = first;
      for (int slot = first; slot < end; slot++) {
        while (times[slot] - times[from] > window) {
          from++;
        }
        while (to < end && times[to] - times[slot] <= window) {
          to++;
        }
        cascadeAt[slot] = cascade;
        closeFrom[slot] = from;
        closeTo[slot] = to;
        chance[slot] = (to - from - 1.0) / Math.max(1, end - first - 1);
      }
    }
  }

  /** Who would be in each slot if every cascade's times were dealt anew among its retweeters. */
  int[] shuffled(SplittableRandom random) {
    int[] dealt = accountAt.clone();
    for (int slot = 0; slot < dealt.length; slot++) {
      IntArrays.swap(dealt, slot, random.nextInt(cascadeStarts[cascadeAt[slot]], slot + 1));
    }
    return dealt;
  }

  /** About how many steps one search for pairs takes. */
  long work() {
    long work = 0;
    for (int slot = 0; slot < accountAt.length; slot++) {
      work += 20 + (closeTo[slot] - closeFrom[slot]) / 2;
    }
    return work;
  }
}
