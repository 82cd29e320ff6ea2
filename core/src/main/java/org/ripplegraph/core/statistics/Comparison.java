package org.ripplegraph.core.statistics;

import static org.ripplegraph.core.statistics.Ratio.finite;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.inference.TTest;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.UserInfluence;

/**
 * Two groups' means, their ratio with a 95% interval, and two-sided tests. A figure that cannot be
 * had is null, and {@code note} says why.
 */
public record Comparison(
    int sizeA,
    int sizeB,
    @Nullable Double meanA,
    @Nullable Double meanB,
    @Nullable Double ratio,
    @Nullable Double ratioLow,
    @Nullable Double ratioHigh,
    @Nullable Double welchP,
    @Nullable Double mannWhitneyP,
    @Nullable String note) {
  public static final int MIN_GROUP = 5;

  /**
   * Sorts both groups, so that the result depends on the seed and not on their order. The interval
   * and the p-values allow for the number of {@code tests} that it is one of.
   */
  public static Comparison of(double[] a, double[] b, long seed, int tests) {
    double meanA = UserInfluence.mean(a, 0, a.length);
    double meanB = UserInfluence.mean(b, 0, b.length);
    if (a.length < MIN_GROUP || b.length < MIN_GROUP) {
      return new Comparison(
          a.length,
          b.length,
          a.length == 0 ? null : meanA,
          b.length == 0 ? null : meanB,
          null,
          null,
          null,
          null,
          null,
          "too few users: each group needs at least " + MIN_GROUP);
    }
    Ratio ratio = Ratio.ofMeans(a, b, seed, tests);
    Double high = finite(ratio.high());
    boolean constant = a[0] == a[a.length - 1] && b[0] == b[b.length - 1];
    String note =
        meanB == 0
            ? "no ratio: the second group's mean is 0"
            : high == null
                ? "no upper bound: too much of the second group is 0"
                : constant ? "no t-test: neither group varies" : null;
    return new Comparison(
        a.length,
        b.length,
        meanA,
        meanB,
        finite(ratio.value()),
        finite(ratio.low()),
        high,
        constant ? null : finite(Math.min(1, tests * new TTest().tTest(a, b))),
        Math.min(1, tests * mannWhitney(a, b)),
        note);
  }

  /**
   * The normal approximation with corrections for ties and continuity, on sorted groups. Commons
   * Math's has no tie correction, and most users tie at 0.
   */
  private static double mannWhitney(double[] a, double[] b) {
    double u = 0;
    double ties = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      double value = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      int fromA = i;
      int fromB = j;
      while (i < a.length && a[i] == value) {
        i++;
      }
      while (j < b.length && b[j] == value) {
        j++;
      }
      double tied = i - fromA + j - fromB;
      u += (i - fromA) * (fromB + (j - fromB) / 2.0);
      ties += tied * tied * tied - tied;
    }
    double n = a.length + b.length;
    double pairs = (double) a.length * b.length;
    double variance = pairs / 12 * (n + 1 - ties / (n * (n - 1)));
    double distance = Math.abs(u - pairs / 2) - 0.5;
    return variance <= 0 || distance <= 0 ? 1 : Erf.erfc(distance / Math.sqrt(2 * variance));
  }
}
