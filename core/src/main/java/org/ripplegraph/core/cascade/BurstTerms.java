package org.ripplegraph.core.cascade;

/**
 * What the burst model reads from a cascade, whatever its keys. Each array has a value for each
 * tweet; the original's place is unused, but for its followers.
 *
 * @param burst max(0, ln(followers / 1000)) times ln J, the rate of retweets after over that before
 * @param logAge ln(seconds since the original + 60)
 * @param logRate ln R, the rate of retweets around it
 */
record BurstTerms(double[] logFollowers, double[] burst, double[] logAge, double[] logRate) {
  static final double BURST_SECONDS = 600;
  static final double RATE_SECONDS = 1800;
  static final double LARGE_ACCOUNT = 1000;
  static final double AGE_OFFSET = 60;
  static final double LEAST_RATE = 0.5;

  static BurstTerms of(Cascade cascade) {
    double[] times = cascade.times();
    int size = times.length;
    double[] logFollowers = new double[size];
    double[] burst = new double[size];
    double[] logAge = new double[size];
    double[] logRate = new double[size];
    // On the way forward they hold the sums over earlier retweets, and the fading over each gap.
    for (int i = 2; i < size; i++) {
      double fade = Math.exp((times[i - 1] - times[i]) / RATE_SECONDS);
      logAge[i] = fade;
      burst[i] = (burst[i - 1] + 1) * cube(fade);
      logRate[i] = (logRate[i - 1] + 1) * fade;
    }
    double logLarge = Math.log(LARGE_ACCOUNT);
    double burstAfter = 0;
    double rateAfter = 0;
    for (int i = size - 1; i > 0; i--) {
      double fade = logAge[i];
      logFollowers[i] = Math.log(Math.max(1, cascade.followers()[i]));
      burst[i] =
          logFollowers[i] <= logLarge
              ? 0
              : (logFollowers[i] - logLarge) * Math.log((1 + burstAfter) / (1 + burst[i]));
      logRate[i] = Math.log(LEAST_RATE + logRate[i] + rateAfter);
      logAge[i] = Math.log(times[i] - times[0] + AGE_OFFSET);
      burstAfter = (burstAfter + 1) * cube(fade);
      rateAfter = (rateAfter + 1) * fade;
    }
    logFollowers[0] = Math.log(Math.max(1, cascade.followers()[0]));
    return new BurstTerms(logFollowers, burst, logAge, logRate);
  }

  /** A burst fades three times as fast as the rate, which saves an exponential. */
  private static double cube(double fade) {
    return fade * fade * fade;
  }

  /** w_i. */
  double weight(int i, double followerExponent, double burstExponent) {
    return Math.exp(followerExponent * logFollowers[i] + burstExponent * burst[i]);
  }

  /** mu_j, the original's weight for retweet j. */
  double pull(int j, double rootWeight, Burst keys) {
    return rootWeight
        * Math.exp(
            keys.rootFollowerExponent() * logFollowers[0]
                + keys.rootAgeExponent() * logAge[j]
                + keys.rootRateExponent() * logRate[j]);
  }
}
