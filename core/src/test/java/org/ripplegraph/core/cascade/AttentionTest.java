package org.ripplegraph.core.cascade;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.ejml.data.DMatrixRMaj;
import org.ripplegraph.core.follows.FollowTable;
import org.ripplegraph.core.follows.FollowedTweets;
import org.ripplegraph.core.settings.Settings;

class AttentionTest {
  private static final Offset<Double> CLOSE = Offset.offset(1e-9);

  private static Arbitrary<Cascade> cascades(int most) {
    Arbitrary<Double> gaps = Arbitraries.of(0.0, 0.0, 0.25, 1.0, 40.0, 900.0, 20_000.0, 1e8);
    Arbitrary<Double> followers = Arbitraries.of(0.0, 1.0, 7.0, 350.0, 12_000.0, 9e7);
    // One in three names a parent, which only some models use.
    return Combinators.combine(gaps, followers, Arbitraries.integers().between(-60, 30))
        .as((gap, count, parent) -> new double[] {gap, count, parent})
        .list()
        .ofMinSize(1)
        .ofMaxSize(most)
        .flatMap(
            rows ->
                Arbitraries.of(false, false, true)
                    .map(
                        falling -> {
                          double[] times = rows.stream().mapToDouble(row -> row[0]).toArray();
                          Arrays.parallelPrefix(times, Double::sum);
                          int n = times.length;
                          return new Cascade(
                              times,
                              IntStream.range(0, n)
                                  .mapToDouble(
                                      i -> falling ? 5000 * Math.pow(0.97, i) : rows.get(i)[1])
                                  .toArray(),
                              IntStream.range(0, n)
                                  .map(
                                      j ->
                                          j == 0 || rows.get(j)[2] < 0
                                              ? -1
                                              : (int) rows.get(j)[2] % j)
                                  .toArray());
                        }))
        .flatMap(
            cascade ->
                Arbitraries.of(0.0, 0.0, 0.1, 0.6).map(share -> withFollows(cascade, share)));
  }

  /** Some authors come twice, and each follows this share of the others. */
  private static Cascade withFollows(Cascade cascade, double share) {
    SplittableRandom random = new SplittableRandom(Arrays.hashCode(cascade.times()));
    long[] authors = random.longs(cascade.size(), 0, 2L * cascade.size()).toArray();
    FollowTable table = new FollowTable(Arrays.stream(authors));
    Set<List<Long>> pairs = new HashSet<>();
    for (long follower : authors) {
      for (long other : authors) {
        if (random.nextDouble() < share && table.add(follower, other)) {
          pairs.add(List.of(follower, other));
        }
      }
    }
    assertThat(table.finish()).isEqualTo(pairs.size());
    Followed followed = FollowedTweets.of(authors, j -> table.followedBy(authors[j]));
    for (int j = 0; j < authors.length; j++) {
      for (int i = 0; i < authors.length; i++) {
        if ((followed != null && followed.placeOf(i, j) >= 0)
            != (i < j && pairs.contains(List.of(authors[j], authors[i])))) {
          throw new AssertionError("The follow from " + j + " to " + i);
        }
      }
    }
    return new Cascade(cascade.times(), cascade.followers(), cascade.parents(), followed);
  }

  private static Model changed(Model model, Map<String, Object> keys) {
    return Settings.DEFAULT.with(model.toMap()).with(keys).model();
  }

  @Provide
  Arbitrary<Cascade> small() {
    return cascades(7);
  }

  @Provide
  Arbitrary<Cascade> large() {
    return cascades(80);
  }

  @Provide
  Arbitrary<Model> models() {
    return Arbitraries.of(
        Model.PAPER,
        Model.CASIN,
        changed(Model.CASIN, Map.of("followBoost", 4, "followBoostExponent", 0.1)),
        new Model("paper", 0, 1.5, true, 0.3, 40),
        new Model("casin", 0.02, 3, false, 0, 0.01),
        changed(Model.PAPER, Map.of("knownParents", true)),
        Model.BURST,
        changed(Model.BURST, Map.of("knownParents", false)),
        changed(Model.BURST, Map.of("power", 2, "includeSelf", true, "rootWeight", 0.5)),
        changed(
            Model.BURST,
            Map.of(
                "power",
                2,
                "knownParents",
                false,
                "rootWeight",
                1e-3,
                "burstExponent",
                -0.2,
                "kernelWeights",
                List.of(2, 0, 0.3, 0.1))));
  }

  @Property(seed = "1", tries = 300)
  void linearInfluenceEqualsCubic(@ForAll("large") Cascade cascade, @ForAll("models") Model model) {
    double[] cubic = Pairwise.of(cascade, model, () -> {}).rowSums(model.includeSelf());
    assertThat(new Attention(cascade, model).influence()).containsExactly(cubic, CLOSE);
  }

  @Property(seed = "2", tries = 300)
  void expectationsEqualEnumeration(
      @ForAll("small") Cascade cascade, @ForAll("models") Model model) {
    Attention attention = new Attention(cascade, model);
    int n = cascade.size();
    for (int k = 0; k < n; k++) {
      int i = k;
      assertThat(attention.expectedDescendants()[i])
          .isCloseTo(
              Trees.expect(
                  cascade, model, p -> Trees.count(p, j -> Trees.hasAncestor(p, j, a -> a == i))),
              CLOSE);
      assertThat(attention.expectedDirectRetweets()[i])
          .isCloseTo(Trees.expect(cascade, model, p -> Trees.count(p, j -> p[j] == i)), CLOSE);
      assertThat(attention.expectedDepth()[i])
          .isCloseTo(Trees.expect(cascade, model, p -> Trees.distance(p, 0, i)), CLOSE);
    }
    double virality =
        Trees.expect(
            cascade,
            model,
            p ->
                IntStream.range(0, n)
                    .flatMap(a -> IntStream.range(0, a).map(b -> Trees.distance(p, a, b)))
                    .average()
                    .orElse(0));
    assertThat(attention.expectedStructuralVirality()).isCloseTo(virality, CLOSE);
  }

  @Property(seed = "6", tries = 60)
  void sampledTreesFollowTheProbabilities(
      @ForAll("small") Cascade cascade, @ForAll("models") Model model) {
    Attention attention = new Attention(cascade, model);
    TreeSampler sampler = new TreeSampler(attention);
    SplittableRandom random = new SplittableRandom(1);
    int trees = 10_000;
    double[][] share = new double[cascade.size()][cascade.size()];
    for (int tree = 0; tree < trees; tree++) {
      int[] parent = sampler.draw(random);
      IntStream.range(1, parent.length).forEach(j -> share[parent[j]][j] += 1.0 / trees);
    }
    DMatrixRMaj p = Pairwise.of(cascade, model, () -> {}).probability();
    for (int j = 1; j < cascade.size(); j++) {
      for (int i = 0; i < j; i++) {
        assertThat(share[i][j]).isCloseTo(p.get(i, j), Offset.offset(0.025));
        assertThat(Math.exp(attention.logProbability(i, j))).isCloseTo(p.get(i, j), CLOSE);
      }
    }
  }

  @Property(seed = "3", tries = 100)
  void paperInfluenceIsTheExpectedSumOfPathProbabilities(@ForAll("small") Cascade cascade) {
    Pairwise pairs = Pairwise.of(cascade, Model.PAPER, () -> {});
    double[] influence = new Attention(cascade, Model.PAPER).influence();
    for (int k = 0; k < cascade.size(); k++) {
      int i = k;
      double enumerated =
          Trees.expect(
              cascade,
              Model.PAPER,
              parent -> {
                double[] path = new double[parent.length];
                path[i] = 1;
                for (int j = i + 1; j < parent.length; j++) {
                  path[j] = path[parent[j]] * pairs.probability().get(parent[j], j);
                }
                return Arrays.stream(path).sum() - 1;
              });
      assertThat(influence[i]).isCloseTo(enumerated, CLOSE);
    }
  }

  @Property(seed = "4", tries = 300)
  void reachAndFlowEqualEnumeration(
      @ForAll("small") Cascade cascade, @ForAll("models") Model model, @ForAll long seed) {
    int[] group = new SplittableRandom(seed).ints(cascade.size(), GroupReach.NONE, 2).toArray();
    GroupReach reach = new GroupReach(2);
    reach.add(new Attention(cascade, model), group);
    assertThat(reach.reach(0))
        .isCloseTo(
            Trees.expect(
                cascade,
                model,
                p -> Trees.count(p, j -> Trees.hasAncestor(p, j, a -> group[a] == 0))),
            CLOSE);
    assertThat(
            Arrays.stream(GroupReach.credits(new Attention(cascade, model), i -> group[i] == 0))
                .sum())
        .isCloseTo(reach.reach(0), CLOSE);
    assertThat(reach.outsideReach(1))
        .isCloseTo(
            Trees.expect(
                cascade,
                model,
                p ->
                    Trees.count(
                        p, j -> group[j] != 1 && Trees.hasAncestor(p, j, a -> group[a] == 1))),
            CLOSE);
    assertThat(reach.flow(0, 1))
        .isCloseTo(
            Trees.expect(
                cascade, model, p -> Trees.count(p, j -> group[j] == 1 && group[p[j]] == 0)),
            CLOSE);
  }

  @Property(seed = "5", tries = 600)
  void keptParentsAreTheLikeliest(
      @ForAll("large") Cascade cascade,
      @ForAll("models") Model model,
      @ForAll @IntRange(max = 4) int most,
      @ForAll boolean floor) {
    double least = floor ? 0.0137 : 0;
    Attention attention = new Attention(cascade, model);
    Parents parents = Parents.likeliest(attention, new Pruning(most, least));
    DMatrixRMaj p = Pairwise.of(cascade, model, () -> {}).probability();
    for (int k = 1; k < cascade.size(); k++) {
      int j = k;
      double[] all =
          IntStream.range(0, j).mapToDouble(i -> -p.get(i, j)).sorted().map(v -> -v).toArray();
      double[] wanted =
          IntStream.range(0, j)
              .filter(r -> r == 0 || (all[r] >= least && attention.knownParent(j) < 0))
              .limit(most == 0 ? j : most)
              .mapToDouble(r -> all[r])
              .toArray();
      assertThat(
              Arrays.copyOfRange(parents.probability(), parents.start()[j], parents.start()[j + 1]))
          .containsExactly(wanted, CLOSE);
      for (int e = parents.start()[j]; e < parents.start()[j + 1]; e++) {
        assertThat(parents.probability()[e]).isCloseTo(p.get(parents.parent()[e], j), CLOSE);
      }
    }
  }
}
