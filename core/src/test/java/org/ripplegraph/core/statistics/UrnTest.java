package org.ripplegraph.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrnTest {
  private static final int SIZE = 30_000;
  private static final int DRAWS = 1500;

  /** Mostly zeros, with a tail whose variance is infinite, as influence has. */
  private static double[] heavy(SplittableRandom random) {
    return DoubleStream.generate(
            () -> random.nextInt(3) == 0 ? Math.pow(1 - random.nextDouble(), -1 / 1.1) : 0)
        .limit(SIZE)
        .sorted()
        .toArray();
  }

  private static double distance(DoubleSupplier one, DoubleSupplier other) {
    return new KolmogorovSmirnovTest()
        .kolmogorovSmirnovStatistic(
            DoubleStream.generate(one).limit(DRAWS).toArray(),
            DoubleStream.generate(other).limit(DRAWS).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"heavy", "even", "negative"})
  void sumsDrawnAtOnceAreThoseDrawnOneByOne(String shape) {
    SplittableRandom random = new SplittableRandom(1);
    double[] values =
        switch (shape) {
          case "heavy" -> heavy(random);
          case "even" -> random.doubles(SIZE).sorted().toArray();
          default -> Arrays.stream(heavy(random)).map(value -> -value).sorted().toArray();
        };
    Urn quick = new Urn(values.clone(), SIZE);
    Urn exact = new Urn(values.clone(), 0);
    // Two samples of one distribution are further apart once in a thousand times.
    double most = 1.95 * Math.sqrt(2.0 / DRAWS);
    for (int count : new int[] {1600, 12_000}) {
      assertThat(
              distance(
                  () -> quick.withReplacement(count, random),
                  () -> exact.withReplacement(count, random)))
          .isLessThan(most);
      assertThat(
              distance(
                  () -> quick.withoutReplacement(count, random),
                  () -> exact.withoutReplacement(count, random)))
          .isLessThan(most);
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 0.3", "10, 0.9", "100000, 0.002", "100000, 0.4", "7, 0", "7, 1", "0, 0.5"})
  void aBinomialCountHasItsMeanAndVariance(int trials, double chance) {
    SplittableRandom random = new SplittableRandom(1);
    double[] counts =
        DoubleStream.generate(() -> Urn.binomial(trials, chance, random)).limit(10_000).toArray();
    double variance = trials * chance * (1 - chance);
    assertThat(StatUtils.mean(counts))
        .isCloseTo(trials * chance, within(0.04 * Math.sqrt(variance)));
    assertThat(StatUtils.variance(counts)).isCloseTo(variance, within(0.06 * variance));
  }

  @Test
  void swapsHaveTheHypergeometricMeanAndVariance() {
    SplittableRandom random = new SplittableRandom(1);
    Urn few = new Urn(new double[20_000], 20_000);
    Urn many = new Urn(new double[60_000], 60_000);
    double[] counts =
        DoubleStream.generate(() -> few.swapsWith(many, random)).limit(10_000).toArray();
    HypergeometricDistribution kept = new HypergeometricDistribution(80_000, 60_000, 20_000);
    assertThat(StatUtils.mean(counts)).isCloseTo(kept.getNumericalMean(), within(2.0));
    assertThat(StatUtils.variance(counts) / kept.getNumericalVariance()).isCloseTo(1, within(0.06));
  }

  @Test
  void largeGroupsThatAreAlikeSeldomDiffer() {
    SplittableRandom random = new SplittableRandom(1);
    long found =
        IntStream.range(0, 60)
            .filter(trial -> Ratio.ofMeans(heavy(random), heavy(random), trial, 1).direction() != 0)
            .count();
    assertThat(found).isLessThanOrEqualTo(7);
  }
}
