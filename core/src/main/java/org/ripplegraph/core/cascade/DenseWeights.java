package org.ripplegraph.core.cascade;

import java.util.stream.IntStream;

/** The models as docs/model.md defines them, with no running sums. O(n^2). */
final class DenseWeights {
  private final Cascade cascade;
  private final Model model;
  private final double[] times;

  /** In the burst model, w_i and mu_j. */
  private final double[] weight;

  private final double[] pull;

  DenseWeights(Cascade cascade, Model model) {
    this.cascade = cascade;
    this.model = model;
    times = cascade.times();
    int n = times.length;
    weight = new double[n];
    pull = new double[n];
    Burst keys = model.burst();
    for (int i = 1; keys != null && i < n; i++) {
      double followers = Math.max(1, cascade.followers()[i]);
      double jump =
          (1 + around(i, i + 1, n, BurstTerms.BURST_SECONDS))
              / (1 + around(i, 1, i, BurstTerms.BURST_SECONDS));
      double rate =
          BurstTerms.LEAST_RATE
              + around(i, 1, i, BurstTerms.RATE_SECONDS)
              + around(i, i + 1, n, BurstTerms.RATE_SECONDS);
      weight[i] =
          Math.pow(followers, model.followerExponent())
              * Math.pow(
                  jump,
                  keys.burstExponent()
                      * Math.max(0, Math.log(followers / BurstTerms.LARGE_ACCOUNT)));
      pull[i] =
          model.rootWeight()
              * Math.pow(Math.max(1, cascade.followers()[0]), keys.rootFollowerExponent())
              * Math.pow(times[i] - times[0] + BurstTerms.AGE_OFFSET, keys.rootAgeExponent())
              * Math.pow(rate, keys.rootRateExponent());
    }
  }

  private double around(int i, int from, int to, double seconds) {
    return IntStream.range(from, to)
        .mapToDouble(k -> Math.exp(-Math.abs(times[k] - times[i]) / seconds))
        .sum();
  }

  /** In proportion to p_ij, for one j. */
  double of(int i, int j) {
    int[] parents = cascade.parents();
    if (model.knownParents() && parents != null && parents[j] >= 0) {
      return parents[j] == i ? 1 : 0;
    }
    Followed followed = cascade.followed();
    return plain(i, j)
        * (followed != null && followed.placeOf(i, j) >= 0
            ? model.boost(cascade.followers()[i])
            : 1);
  }

  private double plain(int i, int j) {
    Burst keys = model.burst();
    if (keys == null) {
      // Measured from the last candidate rather than from t_j, so that the sum cannot underflow.
      return model.weight(i, cascade.followers()[i])
          * Math.exp(-model.decay() * (times[j - 1] - times[i]));
    }
    double phi = 0;
    for (int m = 0; m < Burst.SCALES.length; m++) {
      phi += keys.kernelWeights().get(m) * Math.exp((times[i] - times[j]) / Burst.SCALES[m]);
    }
    return i == 0 ? pull[j] : weight[i] * phi;
  }
}
