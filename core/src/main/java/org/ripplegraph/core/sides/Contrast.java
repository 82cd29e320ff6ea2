package org.ripplegraph.core.sides;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * How well a division separates a network, against how well the same method separates shuffles of
 * it. Any sparse network can be cut into halves that look like camps.
 *
 * @param shuffled the mean assortativity of the shuffles
 */
public record Contrast(double assortativity, double shuffled, boolean twoSided) {
  /** Among very many ties, a lead that means nothing would be significant. */
  private static final double LEAST_LEAD = 0.06;

  /** Large networks vary little from shuffle to shuffle, so they get fewer. */
  private static final int TIES_TO_SHUFFLE = 2_000_000;

  static Contrast of(
      Network network, float[] signs, List<Function<Network, float[]>> methods, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SummaryStatistics chance = new SummaryStatistics();
    for (int left = Math.max(2, Math.min(19, TIES_TO_SHUFFLE / (1 + network.ties())));
        left > 0;
        left--) {
      Network shuffled = network.shuffled(random);
      chance.addValue(
          methods.stream()
              .mapToDouble(method -> shuffled.assortativity(method.apply(shuffled)))
              .max()
              .orElse(0));
    }
    double assortativity = network.assortativity(signs);
    double lead = assortativity - Math.max(0, chance.getMean());
    return new Contrast(
        assortativity,
        chance.getMean(),
        assortativity > chance.getMax()
            && lead >= Math.max(LEAST_LEAD, 3 * chance.getStandardDeviation()));
  }
}
