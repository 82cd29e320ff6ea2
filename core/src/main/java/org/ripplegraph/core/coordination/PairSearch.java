package org.ripplegraph.core.coordination;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.ripplegraph.core.Threads;

/**
 * Finds every pair that was close in two sittings or more and has a small p-value, without listing
 * all close pairs, of which one viral cascade has a hundred million.
 *
 * <p>A p-value is at least the product of the chances in the cascades where the two were close. So
 * each slot gets a surprise of -ln chance, and only pairs whose surprises add up to -ln ceiling are
 * tested. A pair is found from its more active account.
 */
final class PairSearch {
  /** Surprises are whole numbers of this part of a unit, rounded up. */
  private static final int GRAIN = 16;

  /** Searching fewer neighbours than this costs less than testing more candidates. */
  private static final int CROWDED = 100;

  private static final int AT_A_TIME = 16;
  private static final int WORTH_THREADS = 2000;

  private final Object turns = new Object();
  private final Shares shares;
  private final Histories histories;

  private final int ranks;
  private final int[] surprise;

  PairSearch(Shares shares) {
    this.shares = shares;
    histories = new Histories(shares);

    ranks = histories.byRank.length;
    surprise =
        Arrays.stream(shares.chance)
            .mapToInt(p -> p == 0 ? 0 : 1 + (int) (-GRAIN * Math.log(p)))
            .toArray();
  }

  /** How many pairs of accounts could be close twice. */
  double possiblePairs() {
    return ranks * (ranks - 1.0) / 2;
  }

  /**
   * Gives {@code found} the pairs at or under {@code ceiling}, which may fall meanwhile. They come
   * in no order, from several threads that take turns.
   */
  void run(int[] accountAt, DoubleSupplier ceiling, Consumer<Pair> found, Runnable checkpoint) {
    histories.fill(accountAt);
    AtomicInteger next = new AtomicInteger();
    Runnable search =
        () -> {
          Worker worker = new Worker();
          try {
            for (int from = next.getAndAdd(AT_A_TIME);
                from < ranks;
                from = next.getAndAdd(AT_A_TIME)) {
              checkpoint.run();
              for (int rank = from; rank < Math.min(ranks, from + AT_A_TIME); rank++) {
                worker.search(rank, ceiling, found);
              }
            }
          } finally {
            // After a failure, the others stop too.
            next.set(ranks);
          }
        };
    if (ranks < WORTH_THREADS) {
      search.run();
    } else {
      Threads.onAllCores("coordination", search);
    }
  }

  private final class Worker {
    private final Trials trials = new Trials(shares, histories);

    /**
     * Each account's summed surprise with the one in hand, on top of {@link #base}; so it needs no
     * clearing.
     */
    private final int[] sums = new int[ranks + 1];

    private int base;
    private final IntArrayList candidates = new IntArrayList();

    /** The entries of the account in hand in which everyone is taken to be close. */
    private final BitSet granted = new BitSet();

    /** Their surprises, by their cascades' bits; and those bits. */
    private final int[] grantedBy = new int[Long.SIZE];

    private long grantedBits;

    void search(int rank, DoubleSupplier ceiling, Consumer<Pair> found) {
      double most;
      synchronized (turns) {
        most = ceiling.getAsDouble();
      }
      findCandidates(
          rank, Math.max(2, (int) (-GRAIN * Math.log(Math.max(most, Double.MIN_NORMAL)))));
      if (!candidates.isEmpty()) {
        trials.take(rank);
        for (int k = 0; k < candidates.size(); k++) {
          Pair pair = trials.against(candidates.getInt(k), most);
          if (pair != null) {
            synchronized (turns) {
              found.accept(pair);
            }
          }
        }
        trials.putBack();
      }
    }

    private void findCandidates(int rank, int needed) {
      candidates.clear();
      int from = histories.starts[rank];
      int to = histories.starts[rank + 1];
      int[] slots = histories.slots;
      int[] rankAt = histories.rankAt;
      long total = 0;
      for (int k = from; k < to; k++) {
        // No one cascade is enough.
        total += Math.min(needed - 1, surprise[slots[k]]);
      }
      if (total < needed || histories.sittings[to - 1] == from) {
        return;
      }
      if (base + total > Integer.MAX_VALUE) {
        Arrays.fill(sums, 0);
        base = 0;
      }
      int floor = base;
      int goal = floor + needed - grantCrowded(from, to, needed * 2 / 3);
      for (int k = from; k < to; k++) {
        if (granted.get(k - from)) {
          continue;
        }
        int add = Math.min(needed - 1, surprise[slots[k]]);
        for (int near = shares.closeFrom[slots[k]], end = shares.closeTo[slots[k]];
            near < end;
            near++) {
          int other = rankAt[near];
          int before = Math.max(floor, sums[other]);
          sums[other] = before + add;
          if (before + add >= goal && before < goal && other > rank && other < ranks) {
            candidates.add(other);
          }
        }
      }
      keepReaching(floor + needed);
      base += (int) total;
    }

    /**
     * Takes back what was granted in cascades that a candidate is not in. That leaves out most,
     * without a look at their entries.
     */
    private void keepReaching(int goal) {
      int[] all = candidates.elements();
      int kept = 0;
      for (int k = 0; k < candidates.size(); k++) {
        long sum = sums[all[k]];
        for (long bits = histories.sketches[all[k]] & grantedBits; bits != 0; bits &= bits - 1) {
          sum += grantedBy[Long.numberOfTrailingZeros(bits)];
        }
        all[kept] = all[k];
        kept += sum >= goal ? 1 : 0;
      }
      candidates.size(kept);
    }

    /**
     * Nearly all the work is in an account's few most crowded slots, which surprise the least. They
     * need no search if their surprise is granted to everyone. Returns how much that is.
     */
    private int grantCrowded(int from, int to, int most) {
      granted.clear();
      Arrays.fill(grantedBy, 0);
      grantedBits = 0;
      int sum = 0;
      while (true) {
        int best = -1;
        int crowd = CROWDED;
        for (int k = from; k < to; k++) {
          int slot = histories.slots[k];
          int close = shares.closeTo[slot] - shares.closeFrom[slot];
          if (close > crowd && sum + surprise[slot] <= most && !granted.get(k - from)) {
            best = k;
            crowd = close;
          }
        }
        if (best < 0) {
          return sum;
        }
        granted.set(best - from);
        int bit = Histories.bit(histories.cascades[best]);
        grantedBy[bit] += surprise[histories.slots[best]];
        grantedBits |= 1L << bit;
        sum += surprise[histories.slots[best]];
      }
    }
  }
}
