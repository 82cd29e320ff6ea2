package org.ripplegraph.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Test
  void testsAgreeWithScipy() {
    // ttest_ind(a, b, equal_var=False) and mannwhitneyu(a, b, method="asymptotic")
    Comparison c =
        Comparison.of(
            new double[] {0, 0, 0, 1, 2, 2, 5, 9, 30}, new double[] {0, 0, 0, 0, 0, 1, 1, 2}, 1, 1);
    assertThat(c.welchP()).isCloseTo(0.1643909807965382, within(1e-9));
    assertThat(c.mannWhitneyP()).isCloseTo(0.10215471458885332, within(1e-9));
    assertThat(c.ratio()).isCloseTo(49 / 9.0 / 0.5, within(1e-12));
  }

  @Test
  void oneOfSeveralComparisonsMustBeClearer() {
    double[] a = new SplittableRandom(1).doubles(60, 0.3, 1.3).toArray();
    double[] b = new SplittableRandom(2).doubles(60, 0.2, 1.2).toArray();
    Comparison alone = Comparison.of(a, b, 1, 1);
    Comparison among = Comparison.of(a, b, 1, 12);
    assertThat(among.ratio()).isEqualTo(alone.ratio());
    assertThat(among.ratioLow()).isLessThan(alone.ratioLow());
    assertThat(among.ratioHigh()).isGreaterThan(alone.ratioHigh());
    assertThat(among.mannWhitneyP()).isEqualTo(Math.min(1, 12 * alone.mannWhitneyP()));
  }

  @Test
  void theBootstrapCoversTheTrueRatioAndIgnoresOrder() {
    SplittableRandom random = new SplittableRandom(3);
    int covered = 0;
    for (int round = 0; round < 1000; round++) {
      Comparison c =
          Comparison.of(
              DoubleStream.generate(() -> 2 * random.nextExponential()).limit(150).toArray(),
              DoubleStream.generate(random::nextExponential).limit(150).toArray(),
              round,
              1);
      covered += c.ratioLow() < 2 && c.ratioHigh() > 2 ? 1 : 0;
    }
    assertThat(covered).isBetween(920, 970);
    assertThat(Comparison.of(new double[] {1, 2, 3, 4, 9}, new double[] {5, 4, 3, 2, 1}, 1, 1))
        .isEqualTo(Comparison.of(new double[] {9, 4, 3, 2, 1}, new double[] {1, 2, 3, 4, 5}, 1, 1));
  }

  @Test
  void aSmallGroupFromTheSameLongTailIsSeldomFoundDifferent() {
    SplittableRandom random = new SplittableRandom(5);
    DoubleSupplier influence =
        () -> random.nextDouble() < 0.6 ? 0 : Math.exp(2.5 * random.nextGaussian());
    int clear = 0;
    for (int round = 0; round < 400; round++) {
      double[] few = DoubleStream.generate(influence).limit(5 + round % 30).toArray();
      double[] many = DoubleStream.generate(influence).limit(300).toArray();
      clear += Math.abs(Ratio.ofMeans(few, many, round, 1).direction());
    }
    assertThat(clear).isLessThanOrEqualTo(20);
  }

  @Test
  void fishersTestSumsTheTail() {
    // Of the 252 ways to pick five of ten, 26 take four or five of the five who say yes.
    assertThat(Fisher.pValue(4, 1, 1, 4)).isCloseTo(2 * 26 / 252.0, within(1e-12));
    assertThat(Fisher.pValue(1, 4, 4, 1)).isCloseTo(2 * 26 / 252.0, within(1e-12));
    assertThat(Fisher.pValue(5, 0, 70, 0)).isOne();
    assertThat(Fisher.pValue(0, 0, 3, 4)).isOne();
  }

  @Test
  void whatCannotBeComputedIsExplainedAndNeverNan() {
    double[] ones = {1, 1, 1, 1, 1};
    assertThat(Comparison.of(new double[] {1, 2}, new double[0], 1, 1))
        .isEqualTo(
            new Comparison(
                2,
                0,
                1.5,
                null,
                null,
                null,
                null,
                null,
                null,
                "too few users: each group needs at least 5"));
    assertThat(Comparison.of(ones, new double[5], 1, 1).toString())
        .contains("mean is 0")
        .doesNotContain("NaN", "Infinity");
    assertThat(Comparison.of(ones, ones.clone(), 1, 1).toString())
        .contains("neither group varies")
        .doesNotContain("NaN");
  }

  @Test
  void aDistributionHasItsBoxAndCcdf() {
    Distribution d = Distribution.of(new double[] {100, 1, 2, 2, 3});
    assertThat(
            List.of(d.mean(), d.lowWhisker(), d.q1(), d.median(), d.q3(), d.highWhisker(), d.max()))
        .containsExactly(21.6, 1.0, 2.0, 2.0, 3.0, 3.0, 100.0);
    assertThat(d.ccdfValues()).containsExactly(1, 2, 3, 100);
    assertThat(d.ccdfShares()).containsExactly(1, 0.8, 0.4, 0.2);
  }

  @Test
  void evenDataHasAnEvenDensityUpToTheEdges() {
    double[] density =
        Smoothing.density(
            IntStream.range(0, 1000).mapToDouble(i -> -1 + (i + 0.5) / 500).toArray(), -1, 1, 50);
    assertThat(Arrays.stream(density).boxed())
        .allSatisfy(value -> assertThat(value).isCloseTo(0.5, within(1e-9)));
  }

  @Test
  void everyPointFallsInTheHexagonAroundIt() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      double x = i < 4 ? i % 2 : random.nextDouble();
      double y = i < 4 ? i / 2 : random.nextDouble();
      Hexbins.Hexagon hexagon = Hexbins.of(new double[] {x}, new double[] {y}).get(0);
      assertThat(Math.hypot(hexagon.x() - x, hexagon.y() - y)).isLessThanOrEqualTo(Hexbins.RADIUS);
    }
  }

  @Test
  void ranksShareTies() {
    assertThat(Ranks.midRanks(new double[] {7, 1, 7, 3})).containsExactly(3.5, 1, 3.5, 2);
    assertThat(Ranks.auc(new double[] {1, 2, 2, 3}, new boolean[] {false, false, true, true}))
        .isEqualTo(0.875);
    assertThat(Ranks.spearman(new double[] {1, 1, 1}, new double[] {1, 2, 3})).isNull();
  }
}
