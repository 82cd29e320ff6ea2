package org.ripplegraph.core.coordination;

/** The number of successes among independent trials with different chances. */
final class PoissonBinomial {
  private PoissonBinomial() {}

  /**
   * The chance of {@code least} successes or more. It only adds, so a tiny tail keeps its digits.
   */
  static double tail(double[] chances, int trials, int least) {
    double[] exactly = new double[least];
    exactly[0] = 1;
    double tail = 0;
    for (int trial = 0; trial < trials; trial++) {
      double p = chances[trial];
      tail += exactly[least - 1] * p;
      for (int k = Math.min(trial + 1, least - 1); k > 0; k--) {
        exactly[k] = exactly[k] * (1 - p) + exactly[k - 1] * p;
      }
      exactly[0] *= 1 - p;
    }
    return Math.min(1, tail);
  }
}
