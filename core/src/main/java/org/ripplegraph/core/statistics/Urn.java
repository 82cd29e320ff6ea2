package org.ripplegraph.core.statistics;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Values to draw from, where only the sum of a draw matters.
 *
 * <p>In a large group, a few outliers decide that sum's shape, and they are drawn one by one. The
 * sum of thousands of the others is normal, to well within the noise of a thousand draws, and is
 * drawn at once.
 */
public final class Urn {
  /** In a smaller group, every value is always drawn. */
  public static final int LARGE = 20_000;

  private static final int OUTLIERS = 1000;

  /**
   * With so many outliers in a draw, none of the other values is large beside their sum's spread.
   */
  private static final int ENOUGH = 50;

  /** From this variance on, a count is normal too. */
  private static final int SMOOTH = 100;

  private final boolean large;
  private final double[] values;
  private final double[] outliers;
  private final double mean;
  private final double variance;

  /**
   * Takes sorted values, which drawing without replacement leaves in another order. They may be a
   * part of their group.
   */
  public Urn(double[] sorted, int groupSize) {
    values = sorted;
    large = groupSize >= LARGE;
    outliers = new double[!large || sorted.length < 2 * OUTLIERS ? 0 : OUTLIERS];
    int from = 0;
    int to = sorted.length;
    for (int k = 0; k < outliers.length; k++) {
      double median = sorted[sorted.length / 2];
      outliers[k] = median - sorted[from] > sorted[to - 1] - median ? sorted[from++] : sorted[--to];
    }
    mean = outliers.length == 0 ? 0 : StatUtils.mean(sorted, from, to - from);
    variance =
        outliers.length == 0 ? 0 : StatUtils.populationVariance(sorted, mean, from, to - from);
  }

  public int size() {
    return values.length;
  }

  private boolean hasEnough(int count) {
    return outliers.length > 0 && (long) count * outliers.length >= (long) ENOUGH * values.length;
  }

  /** The sum of so many, each put back before the next. */
  public double withReplacement(int count, SplittableRandom random) {
    if (!hasEnough(count)) {
      return sum(values, count, random);
    }
    int far = binomial(count, (double) outliers.length / values.length, random);
    return sum(outliers, far, random) + others(count - far, 1, random);
  }

  private static double sum(double[] some, int count, SplittableRandom random) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += some[Ratio.pick(some.length, random)];
    }
    return sum;
  }

  /** The sum of so many different ones. */
  double withoutReplacement(int count, SplittableRandom random) {
    double sum = 0;
    if (!hasEnough(count) || !hasEnough(values.length - count)) {
      for (int k = 0; k < count; k++) {
        DoubleArrays.swap(values, k, k + Ratio.pick(values.length - k, random));
        sum += values[k];
      }
      return sum;
    }
    int left = count;
    for (int k = 0; k < outliers.length; k++) {
      // As arithmetic, since the processor cannot guess a toss.
      int taken = (Ratio.pick(values.length - k, random) - left) >>> 31;
      sum += taken * outliers[k];
      left -= taken;
    }
    int pool = values.length - outliers.length;
    return sum + others(left, (pool - left) / (pool - 1.0), random);
  }

  private double others(int count, double shrunk, SplittableRandom random) {
    return count * mean + Math.sqrt(count * variance * shrunk) * random.nextGaussian();
  }

  /** How many of some trials succeed. */
  public static int binomial(int trials, double chance, SplittableRandom random) {
    if (chance > 0.5) {
      return trials - binomial(trials, 1 - chance, random);
    } else if (trials * chance * (1 - chance) >= SMOOTH) {
      return about(trials * chance, trials * chance * (1 - chance), random);
    }
    // From one success to the next.
    double logMiss = Math.log1p(-chance);
    int successes = -1;
    for (double trial = 0; trial <= trials; successes++) {
      trial +=
          chance <= 0 ? trials + 1.0 : 1 + Math.floor(Math.log(1 - random.nextDouble()) / logMiss);
    }
    return successes;
  }

  /** How many members of each urn land in the other, if all are dealt anew. */
  int swapsWith(Urn other, SplittableRandom random) {
    int sizeA = size();
    int sizeB = other.size();
    double all = (double) sizeA + sizeB;
    double expected = sizeA / all * sizeB;
    if ((large || other.large) && expected * expected / (all - 1) >= SMOOTH) {
      return about(expected, expected * expected / (all - 1), random);
    }
    int larger = Math.max(sizeA, sizeB);
    int swaps = 0;
    for (int left = sizeA + sizeB; left > larger; left--) {
      swaps += (Ratio.pick(left, random) - (larger - swaps)) >>> 31;
    }
    return swaps;
  }

  /** Either bound of the count is ten or more standard deviations away. */
  private static int about(double mean, double variance, SplittableRandom random) {
    return (int) Math.round(mean + Math.sqrt(variance) * random.nextGaussian());
  }
}
