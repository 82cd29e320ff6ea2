package org.ripplegraph.core.coordination;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Finds every pair that was close twice or more and has a small p-value, without listing all close
 * pairs, of which one viral cascade has a hundred million.
 *
 * <p>A p-value is at least the product of the chances in the cascades where the two were close. So
 * each slot gets a surprise of -ln chance, and only pairs whose surprises add up to -ln ceiling are
 * tested.
 */
final class PairSearch {
  /** Surprises are whole numbers of this part of a unit, rounded up. */
  private static final int GRAIN = 16;

  private final Shares shares;
  private final int[] surprise;

  /** Accounts are ranked from the most active down, and a pair is found from its first. */
  private final int[] byRank;

  private final int[] rankOf;
  private final int[] starts;

  /** By rank: an account's slots, and the cascade of each. */
  private final int[] slots;

  private final int[] cascades;
  private final int[] rankAt;

  /**
   * Each account's summed surprise with the one in hand, on top of {@link #base}; so it needs no
   * clearing.
   */
  private final int[] sums;

  private int base;
  private final IntArrayList candidates = new IntArrayList();

  /** For each cascade, the slot of the account in hand, or -1. */
  private final int[] own;

  private final double[] chances;

  PairSearch(Shares shares) {
    this.shares = shares;
    surprise =
        Arrays.stream(shares.chance)
            .mapToInt(p -> p == 0 ? 0 : 1 + (int) (-GRAIN * Math.log(p)))
            .toArray();
    int[] counts = new int[shares.accounts];
    for (int account : shares.accountAt) {
      counts[account]++;
    }
    byRank = IntStream.range(0, counts.length).filter(account -> counts[account] > 1).toArray();
    IntArrays.mergeSort(byRank, (a, b) -> Integer.compare(counts[b], counts[a]));
    rankOf = new int[counts.length];
    Arrays.fill(rankOf, byRank.length);
    starts = new int[byRank.length + 1];
    for (int rank = 0; rank < byRank.length; rank++) {
      rankOf[byRank[rank]] = rank;
      starts[rank + 1] = starts[rank] + counts[byRank[rank]];
    }
    slots = new int[starts[byRank.length]];
    cascades = new int[slots.length];
    rankAt = new int[surprise.length];
    // The last place takes all who retweeted only once.
    sums = new int[byRank.length + 1];
    own = new int[shares.cascadeStarts.length];
    Arrays.fill(own, -1);
    chances = new double[byRank.length == 0 ? 0 : starts[1]];
  }

  /** How many pairs of accounts could be close twice. */
  double possiblePairs() {
    return byRank.length * (byRank.length - 1.0) / 2;
  }

  /** Gives {@code found} the pairs at or under {@code ceiling}, which may fall meanwhile. */
  void run(int[] accountAt, DoubleSupplier ceiling, Consumer<Pair> found, Runnable checkpoint) {
    int[] next = starts.clone();
    for (int slot = 0; slot < accountAt.length; slot++) {
      int rank = rankOf[accountAt[slot]];
      rankAt[slot] = rank;
      if (rank < byRank.length) {
        cascades[next[rank]] = shares.cascadeAt[slot];
        slots[next[rank]++] = slot;
      }
    }
    for (int rank = 0; rank < byRank.length; rank++) {
      double most = ceiling.getAsDouble();
      findCandidates(
          rank, Math.max(2, (int) (-GRAIN * Math.log(Math.max(most, Double.MIN_NORMAL)))));
      if (rank % 64 == 0) {
        checkpoint.run();
      }
      if (!candidates.isEmpty()) {
        for (int k = starts[rank]; k < starts[rank + 1]; k++) {
          own[cascades[k]] = slots[k];
        }
        for (int k = 0; k < candidates.size(); k++) {
          test(rank, candidates.getInt(k), most, found);
        }
        for (int k = starts[rank]; k < starts[rank + 1]; k++) {
          own[cascades[k]] = -1;
        }
      }
    }
  }

  private void findCandidates(int rank, int needed) {
    candidates.clear();
    long total = 0;
    for (int k = starts[rank]; k < starts[rank + 1]; k++) {
      // No one cascade is enough.
      total += Math.min(needed - 1, surprise[slots[k]]);
    }
    if (total < needed) {
      return;
    }
    if (base + total > Integer.MAX_VALUE) {
      Arrays.fill(sums, 0);
      base = 0;
    }
    int floor = base;
    int goal = floor + needed;
    for (int k = starts[rank]; k < starts[rank + 1]; k++) {
      int add = Math.min(needed - 1, surprise[slots[k]]);
      for (int near = shares.closeFrom[slots[k]], end = shares.closeTo[slots[k]];
          near < end;
          near++) {
        int other = rankAt[near];
        int before = Math.max(floor, sums[other]);
        sums[other] = before + add;
        if (before + add >= goal && before < goal && other > rank && other < byRank.length) {
          candidates.add(other);
        }
      }
    }
    base += (int) total;
  }

  private void test(int rank, int other, double ceiling, Consumer<Pair> found) {
    int common = 0;
    int together = 0;
    double expected = 0;
    for (int k = starts[other]; k < starts[other + 1]; k++) {
      int mine = own[cascades[k]];
      if (mine >= 0) {
        int theirs = slots[k];
        together += theirs >= shares.closeFrom[mine] && theirs < shares.closeTo[mine] ? 1 : 0;
        chances[common] = Math.max(shares.chance[mine], shares.chance[theirs]);
        expected += chances[common++];
      }
    }
    // A count at or under its mean has a tail of a half or more.
    double p =
        together > expected || ceiling >= 0.5 ? PoissonBinomial.tail(chances, common, together) : 1;
    if (p <= ceiling) {
      found.accept(
          new Pair(
              Math.min(byRank[rank], byRank[other]),
              Math.max(byRank[rank], byRank[other]),
              together,
              expected,
              p));
    }
  }
}
