package org.ripplegraph.core.cascade;

import java.io.Serializable;
import java.util.List;

/**
 * The keys that only the burst model has; docs/model.md defines it.
 *
 * @param kernelWeights one for each of the four time scales over which a retweet is passed on
 */
public record Burst(
    double burstExponent,
    List<Double> kernelWeights,
    double rootFollowerExponent,
    double rootAgeExponent,
    double rootRateExponent)
    implements Serializable {
  /** The time scales, in seconds. */
  static final double[] SCALES = {700, 4000, 30_000, 1e7};

  public Burst {
    kernelWeights = List.copyOf(kernelWeights);
    if (kernelWeights.size() != SCALES.length) {
      throw new IllegalArgumentException("There must be " + SCALES.length + " kernel weights");
    }
  }
}
