package org.ripplegraph.core.sides;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Spreads two sides from their seeds. A sign is -1 or 1, and 0 for a user with none. */
final class Sides {
  private static final double RESTART = 0.1;

  /** Each leaves about 0.81 of the error. */
  private static final int SWEEPS = 30;

  private static final int VOTES = 5;

  private Sides() {}

  /** The weighted mean of each user's neighbours' signs; NaN for a user whom no seed reaches. */
  static double[] polarization(Network network, float[] signs) {
    double[] means = new double[network.size];
    Arrays.setAll(
        means,
        user ->
            signs[user] == 0
                ? Double.NaN
                : network.degrees[user] == 0
                    ? signs[user]
                    : Math.max(
                        -1, Math.min(1, network.around(user, signs) / network.degrees[user])));
    return means;
  }

  static float[] spread(Network network, byte[] seeds, Runnable checkpoint) {
    float[] signs = pageRank(network, seeds, checkpoint);
    for (int user = 0; user < signs.length; user++) {
      signs[user] = seeds[user] != 0 ? seeds[user] : Math.signum(signs[user]);
    }
    reachTheRest(network, signs);
    return vote(network, signs, seeds, checkpoint);
  }

  /** Personalized PageRank from one side less that from the other, over each user's degree. */
  private static float[] pageRank(Network network, byte[] seeds, Runnable checkpoint) {
    int[] counts = new int[3];
    for (int user = 0; user < seeds.length; user++) {
      counts[seeds[user] + 1] += network.degrees[user] > 0 ? 1 : 0;
    }
    float[] rank = new float[seeds.length];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      checkpoint.run();
      for (int user = 0; user < rank.length; user++) {
        if (network.degrees[user] > 0) {
          double restart = seeds[user] == 0 ? 0 : RESTART * seeds[user] / counts[seeds[user] + 1];
          rank[user] =
              (float)
                  ((restart + (1 - RESTART) * network.around(user, rank)) / network.degrees[user]);
        }
      }
    }
    return rank;
  }

  /** Those at the end of a long chain, or exactly between the sides, take the nearest sign. */
  private static void reachTheRest(Network network, float[] signs) {
    IntArrayList queue = new IntArrayList();
    for (int user = 0; user < signs.length; user++) {
      if (signs[user] != 0) {
        queue.add(user);
      }
    }
    for (int next = 0; next < queue.size(); next++) {
      int user = queue.getInt(next);
      for (int k = network.start[user]; k < network.start[user + 1]; k++) {
        if (signs[network.neighbours[k]] == 0) {
          signs[network.neighbours[k]] = signs[user];
          queue.add(network.neighbours[k]);
        }
      }
    }
  }

  /** All but the seeds take the side whose members have neighbours most like theirs. */
  static float[] vote(Network network, float[] first, byte[] seeds, Runnable checkpoint) {
    float[] signs = first.clone();
    double[] around = new double[signs.length];
    for (int round = 0; round < VOTES; round++) {
      checkpoint.run();
      Arrays.setAll(around, user -> network.around(user, signs));
      double border = border(network, signs, around);
      for (int user = 0; user < signs.length; user++) {
        double lead = around[user] - network.degrees[user] * border;
        if (signs[user] != 0 && seeds[user] == 0 && Math.abs(lead) > 1e-9) {
          signs[user] = (float) Math.signum(lead);
        }
      }
    }
    return signs;
  }

  /**
   * The mean sign of neighbours at which both sides are equally likely. While the sides mix freely,
   * that is the network's mean sign. As they part it moves towards 0, or else a small side would
   * take everyone who has a tie to it.
   */
  private static double border(Network network, float[] signs, double[] around) {
    // By side: the weight of its ties, and of those to positive users. One of each kind is added,
    // so no share is 0.
    double[] all = {2, 2, 2};
    double[] toPositive = {1, 1, 1};
    for (int user = 0; user < signs.length; user++) {
      all[1 + (int) signs[user]] += network.degrees[user];
      toPositive[1 + (int) signs[user]] += (network.degrees[user] + around[user]) / 2;
    }
    double ofNegative = toPositive[0] / all[0];
    double ofPositive = toPositive[2] / all[2];
    if (ofPositive - ofNegative < 1e-6) {
      return (all[2] - all[0]) / (all[2] + all[0]);
    }
    double forPositive = Math.log(ofPositive / ofNegative);
    double forNegative = Math.log((1 - ofNegative) / (1 - ofPositive));
    return (forNegative - forPositive) / (forNegative + forPositive);
  }
}
