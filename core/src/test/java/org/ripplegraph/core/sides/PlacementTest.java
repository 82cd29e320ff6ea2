package org.ripplegraph.core.sides;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final Runnable NEVER = () -> {};

  /** Camps of these sizes, one after another. */
  private record Camps(int... sizes) {
    int users() {
      return start(sizes.length);
    }

    int start(int camp) {
      return Arrays.stream(sizes, 0, camp).sum();
    }

    int of(int user) {
      return (int) IntStream.range(1, sizes.length).filter(camp -> start(camp) <= user).count();
    }

    /**
     * Authors are heavy-tailed, and {@code inside} of the retweets are drawn from the retweeter's
     * camp.
     */
    Network network(int retweets, double inside, long seed) {
      Random random = new Random(seed);
      int[] from = random.ints(retweets, 0, users()).toArray();
      int[] to =
          Arrays.stream(from)
              .map(
                  user -> {
                    int camp = of(random.nextDouble() < inside ? user : random.nextInt(users()));
                    return (int) (start(camp) + Math.pow(random.nextDouble(), 3) * sizes[camp]);
                  })
              .toArray();
      return Network.of(users(), from, to);
    }

    /** Three for each of the first camps. */
    Division seeds(Network network, int sides) {
      Division seeds = Division.empty(network, sides);
      for (int side = 0; side < sides; side++) {
        Arrays.fill(seeds.sides(), start(side), start(side) + 3, (byte) side);
      }
      return seeds;
    }

    /** The share of a camp's users who have this leaning. */
    double share(Placement placement, int camp, int leaning) {
      return (double)
              IntStream.range(start(camp), start(camp + 1))
                  .filter(user -> placement.affinities(user).leaning(0.1) == leaning)
                  .count()
          / sizes[camp];
    }
  }

  private static List<Double> polarization(Network network, byte... seeds) {
    Placement placement = new Placement(new Division(network, seeds, 2), true, NEVER);
    return IntStream.range(0, seeds.length)
        .mapToObj(user -> placement.affinities(user).polarization(0, 1, 0.4))
        .toList();
  }

  @Test
  void polarizationIsTheWeightedMeanOfTheNeighboursSigns() {
    // 2 retweets seed 0 twice and is retweeted by it once, and retweets seed 1 and itself. 3
    // retweets 1. 4 and 5 are apart.
    Network network =
        Network.of(7, new int[] {2, 2, 0, 2, 2, 3, 4}, new int[] {0, 0, 2, 1, 2, 1, 5});
    byte[] seeds = {0, 1, -1, -1, -1, -1, 1};
    assertThat(polarization(network, seeds))
        .containsExactly(-1.0, 0.0, -1.0 / 3, 1.0, null, null, 1.0);
    Placement placement = new Placement(new Division(network, seeds, 2), true, NEVER);
    assertThat(placement.onOneRetweet()).isOne();
    assertThat(placement.heldOut().seeds()).isZero();
  }

  @Test
  void theEndOfALongChainIsReached() {
    int users = 500;
    Network chain =
        Network.of(
            users, IntStream.range(1, users).toArray(), IntStream.range(0, users - 1).toArray());
    Division seeds = Division.empty(chain, 2);
    seeds.sides()[users - 1] = 1;
    seeds.sides()[users - 2] = 0;
    assertThat(new Placement(seeds, false, NEVER).affinities(0).polarization(0, 1, 0.4))
        .isEqualTo(-1);
  }

  @Test
  void plantedSidesAreFoundAlsoWhenOneIsSmall() {
    for (int minority : new int[] {1000, 250}) {
      Camps camps = new Camps(minority, 2000 - minority);
      Network network = camps.network(12_000, 0.9, minority);
      Placement placement = new Placement(camps.seeds(network, 2), true, NEVER);
      Halves halves = Halves.of(network, 1, NEVER);
      assertThat(
              IntStream.range(0, 2000)
                  .filter(u -> placement.affinities(u).leaning(0.1) == camps.of(u))
                  .count())
          .as("of a minority of " + minority)
          .isGreaterThan(1900);
      assertThat(
              Math.abs(
                  IntStream.range(0, 2000)
                      .map(u -> halves.division().sideOf(u) == camps.of(u) ? 1 : -1)
                      .sum()))
          .isGreaterThan(1800);
      assertThat(placement.heldOut()).isEqualTo(new Placement.HeldOut(6, 6));
      assertThat(List.of(placement.contrast(), halves.contrast())).allMatch(Contrast::clear);
    }
  }

  @Test
  void thereAreAsManyGroupsAsCampsAndThoseWithoutSeedsGetNoSide() {
    Camps camps = new Camps(700, 600, 400, 300, 200);
    Network network = camps.network(14_000, 0.9, 1);
    assertThat(Communities.of(network, 1, NEVER).division().count()).isEqualTo(5);
    Placement all = new Placement(camps.seeds(network, 5), true, NEVER);
    Placement some = new Placement(camps.seeds(network, 2), true, NEVER);
    Placement forced = new Placement(camps.seeds(network, 2), false, NEVER);
    for (int camp = 0; camp < 5; camp++) {
      assertThat(camps.share(all, camp, camp)).isGreaterThan(0.95);
      assertThat(camps.share(some, camp, camp < 2 ? camp : Affinities.NONE)).isGreaterThan(0.95);
      assertThat(camps.share(forced, camp, Affinities.NONE)).isLessThan(0.01);
    }
    assertThat(some.unnamed()).containsExactly(2, 3, 4);
    assertThat(some.setAside()).isBetween(850L, 950L);
    assertThat(all.unnamed()).isEmpty();
  }

  /**
   * Most users there have one or two ties, and so every large account's audience looks like a
   * community.
   */
  @Test
  void noPartOfASparseCampIsTakenForAGroupOfItsOwn() {
    for (int seed = 0; seed < 10; seed++) {
      Camps camps = new Camps(1500, 1000);
      Network network = camps.network(4000, 0.95, seed);
      assertThat(new Placement(camps.seeds(network, 2), true, NEVER).setAside())
          .as("seed " + seed)
          .isZero();
    }
  }

  @Test
  void aSideWithoutSeedsGetsNobody() {
    Camps camps = new Camps(300, 300);
    Network network = camps.network(4000, 0.6, 1);
    Placement placement =
        new Placement(new Division(network, camps.seeds(network, 2).sides(), 3), true, NEVER);
    assertThat(
            IntStream.range(0, 600)
                .mapToDouble(user -> placement.affinities(user).amounts()[2])
                .sum())
        .isZero();
  }

  @Test
  void aRandomNetworkHasNoSidesEvenWithSeedsFromItsOwnHalves() {
    for (int[] shape : new int[][] {{100, 150}, {100, 1000}, {600, 900}, {600, 4000}}) {
      int[] claimed = new int[5];
      for (int seed = 0; seed < 20; seed++) {
        Camps camps = new Camps(shape[0] / 2, shape[0] / 2);
        Network network = camps.network(shape[1], 0, seed);
        Halves halves = Halves.of(network, 1, NEVER);
        Division suggested = Division.empty(network, 2);
        for (int side : new int[] {0, 1}) {
          Arrays.stream(halves.division().members(side))
              .boxed()
              .sorted(Comparator.comparingDouble(u -> -network.degrees[u]))
              .limit(10)
              .forEach(u -> suggested.sides()[u] = (byte) side);
        }
        Placement two = new Placement(camps.seeds(network, 2), true, NEVER);
        claimed[0] += halves.contrast().clear() ? 1 : 0;
        claimed[1] += two.contrast().clear() ? 1 : 0;
        claimed[2] += new Placement(suggested, true, NEVER).contrast().clear() ? 1 : 0;
        claimed[3] +=
            new Placement(new Camps(20, 20, 20, 20, 20).seeds(network, 5), true, NEVER)
                    .contrast()
                    .clear()
                ? 1
                : 0;
        claimed[4] += two.setAside() > 0 ? 1 : 0;
      }
      assertThat(Arrays.stream(claimed).max().orElseThrow())
          .as(Arrays.toString(shape) + Arrays.toString(claimed))
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void aShuffleKeepsEveryUsersNumberOfTiesAndMakesNoLoop() {
    Network network = new Camps(25, 25).network(400, 0.9, 1);
    Network shuffled = network.shuffled(new SplittableRandom(1));
    assertThat(shuffled.start).isEqualTo(network.start);
    assertThat(shuffled.neighbours).isNotEqualTo(network.neighbours);
    for (int user = 0; user < 50; user++) {
      assertThat(
              Arrays.stream(shuffled.neighbours, shuffled.start[user], shuffled.start[user + 1])
                  .boxed()
                  .toList())
          .doesNotContain(user);
    }
  }
}
