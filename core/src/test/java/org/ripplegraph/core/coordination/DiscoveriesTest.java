package org.ripplegraph.core.coordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiscoveriesTest {
  private static final Runnable NEVER = () -> {};

  /** A cascade is a list of {account, second}. */
  private static List<List<int[]>> crowd(
      Random random, int accounts, int cascades, int most, int seconds) {
    return Stream.generate(
            () ->
                Stream.generate(
                        () ->
                            new int[] {
                              (int) (accounts * Math.pow(random.nextDouble(), 2)),
                              (int) (seconds * Math.pow(random.nextDouble(), 2))
                            })
                    .limit(1 + random.nextInt(most))
                    .collect(Collectors.toList()))
        .limit(cascades)
        .toList();
  }

  private static Shares shares(List<List<int[]>> cascades, int accounts) {
    Shares.Builder builder = new Shares.Builder(accounts);
    cascades.forEach(
        c ->
            builder.add(
                c.stream().mapToInt(r -> r[0]).toArray(),
                c.stream().mapToLong(r -> r[1]).toArray()));
    return builder.build(60);
  }

  /** From the definition, with the tail summed over all outcomes. */
  private static Pair byDefinition(List<Map<Integer, Integer>> cascades, int a, int b) {
    List<Double> chances = new ArrayList<>();
    int together = 0;
    for (Map<Integer, Integer> first : cascades) {
      if (first.containsKey(a) && first.containsKey(b)) {
        together += Math.abs(first.get(a) - first.get(b)) <= 60 ? 1 : 0;
        chances.add(
            IntStream.of(a, b)
                    .mapToDouble(
                        u ->
                            first.values().stream()
                                    .filter(t -> Math.abs(t - first.get(u)) <= 60)
                                    .count()
                                - 1)
                    .max()
                    .orElseThrow()
                / (first.size() - 1));
      }
    }
    double tail = 0;
    for (int outcome = 0; outcome < 1 << chances.size(); outcome++) {
      double p = Integer.bitCount(outcome) >= together ? 1 : 0;
      for (int k = 0; k < chances.size(); k++) {
        p *= (outcome >> k & 1) == 1 ? chances.get(k) : 1 - chances.get(k);
      }
      tail += p;
    }
    return new Pair(a, b, together, chances.stream().mapToDouble(p -> p).sum(), Math.min(1, tail));
  }

  @Test
  void theSearchFindsWhatTryingEveryPairFinds() {
    int compared = 0;
    for (int seed = 0; seed < 30; seed++) {
      boolean viral = seed % 5 == 0;
      int accounts = viral ? 200 : 25;
      List<List<int[]>> cascades =
          crowd(
              new Random(seed),
              accounts,
              viral ? 5 : 9,
              viral ? 600 : 40,
              seed % 3 == 0 ? 100 : 1000);
      List<Map<Integer, Integer>> firsts =
          cascades.stream()
              .map(c -> c.stream().collect(Collectors.toMap(r -> r[0], r -> r[1], Math::min)))
              .toList();
      List<Pair> all =
          IntStream.range(0, accounts)
              .boxed()
              .flatMap(
                  a -> IntStream.range(a + 1, accounts).mapToObj(b -> byDefinition(firsts, a, b)))
              .toList();
      Shares shares = shares(cascades, accounts);
      PairSearch search = new PairSearch(shares);
      for (double ceiling : new double[] {1, 0.2137, 0.0213, 0.00213}) {
        List<Pair> found = new ArrayList<>();
        search.run(shares.accountAt, () -> ceiling, found::add, NEVER);
        found.sort(Comparator.comparingInt(Pair::account).thenComparingInt(Pair::other));
        List<Pair> wanted =
            all.stream().filter(pair -> pair.together() > 1 && pair.pValue() <= ceiling).toList();
        assertThat(found).hasSameSizeAs(wanted);
        for (int k = 0; k < found.size(); k++) {
          assertThat(List.of(found.get(k).account(), found.get(k).other(), found.get(k).together()))
              .isEqualTo(
                  List.of(
                      wanted.get(k).account(), wanted.get(k).other(), wanted.get(k).together()));
          assertThat(found.get(k).pValue()).isCloseTo(wanted.get(k).pValue(), within(1e-12));
          assertThat(found.get(k).expected()).isCloseTo(wanted.get(k).expected(), within(1e-12));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(1000);
  }

  @Test
  void aBusyCrowdIsLeftAloneAndTwoPlantedGroupsAreFoundApart() {
    int quiet = 0;
    int exact = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<List<int[]>> cascades = crowd(random, 1000, 60, 150, 7200);
      quiet += Discoveries.of(shares(cascades, 1000), 0.05, seed, NEVER).isEmpty() ? 1 : 0;
      for (int c = 0; c < 24; c++) {
        int signal = 1000 + random.nextInt(5000);
        for (int account = c < 12 ? 1000 : 1008; account < (c < 12 ? 1008 : 1011); account++) {
          cascades.get(c).add(new int[] {account, signal + random.nextInt(45)});
        }
      }
      Shares shares = shares(cascades, 1011);
      List<Circle> circles = Circle.of(shares, Discoveries.of(shares, 0.05, seed, NEVER));
      assertThat(circles.get(0).accounts()).contains(IntStream.range(1000, 1008).toArray());
      exact +=
          circles.stream()
                  .map(c -> c.accounts().length + " in " + c.cascades())
                  .toList()
                  .equals(List.of("8 in 12", "3 in 12"))
              ? 1
              : 0;
    }
    assertThat(quiet).isGreaterThanOrEqualTo(18);
    assertThat(exact).isGreaterThanOrEqualTo(14);
  }
}
