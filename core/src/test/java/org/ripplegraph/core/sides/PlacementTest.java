package org.ripplegraph.core.sides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final Runnable NEVER = () -> {};

  /**
   * Users below {@code minority} are one side. Authors are heavy-tailed, and {@code inside} of the
   * retweets are drawn from the retweeter's side.
   */
  private static Network planted(int users, int minority, int retweets, double inside, long seed) {
    Random random = new Random(seed);
    int[] from = random.ints(retweets, 0, users).toArray();
    int[] to =
        Arrays.stream(from)
            .map(
                user -> {
                  boolean small =
                      random.nextDouble() < inside
                          ? user < minority
                          : random.nextInt(users) < minority;
                  double rank = Math.pow(random.nextDouble(), 3);
                  return (int) (small ? rank * minority : minority + rank * (users - minority));
                })
            .toArray();
    return Network.of(users, from, to);
  }

  private static byte[] seeds(int users, int minority) {
    byte[] seeds = new byte[users];
    Arrays.fill(seeds, 0, 3, (byte) -1);
    Arrays.fill(seeds, minority, minority + 3, (byte) 1);
    return seeds;
  }

  @Test
  void polarizationIsTheWeightedMeanOfTheNeighboursSigns() {
    // 2 retweets seed 0 twice and is retweeted by it once, and retweets seed 1 and itself. 3
    // retweets 1. 4 and 5 are apart.
    Network network =
        Network.of(7, new int[] {2, 2, 0, 2, 2, 3, 4}, new int[] {0, 0, 2, 1, 2, 1, 5});
    Placement placement = Placement.of(network, new byte[] {-1, 1, 0, 0, 0, 0, 1}, NEVER);
    assertThat(placement.polarization())
        .containsExactly(
            new double[] {-1, 0, -1.0 / 3, 1, Double.NaN, Double.NaN, 1}, within(1e-6));
    assertThat(placement.onOneRetweet()).isOne();
    assertThat(placement.heldOut()).isZero();
  }

  @Test
  void theEndOfALongChainIsReached() {
    int users = 500;
    byte[] seeds = new byte[users];
    seeds[users - 1] = 1;
    seeds[users - 2] = -1;
    assertThat(
            Placement.of(
                    Network.of(
                        users,
                        IntStream.range(1, users).toArray(),
                        IntStream.range(0, users - 1).toArray()),
                    seeds,
                    NEVER)
                .polarization()[0])
        .isEqualTo(-1);
  }

  @Test
  void plantedSidesAreFoundAlsoWhenOneIsSmall() {
    for (int minority : new int[] {1000, 250}) {
      Network network = planted(2000, minority, 12_000, 0.9, minority);
      Placement placement = Placement.of(network, seeds(2000, minority), NEVER);
      Halves halves = Halves.of(network, 1, NEVER);
      assertThat(
              IntStream.range(0, 2000)
                  .filter(u -> placement.polarization()[u] * (u < minority ? -1 : 1) > 0)
                  .count())
          .as("of a minority of " + minority)
          .isGreaterThan(1900);
      assertThat(
              Math.abs(
                  IntStream.range(0, 2000)
                      .mapToDouble(u -> halves.signs()[u] * (u < minority ? -1 : 1))
                      .sum()))
          .isGreaterThan(1800);
      assertThat(placement.heldOutRight()).isEqualTo(placement.heldOut()).isEqualTo(6);
      assertThat(List.of(placement.contrast(), halves.contrast())).allMatch(Contrast::twoSided);
    }
  }

  @Test
  void aRandomNetworkHasNoSidesEvenWithSeedsFromItsOwnHalves() {
    for (int[] shape : new int[][] {{100, 150}, {100, 1000}, {600, 900}, {600, 4000}}) {
      int[] claimed = new int[3];
      for (int seed = 0; seed < 20; seed++) {
        Network network = planted(shape[0], shape[0] / 2, shape[1], 0, seed);
        Halves halves = Halves.of(network, 1, NEVER);
        byte[] suggested = new byte[shape[0]];
        for (int side : new int[] {-1, 1}) {
          IntStream.range(0, shape[0])
              .filter(u -> halves.signs()[u] == side)
              .boxed()
              .sorted(Comparator.comparingDouble(u -> -network.degrees[u]))
              .limit(10)
              .forEach(u -> suggested[u] = (byte) side);
        }
        claimed[0] += halves.contrast().twoSided() ? 1 : 0;
        claimed[1] +=
            Placement.of(network, seeds(shape[0], shape[0] / 2), NEVER).contrast().twoSided()
                ? 1
                : 0;
        claimed[2] += Placement.of(network, suggested, NEVER).contrast().twoSided() ? 1 : 0;
      }
      assertThat(Arrays.stream(claimed).max().orElseThrow())
          .as(Arrays.toString(shape) + Arrays.toString(claimed))
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void aShuffleKeepsEveryUsersNumberOfTiesAndMakesNoLoop() {
    Network network = planted(50, 25, 400, 0.9, 1);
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
