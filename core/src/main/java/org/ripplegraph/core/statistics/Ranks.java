package org.ripplegraph.core.statistics;

import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.RadixOrder;

/**
 * Order statistics and correlations on primitive arrays, which hold a value for millions of users.
 */
public final class Ranks {
  private Ranks() {}

  /** The indices of {@code values} from least to greatest. */
  public static int[] order(double[] values) {
    long[] keys = new long[values.length];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToLongBits(values[i]);
      keys[i] = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
    return RadixOrder.of(keys);
  }

  /** Ranks from 1, with ties sharing their mean rank. */
  public static double[] midRanks(double[] values) {
    int[] order = order(values);
    double[] ranks = new double[values.length];
    int from = 0;
    while (from < order.length) {
      int to = from + 1;
      while (to < order.length && values[order[to]] == values[order[from]]) {
        to++;
      }
      for (int k = from; k < to; k++) {
        ranks[order[k]] = (from + to + 1) / 2.0;
      }
      from = to;
    }
    return ranks;
  }

  /** Places from 1 for the greatest, with ties sharing the best. */
  public static int[] fromTheTop(double[] values) {
    int[] order = order(values);
    int[] places = new int[values.length];
    for (int k = order.length - 1; k >= 0; k--) {
      boolean tied = k + 1 < order.length && values[order[k]] == values[order[k + 1]];
      places[order[k]] = tied ? places[order[k + 1]] : order.length - k;
    }
    return places;
  }

  /** The quantile of sorted values, interpolated as R and numpy do by default. */
  public static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] + (place - below) * (sorted[above] - sorted[below]);
  }

  /** Pearson's r, or null for fewer than three pairs or a constant. */
  public static @Nullable Double pearson(double[] x, double[] y) {
    double r = x.length < 3 ? Double.NaN : new PearsonsCorrelation().correlation(x, y);
    return Double.isFinite(r) ? r : null;
  }

  public static @Nullable Double spearman(double[] x, double[] y) {
    return pearson(midRanks(x), midRanks(y));
  }

  /** The chance that a positive scores above a negative, ties counting half; NaN without both. */
  public static double auc(double[] scores, boolean[] positive) {
    double[] ranks = midRanks(scores);
    double sum = 0;
    double positives = 0;
    for (int i = 0; i < ranks.length; i++) {
      if (positive[i]) {
        sum += ranks[i];
        positives++;
      }
    }
    return (sum - positives * (positives + 1) / 2) / (positives * (ranks.length - positives));
  }
}
