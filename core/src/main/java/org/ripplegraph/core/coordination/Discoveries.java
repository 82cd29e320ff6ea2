package org.ripplegraph.core.coordination;

import it.unimi.dsi.fastutil.doubles.DoubleComparators;
import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ripplegraph.core.sides.Parts;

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
  static final double ROUNDING = 1 + 1e-9;

  private final Pairs pairs = new Pairs();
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
    search.run(shares.accountAt, ceiling, pairs::add, checkpoint);
    pairs.sortByEvidence();

    // How many shuffled pairs did as well as each true one, and no better one.
    int[] matched = new int[pairs.size() + 1];
    while (!lowest.isEmpty()) {
      matched[place(lowest.dequeueDouble())]++;
    }
    // The counts only grow, so the cut only falls, and each shuffle need look no further than it.
    keepPassing(matched);
    int needed = beyondDoubt(shares.accounts) ? 1 : shuffles;
    for (int done = 1; done < needed && !pairs.isEmpty(); done++) {
      double cut = pairs.pValue(pairs.size() - 1) * ROUNDING;
      search.run(
          shares.shuffled(random), () -> cut, pair -> matched[place(pair.pValue())]++, checkpoint);
      keepPassing(matched);
    }
    pairs.keep(inGroupsThatStandAlone(k -> matched[k], shares.accounts));
    return pairs;
  }

  /** Whether every pair would stay, whatever the shuffles gave. */
  private boolean beyondDoubt(int accounts) {
    int count = pairs.size();
    return count > 0
        && passes(pairs.pValue(count - 1), Long.MAX_VALUE / 2, count)
        && IntStream.range(0, count)
            .allMatch(inGroupsThatStandAlone(k -> Integer.MAX_VALUE, accounts));
  }

  /** The first of the pairs whose p-value is not below {@code p}. */
  private int place(double p) {
    int low = 0;
    int high = pairs.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pairs.pValue(middle) * ROUNDING < p) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void keepPassing(int[] matched) {
    int count = pairs.size();
    long total = Arrays.stream(matched, 0, count).asLongStream().sum();
    while (count > 0 && !passes(pairs.pValue(count - 1), total, count)) {
      total -= matched[--count];
    }
    pairs.keepFirst(count);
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
  private IntPredicate inGroupsThatStandAlone(IntUnaryOperator matched, int accounts) {
    Parts parts = Group.parts(accounts, pairs);
    IntUnaryOperator partOf = k -> parts.lowest(pairs.get(k).account());
    int[] seen = new int[accounts];
    int groups = 0;
    long inShuffles = 0;
    BitSet standing = new BitSet();
    int standingUpTo = 0;
    for (int k = 0; k < pairs.size() && pairs.pValue(k) <= fdr; k++) {
      int part = partOf.applyAsInt(k);
      groups += seen[part]++ == 0 ? 1 : 0;
      inShuffles += matched.applyAsInt(k);
      if (passes(pairs.pValue(k), inShuffles, groups)) {
        standingUpTo = k + 1;
      }
      if (passes(pairs.pValue(k), inShuffles, groups - 1 + seen[part])) {
        standing.set(part);
      }
    }
    IntStream.range(0, standingUpTo).map(partOf).forEach(standing::set);
    return k -> standing.get(partOf.applyAsInt(k));
  }
}
