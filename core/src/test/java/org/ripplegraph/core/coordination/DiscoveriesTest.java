package org.ripplegraph.core.coordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

  private static final int SITTING = 600;

  /** One cascade in four has no known author; the others share two. */
  private static int author(int cascade) {
    return cascade % 4 == 3 ? Shares.NOBODY : cascade % 2;
  }

  /** Cascades start {@code apart} seconds after one another. */
  private static Shares shares(List<List<int[]>> cascades, int accounts, int apart, int sitting) {
    Shares.Builder builder = new Shares.Builder(accounts);
    for (int c = 0; c < cascades.size(); c++) {
      long posted = (long) c * apart;
      builder.add(
          author(c),
          posted,
          cascades.get(c).stream().mapToInt(r -> r[0]).toArray(),
          cascades.get(c).stream().mapToLong(r -> posted + r[1]).toArray());
    }
    return builder.build(60, sitting);
  }

  /** The method as docs/coordination.md words it. A cascade maps each account to its delay. */
  private record Definition(List<Map<Integer, Integer>> cascades, int apart, int sitting) {
    IntStream cascadesOf(int account) {
      return IntStream.range(0, cascades.size()).filter(c -> cascades.get(c).containsKey(account));
    }

    int delay(int c, int account) {
      return cascades.get(c).get(account);
    }

    boolean close(int c, int a, int b) {
      return Math.abs(delay(c, a) - delay(c, b)) <= 60;
    }

    double chance(int c, int a, int b) {
      double crowd =
          (cascades.get(c).keySet().stream().filter(other -> close(c, a, other)).count() - 1.0)
              / (cascades.get(c).size() - 1);
      double habit =
          cascadesOf(b)
              .filter(other -> other != c && author(c) != Shares.NOBODY)
              .filter(other -> author(other) == author(c))
              .map(other -> Math.abs(delay(other, b) - delay(c, a)) <= 60 ? 1 : 0)
              .average()
              .orElse(0);
      return Math.max(crowd, habit);
    }

    double chanceEitherWay(int c, int a, int b) {
      return Math.max(chance(c, a, b), chance(c, b, a));
    }

    /** With the tail summed over all outcomes; above 1 if fewer than two sittings succeed. */
    double bySittingsOf(int a, int b) {
      List<double[]> trials = new ArrayList<>();
      int started = Integer.MIN_VALUE / 2;
      for (int c :
          cascadesOf(a)
              .boxed()
              .sorted(Comparator.comparing(c -> c * apart + delay(c, a)))
              .toList()) {
        if (c * apart + delay(c, a) - started >= sitting) {
          started = c * apart + delay(c, a);
          trials.add(new double[2]);
        }
        if (cascades.get(c).containsKey(b)) {
          double[] trial = trials.get(trials.size() - 1);
          trial[0] = Math.min(1, trial[0] + chanceEitherWay(c, a, b));
          trial[1] = close(c, a, b) ? 1 : trial[1];
        }
      }
      double successes = trials.stream().mapToDouble(trial -> trial[1]).sum();
      double tail = 0;
      for (int outcome = 0; successes >= 2 && outcome < 1 << trials.size(); outcome++) {
        double p = Integer.bitCount(outcome) >= successes ? 1 : 0;
        for (int k = 0; k < trials.size(); k++) {
          p *= (outcome >> k & 1) == 1 ? trials.get(k)[0] : 1 - trials.get(k)[0];
        }
        tail += p;
      }
      return successes < 2 ? 2 : Math.min(1, tail);
    }

    Pair of(int a, int b) {
      int[] common = cascadesOf(a).filter(c -> cascades.get(c).containsKey(b)).toArray();
      int together = (int) IntStream.of(common).filter(c -> close(c, a, b)).count();
      return together < 2
          ? new Pair(a, b, together, 0, 2)
          : new Pair(
              a,
              b,
              together,
              IntStream.of(common).mapToDouble(c -> chanceEitherWay(c, a, b)).sum(),
              Math.max(bySittingsOf(a, b), bySittingsOf(b, a)));
    }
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
      int apart = seed % 2 == 0 ? 250 : 2000;
      int sitting = seed % 7 == 0 ? 0 : SITTING;
      Definition definition = new Definition(firsts, apart, sitting);
      List<Pair> all =
          IntStream.range(0, accounts)
              .boxed()
              .flatMap(a -> IntStream.range(a + 1, accounts).mapToObj(b -> definition.of(a, b)))
              .toList();
      Shares shares = shares(cascades, accounts, apart, sitting);
      PairSearch search = new PairSearch(shares);
      // What a shuffle leaves behind must not reach the next search.
      search.run(shares.shuffled(new SplittableRandom(seed)), () -> 1, pair -> {}, NEVER);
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

  /**
   * Under a ceiling of 1 nothing is passed over, and that search is held to the definition above.
   */
  @Test
  void passingOverCrowdedSlotsLosesNoPair() {
    assertLosesNoPair(shares(crowd(new Random(1), 1500, 9, 2000, 2000), 1500, 2000, SITTING));
  }

  @Test
  void crowdedCascadesThatShareABitOfTheSketchLoseNoPair() {
    Random random = new Random(2);
    List<List<int[]>> cascades = new ArrayList<>();
    for (int crowded = 0; crowded < 9; ) {
      boolean sameBit = Histories.bit(cascades.size()) == Histories.bit(0);
      cascades.add(sameBit ? crowd(random, 1500, 1, 2000, 2000).get(0) : List.of());
      crowded += sameBit ? 1 : 0;
    }
    assertLosesNoPair(shares(cascades, 1500, 2000, SITTING));
  }

  private static void assertLosesNoPair(Shares shares) {
    PairSearch search = new PairSearch(shares);
    List<Pair> all = new ArrayList<>();
    search.run(shares.accountAt, () -> 1, all::add, NEVER);
    for (double ceiling : new double[] {0.01, 0.001}) {
      Set<Pair> found = new HashSet<>();
      search.run(shares.accountAt, () -> ceiling, found::add, NEVER);
      assertThat(found)
          .hasSizeGreaterThan(20)
          .isEqualTo(all.stream().filter(p -> p.pValue() <= ceiling).collect(Collectors.toSet()));
    }
  }

  @Test
  void aGroupWithManyPairsHasThemAllInOrder() {
    Shares.Builder builder = new Shares.Builder(600);
    for (int c = 0; c < 6; c++) {
      long posted = c * 7200L;
      builder.add(
          c,
          posted,
          IntStream.range(0, 600).toArray(),
          LongStream.range(0, 600).map(a -> posted + 3 * a).toArray());
    }
    Shares shares = builder.build(60, SITTING);
    List<Pair> pairs = Discoveries.of(shares, 0.05, 1, NEVER);
    // Each is close to the next twenty, but for the last twenty.
    assertThat(pairs)
        .hasSize(600 * 20 - 210)
        .allMatch(pair -> pair.together() == 6 && pair.other() - pair.account() <= 20)
        .isSortedAccordingTo(
            Comparator.comparing(Pair::pValue)
                .thenComparing(Pair::account)
                .thenComparing(Pair::other));
    assertThat(Group.of(shares, pairs))
        .extracting(group -> List.of(group.accounts().length, group.cascades(), group.pairs()))
        .containsExactly(List.of(600, 6, pairs.size()));
  }

  @Test
  void aBusyCrowdIsLeftAloneAndTwoPlantedGroupsAreFoundApart() {
    int quiet = 0;
    int exact = 0;
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<List<int[]>> cascades = crowd(random, 1000, 60, 150, 7200);
      quiet +=
          Discoveries.of(shares(cascades, 1000, 7200, SITTING), 0.05, seed, NEVER).isEmpty()
              ? 1
              : 0;
      for (int c = 0; c < 24; c++) {
        int signal = 1000 + random.nextInt(5000);
        for (int account = c < 12 ? 1000 : 1008; account < (c < 12 ? 1008 : 1011); account++) {
          cascades.get(c).add(new int[] {account, signal + random.nextInt(45)});
        }
      }
      Shares shares = shares(cascades, 1011, 7200, SITTING);
      List<Group> groups = Group.of(shares, Discoveries.of(shares, 0.05, seed, NEVER));
      assertThat(groups.get(0).accounts()).contains(IntStream.range(1000, 1008).toArray());
      exact +=
          groups.stream()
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
