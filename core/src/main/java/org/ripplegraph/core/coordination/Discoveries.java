package org.ripplegraph.core.coordination;

import it.unimi.dsi.fastutil.doubles.DoubleComparators;
import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.ripplegraph.core.Problem;

/** The pairs that are left once the expected share of false ones is held to a rate. */
public final class Discoveries {
  /**
   * No cut is tried that one shuffle passes more often than this. That can only leave pairs out.
   */
  private static final int MOST_FALSE = 5000;

  /**
   * Added to the shuffles' count, since a count of none is still compatible with a rate of three.
   */
  private static final int DOUBT = 3;

  private static final long WORK = 10_000_000_000L;
  private static final int BYTES_PER_PAIR = 200;
  private static final double ROUNDING = 1 + 1e-9;

  private final List<Pair> pairs = new ArrayList<>();
  private final PairSearch search;
  private final double fdr;
  private final int shuffles;

  private Discoveries(Shares shares, double fdr) {
    this.fdr = fdr;
    search = new PairSearch(shares);
    shuffles = (int) Math.max(4, Math.min(199, WORK / (1 + shares.work())));
  }

  /** From the smallest p-value up. */
  public static List<Pair> of(Shares shares, double fdr, long seed, Runnable checkpoint) {
    return new Discoveries(shares, fdr).find(shares, new SplittableRandom(seed), checkpoint);
  }

  private List<Pair> find(Shares shares, SplittableRandom random, Runnable checkpoint) {
    DoubleHeapPriorityQueue lowest =
        new DoubleHeapPriorityQueue(DoubleComparators.OPPOSITE_COMPARATOR);
    DoubleSupplier ceiling =
        () -> lowest.size() < MOST_FALSE ? 1 : Math.nextDown(lowest.firstDouble());
    search.run(
        shares.shuffled(random),
        ceiling,
        pair -> {
          lowest.enqueue(pair.pValue());
          if (lowest.size() > MOST_FALSE) {
            lowest.dequeueDouble();
          }
        },
        checkpoint);
    search.run(shares.accountAt, ceiling, this::add, checkpoint);
    pairs.sort(
        Comparator.comparingDouble(Pair::pValue)
            .thenComparingInt(Pair::account)
            .thenComparingInt(Pair::other));
    double[] values = pairs.stream().mapToDouble(Pair::pValue).toArray();

    // How many shuffled pairs did as well as each true one, and no better one.
    long[] matched = new long[values.length + 1];
    while (!lowest.isEmpty()) {
      matched[place(values, lowest.dequeueDouble())]++;
    }
    // The counts only grow, so the cut only falls, and each shuffle need look no further than it.
    int kept = passing(values, matched, values.length);
    for (int done = 1; done < shuffles && kept > 0; done++) {
      double cut = values[kept - 1] * ROUNDING;
      search.run(
          shares.shuffled(random),
          () -> cut,
          pair -> matched[place(values, pair.pValue())]++,
          checkpoint);
      kept = passing(values, matched, kept);
    }
    Arrays.parallelPrefix(matched, Long::sum);
    return inGroupsThatStandAlone(pairs.subList(0, kept), matched, shares.accounts);
  }

  private void add(Pair pair) {
    if (pairs.size() > Runtime.getRuntime().maxMemory() / BYTES_PER_PAIR) {
      throw new Problem(
          "More pairs of accounts retweet together than the heap can hold. Use a shorter window, or"
              + " a larger heap.");
    }
    pairs.add(pair);
  }

  /** The first of the sorted values that is not below {@code p}. */
  private static int place(double[] values, double p) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] * ROUNDING < p) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int passing(double[] values, long[] matched, int atMost) {
    int kept = 0;
    long total = 0;
    for (int count = 1; count <= atMost; count++) {
      total += matched[count - 1];
      if (passes(values[count - 1], total, count)) {
        kept = count;
      }
    }
    return kept;
  }

  /**
   * By the shuffles; or, for evidence beyond what a few of them resolve, by Benjamini and
   * Hochberg's rule over all possible pairs.
   */
  private boolean passes(double p, long inShuffles, int count) {
    return fdr >= 1
        || inShuffles + DOUBT <= fdr * count * shuffles
        || p * search.possiblePairs() <= fdr * count;
  }

  /**
   * One large group would license many false pairs, each of which then looks like a group. So every
   * group has to pass again, with each other group counted as one pair, and by a pair whose own
   * p-value is within the rate.
   */
  private List<Pair> inGroupsThatStandAlone(List<Pair> passed, long[] matchedUpTo, int accounts) {
    int[] parts = Circle.parts(accounts, passed);
    int[] seen = new int[accounts];
    int groups = 0;
    BitSet standing = new BitSet();
    int standingUpTo = 0;
    for (int k = 0; k < passed.size() && passed.get(k).pValue() <= fdr; k++) {
      int part = parts[passed.get(k).account()];
      groups += seen[part]++ == 0 ? 1 : 0;
      if (passes(passed.get(k).pValue(), matchedUpTo[k], groups)) {
        standingUpTo = k + 1;
      }
      if (passes(passed.get(k).pValue(), matchedUpTo[k], groups - 1 + seen[part])) {
        standing.set(part);
      }
    }
    passed.subList(0, standingUpTo).forEach(pair -> standing.set(parts[pair.account()]));
    return passed.stream().filter(pair -> standing.get(parts[pair.account()])).toList();
  }
}
