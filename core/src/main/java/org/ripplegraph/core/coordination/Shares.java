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
  /** The author of an original that has none. */
  public static final int NOBODY = -1;

  /** Takes one cascade after another. */
  public static final class Builder {
    private final int[] lastSeenIn;
    private final IntArrayList starts = IntArrayList.of(0);
    private final IntArrayList accounts = new IntArrayList();
    private final LongArrayList times = new LongArrayList();
    private final IntArrayList authors = new IntArrayList();
    private final LongArrayList posted = new LongArrayList();

    public Builder(int accounts) {
      lastSeenIn = new int[accounts];
    }

    /** Takes an original's author and time, and its retweets in any order. */
    public void add(int author, long postedNanos, int[] retweeters, long[] nanos) {
      authors.add(author);
      posted.add(postedNanos);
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

    public Shares build(long windowNanos, long sittingNanos) {
      return new Shares(this, windowNanos, sittingNanos);
    }
  }

  final int accounts;
  final int[] accountAt;
  final int[] cascadeStarts;
  final int[] cascadeAt;
  final long[] timeAt;
  final long window;
  final long sitting;
  private final int[] authors;
  private final long[] posted;

  /**
   * The slots within the window of each, itself included: from the first, up to but without the
   * second.
   */
  final int[] closeFrom;

  final int[] closeTo;

  /** The share of the cascade's other slots that are close to each. */
  final double[] chance;

  private Shares(Builder given, long window, long sitting) {
    this.window = window;
    this.sitting = sitting;
    authors = given.authors.toIntArray();
    posted = given.posted.toLongArray();
    accounts = given.lastSeenIn.length;
    accountAt = given.accounts.toIntArray();
    cascadeStarts = given.starts.toIntArray();
    timeAt = given.times.toLongArray();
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
        while (timeAt[slot] - timeAt[from] > window) {
          from++;
        }
        while (to < end && timeAt[to] - timeAt[slot] <= window) {
          to++;
        }
        cascadeAt[slot] = cascade;
        closeFrom[slot] = from;
        closeTo[slot] = to;
        chance[slot] = (to - from - 1.0) / Math.max(1, end - first - 1);
      }
    }
  }

  boolean close(int slot, int other) {
    return other >= closeFrom[slot] && other < closeTo[slot];
  }

  /** Whose post it passes on. */
  int retweeted(int slot) {
    return authors[cascadeAt[slot]];
  }

  /** How long after the post it came. */
  long delay(int slot) {
    return timeAt[slot] - posted[cascadeAt[slot]];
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
