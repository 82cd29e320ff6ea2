package org.ripplegraph.core.cascade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeSamplerTest {
  private static Attention cascade(double gap) {
    SplittableRandom random = new SplittableRandom(7);
    double[] times = random.doubles(25, 0, 400).toArray();
    times[12] += gap;
    Arrays.parallelPrefix(times, Double::sum);
    return new Attention(
        new Cascade(times, random.doubles(25, 0, 8).map(Math::exp).toArray()), Model.PAPER);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3e8})
  void sampleMeansConvergeToTheExactDescendants(double gap) {
    Attention attention = cascade(gap);
    int[] all = IntStream.range(0, 25).toArray();
    double[] exact = attention.expectedDescendants();
    IntToDoubleFunction error =
        trees -> {
          List<TreeSampler.Interval> sampled =
              new TreeSampler(attention).intervals(all, trees, 0.9, 1, () -> {});
          return Arrays.stream(all)
              .mapToDouble(i -> Math.abs(sampled.get(i).mean() - exact[i]))
              .max()
              .orElseThrow();
        };
    // A count of 0..24 has a standard deviation of at most 12, so this is four standard errors.
    assertThat(error.applyAsDouble(100_000))
        .isLessThan(4 * 12 / Math.sqrt(100_000))
        .isLessThan(error.applyAsDouble(100));
  }

  @Test
  void anIntervalHoldsItsShareOfFreshTrees() {
    TreeSampler sampler = new TreeSampler(cascade(0));
    TreeSampler.Interval interval = sampler.intervals(new int[] {3}, 5000, 0.8, 1, () -> {}).get(0);
    SplittableRandom random = new SplittableRandom(2);
    int[] fresh =
        IntStream.range(0, 5000)
            .map(i -> TreeSampler.descendants(sampler.draw(random))[3])
            .toArray();
    assertThat(
            Arrays.stream(fresh).filter(n -> n >= interval.low() && n <= interval.high()).count())
        .isGreaterThan(3900);
    assertThat(Arrays.stream(fresh).filter(n -> n > interval.low() && n < interval.high()).count())
        .isLessThan(4100);
    assertThat(sampler.draw(new SplittableRandom(5)))
        .isEqualTo(sampler.draw(new SplittableRandom(5)));
  }
}
