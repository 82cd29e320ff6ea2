package org.ripplegraph.core.sides;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Where seeds put each user, and how far to trust that.
 *
 * @param polarization from -1 to 1; NaN for a user whom no seed reaches
 * @param onOneRetweet how many users, seeds apart, are placed by a single retweet
 * @param heldOut how many seeds were placed by the others alone
 * @param heldOutRight how many of those came out on their own side
 */
public record Placement(
    double[] polarization, int onOneRetweet, int heldOut, int heldOutRight, Contrast contrast) {
  private static final int FOLDS = 5;

  /**
   * Up to this many ties, seeds that were picked from the network's own halves fit its noise too.
   * So each shuffle may use its own halves.
   */
  private static final int SWAYED_BY_SEEDS = 500_000;

  /** No further fold is tried once this many seeds have been. */
  private static final int ENOUGH = 1000;

  /** {@code seeds} holds -1 or 1 for a seed, and 0 for any other user. */
  public static Placement of(Network network, byte[] seeds, Runnable checkpoint) {
    float[] signs = Sides.spread(network, seeds, checkpoint);
    int heldOut = 0;
    int right = 0;
    byte[] folds = folds(network, seeds);
    for (int fold = 1; fold <= FOLDS && heldOut < ENOUGH; fold++) {
      int current = fold;
      int[] hidden =
          IntStream.range(0, seeds.length).filter(user -> folds[user] == current).toArray();
      if (hidden.length == 0) {
        break;
      }
      byte[] others = seeds.clone();
      for (int user : hidden) {
        others[user] = 0;
      }
      double[] without = Sides.polarization(network, Sides.spread(network, others, checkpoint));
      for (int user : hidden) {
        heldOut += Double.isNaN(without[user]) ? 0 : 1;
        right += without[user] * seeds[user] > 0 ? 1 : 0;
      }
    }
    return new Placement(
        Sides.polarization(network, signs),
        (int)
            network.onOneRetweet().stream()
                .filter(user -> signs[user] != 0 && seeds[user] == 0)
                .count(),
        heldOut,
        right,
        contrast(network.among(user -> signs[user] != 0), signs, seeds, checkpoint));
  }

  public static long seedsOn(int side, byte[] seeds) {
    return IntStream.range(0, seeds.length).filter(user -> seeds[user] == side).count();
  }

  private static Contrast contrast(
      Network placed, float[] signs, byte[] seeds, Runnable checkpoint) {
    Function<Network, float[]> bySeeds = shuffled -> Sides.spread(shuffled, seeds, checkpoint);
    Function<Network, float[]> byItself = shuffled -> Halves.divide(shuffled, 1, checkpoint);
    return Contrast.of(
        placed,
        signs,
        placed.ties() > SWAYED_BY_SEEDS ? List.of(bySeeds) : List.of(bySeeds, byItself),
        1);
  }

  /** Deals each side's seeds into folds from 1 up. A side's only seed cannot be held out. */
  private static byte[] folds(Network network, byte[] seeds) {
    byte[] folds = new byte[seeds.length];
    for (int side : new int[] {-1, 1}) {
      int[] members =
          IntStream.range(0, seeds.length)
              .filter(user -> seeds[user] == side && network.degrees[user] > 0)
              .toArray();
      for (int k = 0; members.length > 1 && k < members.length; k++) {
        folds[members[k]] = (byte) (1 + k % FOLDS);
      }
    }
    return folds;
  }
}
