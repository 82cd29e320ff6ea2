package org.ripplegraph.core.cascade;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;

/**
 * The likelihood of a cascade's true parents under burst models, for fitting one. What no key
 * changes is computed once.
 *
 * <p>The nine numbers are followerExponent, burstExponent, ln of the last three kernel weights, ln
 * rootWeight, rootFollowerExponent, rootAgeExponent and rootRateExponent.
 */
public final class BurstLikelihood {
  public static final int NUMBERS = 9;

  private static final int SCALES = Burst.SCALES.length;
  private static final int KERNEL = 1;
  private static final int ROOT = 5;

  private final BurstTerms terms;
  private final int[] parent;

  /**
   * For each retweet and time scale, the fading since the tweet before it, and since its parent.
   */
  private final double[] fade;

  private final double[] sinceParent;

  /** {@code parent} holds each tweet's true parent, or -1. */
  public BurstLikelihood(Cascade cascade, int[] parent) {
    this.parent = parent;
    terms = BurstTerms.of(cascade);
    double[] times = cascade.times();
    fade = new double[times.length * SCALES];
    sinceParent = new double[fade.length];
    for (int at = SCALES; at < fade.length; at++) {
      int j = at / SCALES;
      double scale = Burst.SCALES[at % SCALES];
      fade[at] = Math.exp((times[j - 1] - times[j]) / scale);
      sinceParent[at] = Math.exp((times[Math.max(0, parent[j])] - times[j]) / scale);
    }
  }

  /** The model that nine numbers stand for, with the other keys as in {@code base}. */
  public static Model model(double[] x, Model base) {
    Burst keys =
        new Burst(
            x[1], List.of(1.0, Math.exp(x[2]), Math.exp(x[3]), Math.exp(x[4])), x[6], x[7], x[8]);
    return new Model(
        base.name(),
        0,
        base.power(),
        base.includeSelf(),
        x[0],
        Math.exp(x[ROOT]),
        base.knownParents(),
        keys);
  }

  /**
   * The sum of ln p of the true parents. O(n).
   *
   * @param slopes is given the gradient of each retweet's term, in an array that is used again
   */
  public double at(double[] x, Consumer<double[]> slopes) {
    Model model = model(x, Model.BURST);
    Burst keys = requireNonNull(model.burst());
    double[] kernel = keys.kernelWeights().stream().mapToDouble(Double::doubleValue).toArray();
    double[] logFollowers = terms.logFollowers();
    double[] weight = new double[parent.length];
    // For each time scale the faded weights, and their derivatives by the two exponents.
    double[] held = new double[SCALES];
    double[] byFollowers = new double[SCALES];
    double[] byBurst = new double[SCALES];
    double[] slope = new double[NUMBERS];
    double sum = 0;
    for (int j = 1; j < parent.length; j++) {
      double pull = terms.pull(j, model.rootWeight(), keys);
      double total = pull;
      double phi = 0;
      for (int m = 0; m < SCALES; m++) {
        held[m] *= fade[j * SCALES + m];
        byFollowers[m] *= fade[j * SCALES + m];
        byBurst[m] *= fade[j * SCALES + m];
        total += kernel[m] * held[m];
        phi += kernel[m] * sinceParent[j * SCALES + m];
      }
      int i = parent[j];
      if (i >= 0) {
        sum += Math.log((i == 0 ? pull : weight[i] * phi) / total);
        slope[0] = i == 0 ? 0 : logFollowers[i];
        slope[1] = i == 0 ? 0 : terms.burst()[i];
        for (int m = 0; m < SCALES; m++) {
          double part = kernel[m] / total;
          slope[0] -= part * byFollowers[m];
          slope[1] -= part * byBurst[m];
          if (m > 0) {
            slope[KERNEL + m] =
                (i == 0 ? 0 : kernel[m] * sinceParent[j * SCALES + m] / phi) - part * held[m];
          }
        }
        slope[ROOT] = (i == 0 ? 1 : 0) - pull / total;
        slope[ROOT + 1] = slope[ROOT] * logFollowers[0];
        slope[ROOT + 2] = slope[ROOT] * terms.logAge()[j];
        slope[ROOT + 3] = slope[ROOT] * terms.logRate()[j];
        slopes.accept(slope);
      }
      weight[j] = terms.weight(j, x[0], x[1]);
      for (int m = 0; m < SCALES; m++) {
        held[m] += weight[j];
        byFollowers[m] += weight[j] * logFollowers[j];
        byBurst[m] += weight[j] * terms.burst()[j];
      }
    }
    return sum;
  }
}
