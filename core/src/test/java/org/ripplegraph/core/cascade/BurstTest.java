package org.ripplegraph.core.cascade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.validation.Calibration;
import org.ripplegraph.core.validation.TreeScore;
import org.ripplegraph.core.validation.TrueTree;

/** What takes cascades too long for the properties in {@link AttentionTest}. */
class BurstTest {
  private static Cascade cascade(
      int size, double gap, IntToDoubleFunction followers, int[] parents) {
    double[] times = new SplittableRandom(1).doubles(size, 0, gap).toArray();
    Arrays.parallelPrefix(times, Double::sum);
    return new Cascade(times, IntStream.range(0, size).mapToDouble(followers).toArray(), parents);
  }

  @ParameterizedTest
  @CsvSource({"2, 16", "40, 16", "40, 3", "3000, 16", "40, 0"})
  void likeliestParentsAreFoundWhenCountsFallSteadily(double gap, double fall) {
    int size = 1500;
    Model weakRoot = Settings.DEFAULT.with(Map.of("model", "burst", "rootWeight", 1e-6)).model();
    Attention attention =
        new Attention(cascade(size, gap, i -> Math.exp(fall * (size - i) / size), null), weakRoot);
    Parents parents = Parents.likeliest(attention, new Pruning(3, 0));
    for (int k = 1; k < size; k++) {
      int j = k;
      double[] best =
          IntStream.range(0, j)
              .mapToDouble(i -> -attention.probability(i, j))
              .sorted()
              .limit(3)
              .map(p -> -p)
              .toArray();
      assertThat(
              Arrays.copyOfRange(parents.probability(), parents.start()[j], parents.start()[j + 1]))
          .containsExactly(best, within(1e-14));
    }
  }

  @Test
  void sampledViralityIsCloseToTheExactOne() {
    // The first retweet can only come from the original, so knowing that changes nothing.
    int[] parents = IntStream.range(0, 3000).map(j -> j == 1 ? 0 : -1).toArray();
    IntToDoubleFunction followers = i -> Math.exp(i * 7 % 13);
    assertThat(
            new Attention(cascade(3000, 30, followers, parents), Model.BURST)
                .expectedStructuralVirality())
        .isCloseTo(
            new Attention(cascade(3000, 30, followers, null), Model.BURST)
                .expectedStructuralVirality(),
            withinPercentage(2));
  }

  @Test
  void aChainOfKnownParentsHasItsOwnVirality() {
    int size = 5000;
    Cascade chain = cascade(size, 30, i -> 10, IntStream.range(-1, size - 1).toArray());
    assertThat(new Attention(chain, Model.BURST).expectedStructuralVirality())
        .isCloseTo((size + 1) / 3.0, within(1e-9));
  }

  @Test
  void theLikelihoodsSlopesAreItsDerivatives() {
    Cascade cascade = cascade(200, 200, i -> Math.exp(i * 7 % 13), null);
    int[] parent =
        new TreeSampler(new Attention(cascade, Model.CASIN)).draw(new SplittableRandom(2));
    parent[50] = -1;
    BurstLikelihood likelihood = new BurstLikelihood(cascade, parent);
    double[] x = {0.6, 0.1, -1, -2, -4, 2, 0.2, -0.1, 0.7};
    double[] gradient = new double[x.length];
    double value = likelihood.at(x, slope -> Arrays.setAll(gradient, k -> gradient[k] + slope[k]));
    Attention attention = new Attention(cascade, BurstLikelihood.model(x, Model.BURST));
    assertThat(value)
        .isCloseTo(
            IntStream.range(1, 200)
                .filter(j -> j != 50)
                .mapToDouble(j -> attention.logProbability(parent[j], j))
                .sum(),
            within(1e-8));
    for (int k = 0; k < x.length; k++) {
      double[] moved = x.clone();
      moved[k] += 1e-7;
      assertThat((likelihood.at(moved, slope -> {}) - value) / 1e-7)
          .isCloseTo(gradient[k], within(1e-2));
    }
  }

  @Test
  void theFitRecoversTheModelThatDrewTheTrees() {
    Model truth =
        Settings.DEFAULT
            .with(
                Map.of(
                    "model",
                    "burst",
                    "followerExponent",
                    0.8,
                    "rootWeight",
                    900,
                    "rootRateExponent",
                    0.5))
            .model();
    SplittableRandom random = new SplittableRandom(3);
    List<TrueTree> trees =
        IntStream.range(0, 60)
            .mapToObj(c -> cascade(400, 5 + 20 * c, i -> Math.exp(random.nextDouble(12)), null))
            .map(c -> new TrueTree(c, new TreeSampler(new Attention(c, truth)).draw(random)))
            .toList();
    Calibration fit = Calibration.of(trees, Model.BURST, 1);
    assertThat(fit.model().followerExponent()).isCloseTo(0.8, within(0.03));
    assertThat(fit.model().burst().rootRateExponent()).isCloseTo(0.5, within(0.1));
    assertThat(fit.inSample()).isGreaterThanOrEqualTo(TreeScore.of(trees, truth).logLikelihood());
    assertThat(fit.heldOut()).isBetween(fit.inSample() - 0.01, fit.inSample());
  }

  @Test
  void aFitToOneStarStaysWithinTheSettingsRanges() {
    Model fitted =
        Calibration.of(
                List.of(new TrueTree(cascade(4, 9, i -> 10, null), new int[] {-1, 0, 0, 0})),
                Model.BURST,
                1)
            .model();
    assertThat(Settings.DEFAULT.with(fitted.toMap()).model()).isEqualTo(fitted);
  }

  @Test
  void aKeyOfAnotherModelIsRefusedByName() {
    Settings burst = Settings.DEFAULT.with(Map.of("model", "burst"));
    assertThatThrownBy(() -> burst.with(Map.of("decay", 0.1)))
        .hasMessageContaining("decay has no part in the model burst");
    assertThatThrownBy(() -> burst.with(Map.of("model", "casin", "rootAgeExponent", 1)))
        .hasMessageContaining("rootAgeExponent has no part in the model casin");
    assertThatThrownBy(() -> burst.with(Map.of("power", 1.5)))
        .hasMessageContaining("power must be 1 or 2");
    assertThatThrownBy(() -> burst.with(Map.of("kernelWeights", List.of(1, 2))))
        .hasMessageContaining("a list of 4 numbers");
  }
}
