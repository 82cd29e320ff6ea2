package org.ripplegraph.core.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.UserInfluence;

/**
 * A ratio with its 95% interval. Where it is one of several {@code tests}, the interval is widened
 * so that all of theirs hold together 95% of the time (Bonferroni). What cannot be had is NaN or
 * infinite.
 */
public record Ratio(double value, double low, double high) {
  public static final Ratio UNKNOWN = new Ratio(Double.NaN, Double.NaN, Double.NaN);

  static final double TAIL = 0.025;
  private static final int RESAMPLES = 1000;
  private static final int FEWEST_RESAMPLES = 200;
  private static final int DRAWS = 100_000_000;

  /**
   * The interval holds both the bootstrap's and {@link Relabelling}'s. Sorts both groups, so that
   * the result depends on the seed and not on their order.
   */
  public static Ratio ofMeans(double[] a, double[] b, long seed, int tests) {
    double value = UserInfluence.mean(a, 0, a.length) / UserInfluence.mean(b, 0, b.length);
    SplittableRandom random = new SplittableRandom(seed);
    Urn first = new Urn(a.clone(), a.length);
    Urn second = new Urn(b.clone(), b.length);
    return Relabelling.widen(
        resampled(
            value,
            RESAMPLES,
            tests,
            () -> resampledMean(first, random) / resampledMean(second, random)),
        new Urn[] {first},
        new Urn[] {second},
        RESAMPLES,
        tests,
        random);
  }

  /** 1,000, and down to 200 for very many units, if that reaches far enough into the tails. */
  public static int resamplesFor(int units, int tests) {
    return Math.max(
        Math.max(FEWEST_RESAMPLES, 50 * tests), Math.min(RESAMPLES, DRAWS / Math.max(1, units)));
  }

  /** With the bootstrap's percentile interval. */
  public static Ratio resampled(double value, int resamples, int tests, DoubleSupplier draw) {
    double[] ratios = DoubleStream.generate(draw).limit(resamples).toArray();
    Arrays.sort(ratios);
    return new Ratio(
        value, Ranks.quantile(ratios, TAIL / tests), Ranks.quantile(ratios, 1 - TAIL / tests));
  }

  private static double resampledMean(Urn urn, SplittableRandom random) {
    return urn.withReplacement(urn.size(), random) / urn.size();
  }

  /**
   * Multiply and shift: nextInt(bound) divides, which is most of the time for half a million users.
   */
  public static int pick(int bound, SplittableRandom random) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }

  public boolean isKnown() {
    return Double.isFinite(value) && Double.isFinite(low);
  }

  /** 1 if clearly above 1, -1 if clearly below, and else 0. */
  public int direction() {
    return low > 1 ? 1 : high < 1 ? -1 : 0;
  }

  public static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
