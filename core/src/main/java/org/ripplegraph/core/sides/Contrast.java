package org.ripplegraph.core.sides;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * How well a division separates a network, against how well the same method separates shuffles of
 * it. Any sparse network can be cut into parts that look like camps.
 *
 * @param shuffled the mean assortativity of the shuffles
 * @param clear whether chance does not explain the division
 */
public record Contrast(double assortativity, double shuffled, boolean clear) {
  /** Among very many ties, a lead that means nothing would be significant. */
  private static final double LEAST_LEAD = 0.06;

  /** Large networks vary little from shuffle to shuffle, so they get fewer. */
  private static final int TIES_TO_SHUFFLE = 2_000_000;

  private static final int AT_ONCE = 2;

  /**
   * With {@code verdictOnly}, it ends as soon as a shuffle has all but settled that it is not
   * clear.
   */
  static Contrast of(
      Division division,
      List<Function<Network, Division>> methods,
      long seed,
      boolean verdictOnly) {
    Network network = division.network();
    double assortativity = division.assortativity();
    SplittableRandom random = new SplittableRandom(seed);
    SummaryStatistics chance = new SummaryStatistics();
    int shuffles = Math.max(2, Math.min(19, TIES_TO_SHUFFLE / (1 + network.ties())));
    while (chance.getN() < shuffles
        && !(verdictOnly && assortativity - chance.getMean() < LEAST_LEAD / 2)) {
      Stream.generate(() -> network.shuffled(random))
          .limit(Math.min(AT_ONCE, shuffles - chance.getN()))
          .toList()
          .parallelStream()
          .map(
              shuffled ->
                  methods.stream()
                      .mapToDouble(method -> method.apply(shuffled).assortativity())
                      .max()
                      .orElse(0))
          .forEachOrdered(chance::addValue);
    }
    double lead = assortativity - Math.max(0, chance.getMean());
    return new Contrast(
        assortativity,
        chance.getMean(),
        assortativity > chance.getMax()
            && lead >= Math.max(LEAST_LEAD, 3 * chance.getStandardDeviation()));
  }
}
