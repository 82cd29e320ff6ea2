package org.ripplegraph.core.sides;

import java.util.BitSet;

/**
 * Each user's weighted sum of their neighbours' values, for a sweep that changes the values in
 * order. Most users have very few ties, and a loop for each would take twice as long as one running
 * sum over a block of users.
 */
final class Surroundings {
  private static final int BLOCK = 256;

  private final Network network;

  /** Those with a neighbour who changes after their block is summed, and before their own turn. */
  private final BitSet outdated;

  private final double[] running;
  private int firstTie;

  Surroundings(Network network) {
    this.network = network;
    outdated = new BitSet(network.size);
    int most = 0;
    for (int user = 0; user < network.size; user++) {
      int first = user - user % BLOCK;
      most = Math.max(most, network.start[user + 1] - network.start[first]);
      for (int k = network.start[user]; k < network.start[user + 1]; k++) {
        if (Integer.compareUnsigned(network.neighbours[k] - first, user - first) < 0) {
          outdated.set(user);
        }
      }
    }
    running = new double[most + 1];
  }

  private void beginBlock(int first, float[] values) {
    int end = Math.min(network.size, first + BLOCK);
    firstTie = network.start[first];
    double sum = 0;
    for (int k = firstTie; k < network.start[end]; k++) {
      sum += network.weights[k] * values[network.neighbours[k]];
      running[k - firstTie + 1] = sum;
    }
  }

  /** A sweep must ask for every user, in order. */
  double of(int user, float[] values) {
    if (user % BLOCK == 0) {
      beginBlock(user, values);
    }
    return outdated.get(user)
        ? network.around(user, values)
        : running[network.start[user + 1] - firstTie] - running[network.start[user] - firstTie];
  }
}
