package org.ripplegraph.core.statistics;

import org.apache.commons.math3.distribution.HypergeometricDistribution;

/** Fisher's exact test, which holds for groups of any size. */
public final class Fisher {
  private Fisher() {}

  /** The chance that two groups divide this differently, as twice the smaller tail. */
  public static double pValue(int yesA, int noA, int yesB, int noB) {
    if (yesA + noA == 0 || yesB + noB == 0) {
      return 1;
    }
    HypergeometricDistribution draws =
        new HypergeometricDistribution(yesA + noA + yesB + noB, yesA + yesB, yesA + noA);
    return Math.min(
        1, 2 * Math.min(draws.cumulativeProbability(yesA), draws.upperCumulativeProbability(yesA)));
  }
}
