package org.ripplegraph.core.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.cascade.Pairwise;
import org.ripplegraph.core.cascade.TreeSampler;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.statistics.Ranks;
import org.ripplegraph.core.tweet.Tweet;

class ValidationTest {
  private final SplittableRandom random = new SplittableRandom(5);

  private Cascade cascade(int size) {
    return new Cascade(
        random.doubles(size, 0, 3000).map(Math::floor).sorted().toArray(),
        random.doubles(size, 0, 9).map(v -> Math.floor(Math.exp(v))).toArray());
  }

  @Test
  void calibrationRecoversTheModelThatDrewTheTrees() {
    Model truth = new Model("paper", 4e-3, 2, false, 0.6, 12);
    List<TrueTree> trees =
        Stream.generate(() -> cascade(150))
            .limit(60)
            .map(c -> new TrueTree(c, new TreeSampler(new Attention(c, truth)).draw(random)))
            .toList();
    Calibration fit = Calibration.of(trees, Model.PAPER, 1);
    assertThat(fit.model().decay()).isCloseTo(4e-3, within(3e-4));
    assertThat(fit.model().followerExponent()).isCloseTo(0.6, within(0.03));
    assertThat(fit.model().rootWeight()).isCloseTo(12, within(2.0));
    assertThat(fit.inSample())
        .isGreaterThanOrEqualTo(TreeScore.of(trees, truth).logLikelihood())
        .isGreaterThan(fit.heldOut());
  }

  @Test
  void parentsThatAreMissingOrLaterAreLeftOut() {
    List<Tweet> tweets =
        Stream.of("a ", "b a", "c e", "d gone", "e b")
            .map(row -> new Tweet.Builder(row.substring(0, 1)).parentId(row.substring(2)).build())
            .toList();
    List<TrueTree> trees =
        List.of(TrueTree.of(new Cascade(new double[5], new double[] {6, 2, 1, 1, 1}), tweets));
    assertThat(trees.get(0).parent()).containsExactly(-1, 0, -1, -1, 1);
    assertThat(TreeScore.of(trees, Model.PAPER).logLikelihood())
        .isCloseTo(Math.log(0.2) / 2, within(1e-12));
    assertThat(TreeScore.alwaysTheRoot(trees).top1()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, 1e-2})
  void theMeanAucEqualsThatOfThePairwiseProbabilities(double decay) {
    Cascade cascade = cascade(60);
    List<String> authors = random.ints(60, 0, 30).mapToObj(String::valueOf).toList();
    Map<String, Set<String>> follows = new HashMap<>();
    authors.forEach(
        author ->
            follows.put(
                author,
                random.ints(5, 0, 30).mapToObj(String::valueOf).collect(Collectors.toSet())));
    DMatrixRMaj p =
        Pairwise.of(cascade, Settings.DEFAULT.with(Map.of("decay", decay)).model(), () -> {})
            .probability();
    double direct =
        IntStream.range(1, 60)
            .mapToDouble(
                j -> {
                  boolean[] followed = new boolean[j];
                  for (int i = 0; i < j; i++) {
                    followed[i] = follows.get(authors.get(j)).contains(authors.get(i));
                  }
                  return Ranks.auc(
                      IntStream.range(0, j).mapToDouble(i -> p.get(i, j)).toArray(), followed);
                })
            .filter(Double::isFinite)
            .average()
            .orElseThrow();
    DecaySearch search = new DecaySearch();
    search.add(cascade, authors, follows);
    assertThat(search.meanAuc(Model.PAPER, decay)).isCloseTo(direct, within(1e-12));
  }

  @Test
  void onARandomGraphTheModelBeatsFollowerCountAndIsSeeded() {
    SyntheticNetwork.Agreement agreement =
        new SyntheticNetwork(300, 8, 1).run(150, 1, List.of(Model.PAPER));
    assertThat(agreement.models().get(0))
        .isGreaterThan(0.75)
        .isGreaterThan(agreement.followerCount());
    assertThat(new SyntheticNetwork(300, 8, 1).run(150, 1, List.of(Model.PAPER)))
        .isEqualTo(agreement);
  }
}
