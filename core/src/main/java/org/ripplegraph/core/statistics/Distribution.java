package org.ripplegraph.core.statistics;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import org.ripplegraph.core.cascade.UserInfluence;

/**
 * A box summary and a CCDF. Whiskers reach the last values within 1.5 box lengths.
 *
 * @param ccdfShares for each of {@code ccdfValues}, the share of values at or above it
 */
public record Distribution(
    int count,
    double mean,
    double min,
    double lowWhisker,
    double q1,
    double median,
    double q3,
    double highWhisker,
    double max,
    double[] ccdfValues,
    double[] ccdfShares) {
  /**
   * A CCDF point is kept once the share has fallen by this factor, which a log axis cannot resolve.
   */
  private static final double STEP = 0.96;

  /** Summarizes one value or more, and sorts them. */
  public static Distribution of(double[] values) {
    int n = values.length;
    double mean = UserInfluence.mean(values, 0, n);
    double q1 = Ranks.quantile(values, 0.25);
    double q3 = Ranks.quantile(values, 0.75);
    double low =
        Arrays.stream(values).filter(v -> v >= q1 - 1.5 * (q3 - q1)).findFirst().orElse(q1);
    double high = Arrays.stream(values).filter(v -> v <= q3 + 1.5 * (q3 - q1)).max().orElse(q3);
    DoubleArrayList at = new DoubleArrayList();
    DoubleArrayList shares = new DoubleArrayList();
    double last = Double.POSITIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      double share = (double) (n - i) / n;
      boolean first = i == 0 || values[i] > values[i - 1];
      if (first && (share <= last * STEP || values[i] == values[n - 1])) {
        at.add(values[i]);
        shares.add(share);
        last = share;
      }
    }
    return new Distribution(
        n,
        mean,
        values[0],
        Math.min(low, q1),
        q1,
        Ranks.quantile(values, 0.5),
        q3,
        Math.max(high, q3),
        values[n - 1],
        at.toDoubleArray(),
        shares.toDoubleArray());
  }
}
