package org.ripplegraph.core.cascade;

import java.util.Arrays;
import org.ripplegraph.core.statistics.Ranks;

/** From tweets' influence to users'. */
public final class UserInfluence {
  private UserInfluence() {}

  /**
   * The mean of {@code values[from..to)}, which it sorts: rounding then cannot depend on the order
   * in which tweets were imported, and neither can ties between users.
   */
  public static double mean(double[] values, int from, int to) {
    return to == from ? 0 : sum(values, from, to) / (to - from);
  }

  /** Their sum, in the same way. */
  public static double sum(double[] values, int from, int to) {
    Arrays.sort(values, from, to);
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }

  /**
   * The number of values strictly below each, divided by that number for the largest; 0 if all are
   * equal.
   */
  public static double[] percentiles(double[] values) {
    double[] below = new double[values.length];
    int[] order = Ranks.order(values);
    int place = 0;
    for (int k = 0; k < order.length; k++) {
      if (values[order[k]] > values[order[place]]) {
        place = k;
      }
      below[order[k]] = place;
    }
    for (int i = 0; place > 0 && i < below.length; i++) {
      below[i] /= place;
    }
    return below;
  }
}
