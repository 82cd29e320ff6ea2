package org.ripplegraph.core.coordination;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Whether chance explains how often two accounts were close.
 *
 * <p>People retweet several posts in one sitting, so two strangers who are online together are
 * close in several cascades at once. A trial is therefore a sitting and not a cascade: it succeeds
 * if any of its common cascades is close, with at most the sum of their chances. Either account's
 * sittings give a p-value, and the larger counts.
 */
final class Trials {
  private static final int ABSENT = -1;

  private final Shares shares;
  private final Histories histories;

  /** For each cascade, the entry of the account in hand. */
  private final int[] entryIn;

  private int rank = ABSENT;

  /** For each common cascade: both accounts' entries, whether they are close, and its chance. */
  private final int[] mine;

  private final int[] theirs;
  private final boolean[] close;
  private final double[] chances;
  private int common;

  /** For each sitting, counted from the account's first entry: its trial. */
  private final int[] trialOf;

  private final double[] trials;
  private final boolean[] succeeded;

  Trials(Shares shares, Histories histories) {
    this.shares = shares;
    this.histories = histories;
    entryIn = new int[shares.cascadeStarts.length];
    Arrays.fill(entryIn, ABSENT);
    int most = histories.byRank.length == 0 ? 0 : histories.starts[1];
    mine = new int[most];
    theirs = new int[most];
    close = new boolean[most];
    chances = new double[most];
    trialOf = new int[most];
    Arrays.fill(trialOf, ABSENT);
    trials = new double[most];
    succeeded = new boolean[most];
  }

  /** Takes an account in hand, to be tested against others. */
  void take(int taken) {
    rank = taken;
    for (int entry = histories.starts[rank]; entry < histories.starts[rank + 1]; entry++) {
      entryIn[histories.cascades[entry]] = entry;
    }
  }

  void putBack() {
    for (int entry = histories.starts[rank]; entry < histories.starts[rank + 1]; entry++) {
      entryIn[histories.cascades[entry]] = ABSENT;
    }
  }

  /** The pair, if it was close in two sittings or more and its p-value is at most the ceiling. */
  @Nullable Pair against(int other, double ceiling) {
    common = 0;
    double least = 1;
    for (int entry = histories.starts[other]; entry < histories.starts[other + 1]; entry++) {
      int own = entryIn[histories.cascades[entry]];
      if (own != ABSENT) {
        int a = histories.slots[own];
        int b = histories.slots[entry];
        mine[common] = own;
        theirs[common] = entry;
        close[common] = shares.close(a, b);
        chances[common] = Math.max(shares.chance[a], shares.chance[b]);
        least *= close[common] ? chances[common] : 1;
        common++;
      }
    }
    // Each of these is a lower bound of the p-value, and much cheaper than looking up habits.
    if (least > ceiling * Discoveries.ROUNDING || pValue(other, ceiling) > ceiling) {
      return null;
    }
    int together = 0;
    double expected = 0;
    for (int k = 0; k < common; k++) {
      int a = histories.slots[mine[k]];
      int b = histories.slots[theirs[k]];
      chances[k] = Math.max(chances[k], Math.max(histories.habit(a, b), histories.habit(b, a)));
      together += close[k] ? 1 : 0;
      expected += chances[k];
    }
    double p = pValue(other, ceiling);
    int first = histories.byRank[rank];
    int second = histories.byRank[other];
    return p > ceiling
        ? null
        : new Pair(Math.min(first, second), Math.max(first, second), together, expected, p);
  }

  /** Exact up to the ceiling, and otherwise anything above it. */
  private double pValue(int other, double ceiling) {
    double p = bySittings(mine, histories.starts[rank], ceiling);
    return p > ceiling ? p : Math.max(p, bySittings(theirs, histories.starts[other], ceiling));
  }

  private double bySittings(int[] entries, int first, double ceiling) {
    int count = 0;
    for (int k = 0; k < common; k++) {
      int sitting = histories.sittings[entries[k]] - first;
      if (trialOf[sitting] == ABSENT) {
        trials[count] = 0;
        succeeded[count] = false;
        trialOf[sitting] = count++;
      }
      int trial = trialOf[sitting];
      trials[trial] = Math.min(1, trials[trial] + chances[k]);
      succeeded[trial] |= close[k];
    }
    for (int k = 0; k < common; k++) {
      trialOf[histories.sittings[entries[k]] - first] = ABSENT;
    }
    int successes = 0;
    double mean = 0;
    for (int trial = 0; trial < count; trial++) {
      successes += succeeded[trial] ? 1 : 0;
      mean += trials[trial];
    }
    // A count at or under its mean has a tail of a half or more.
    return successes < 2 || (successes <= mean && ceiling < 0.5)
        ? Double.POSITIVE_INFINITY
        : PoissonBinomial.tail(trials, count, successes);
  }
}
