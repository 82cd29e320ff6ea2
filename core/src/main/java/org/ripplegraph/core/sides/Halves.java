package org.ripplegraph.core.sides;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The division that a network itself suggests: the leading eigenvector of its modularity, then
 * votes.
 *
 * @param division the larger half first
 */
public record Halves(Division division, Contrast contrast) {
  private static final int STEPS = 60;

  public static Halves of(Network whole, long seed, Runnable checkpoint) {
    return of(whole, seed, false, checkpoint);
  }

  static Halves of(Network whole, long seed, boolean verdictOnly, Runnable checkpoint) {
    Division division = divide(mainParts(whole), seed, checkpoint).largestFirst();
    return new Halves(
        division,
        Contrast.of(
            division, List.of(shuffled -> divide(shuffled, seed, checkpoint)), seed, verdictOnly));
  }

  /** Leaves out the parts under a tenth of the largest: they could go to either half. */
  private static Network mainParts(Network network) {
    int[] parts = network.parts();
    int[] sizes = new int[parts.length];
    for (int part : parts) {
      sizes[part]++;
    }
    int largest = Arrays.stream(sizes).max().orElse(0);
    return network.among(user -> 10L * sizes[parts[user]] >= largest);
  }

  static Division divide(Network network, long seed, Runnable checkpoint) {
    float[] vector = new float[network.size];
    SplittableRandom random = new SplittableRandom(seed);
    int users = 0;
    for (int user = 0; user < vector.length; user++) {
      if (network.degrees[user] > 0) {
        vector[user] = (float) random.nextGaussian();
        users++;
      }
    }
    // Without this padding of the degrees, the eigenvector would cut off some dangling twig.
    double padding = network.volume / Math.max(1, users);
    Surroundings around = new Surroundings(network);
    for (int step = 0; step < STEPS; step++) {
      checkpoint.run();
      sweep(network, around, vector, padding);
    }
    Division halves = Division.empty(network, 2);
    for (int user = 0; user < vector.length; user++) {
      if (network.degrees[user] > 0) {
        halves.sides()[user] = (byte) (vector[user] < 0 ? 0 : 1);
      }
    }
    return Votes.of(halves, Division.empty(network, 2), Votes.ROUNDS, checkpoint);
  }

  /** In place: that converges sooner, and cannot swing between retweeters and authors. */
  private static void sweep(Network network, Surroundings around, float[] vector, double padding) {
    double balance = 0;
    for (int user = 0; user < vector.length; user++) {
      balance += vector[user] * network.degrees[user];
    }
    double perVolume = 1 / network.volume;
    float largest = Float.MIN_NORMAL;
    for (int user = 0; user < vector.length; user++) {
      double degree = network.degrees[user];
      // The next user needs the balance, so that waits for no division.
      double scale = 1 / (degree + padding);
      double pulled = around.of(user, vector) * scale;
      double pushed = degree * perVolume * scale;
      float value = (float) (pulled - pushed * balance);
      balance = balance * (1 - pushed * degree) + (pulled - vector[user]) * degree;
      vector[user] = value;
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    for (int user = 0; user < vector.length; user++) {
      vector[user] /= largest;
    }
  }
}
