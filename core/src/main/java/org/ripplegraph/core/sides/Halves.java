package org.ripplegraph.core.sides;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The division that a network itself suggests: the leading eigenvector of its modularity, then
 * votes.
 *
 * @param signs -1 for the larger half, 1 for the other, and 0 for those in neither
 */
public record Halves(float[] signs, Contrast contrast) {
  private static final int STEPS = 60;
  private static final int HASHTAGS = 8;

  public static Halves of(Network whole, long seed, Runnable checkpoint) {
    Network network = mainParts(whole);
    float[] signs = divide(network, seed, checkpoint);
    if (IntStream.range(0, signs.length).mapToDouble(user -> signs[user]).sum() > 0) {
      for (int user = 0; user < signs.length; user++) {
        signs[user] = 0 - signs[user];
      }
    }
    return new Halves(
        signs,
        Contrast.of(network, signs, List.of(shuffled -> divide(shuffled, seed, checkpoint)), seed));
  }

  /** 0 for the larger half, 1 for the other, and -1 for neither or for a negative user. */
  public int halfOf(int user) {
    return user < 0 || signs[user] == 0 ? -1 : signs[user] < 0 ? 0 : 1;
  }

  public int[] members(int half) {
    return IntStream.range(0, signs.length).filter(user -> halfOf(user) == half).toArray();
  }

  /** The hashtags that a half uses at least twice as readily as the other, the clearest first. */
  public static List<String> typical(Map<String, long[]> uses, int half) {
    long own = uses.values().stream().mapToLong(counts -> counts[half]).sum();
    long all = uses.values().stream().mapToLong(counts -> counts[0] + counts[1]).sum();
    double share = (double) own / Math.max(1, all);
    Map<String, Double> excess = new TreeMap<>();
    uses.forEach(
        (tag, counts) -> {
          long both = counts[0] + counts[1];
          if (counts[half] > 1 && counts[half] * (1 - share) >= 2 * counts[1 - half] * share) {
            excess.put(tag, (counts[half] - share * both) / Math.sqrt((double) both));
          }
        });
    return excess.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(HASHTAGS)
        .map(Map.Entry::getKey)
        .toList();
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

  static float[] divide(Network network, long seed, Runnable checkpoint) {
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
    for (int step = 0; step < STEPS; step++) {
      checkpoint.run();
      double balance = 0;
      for (int user = 0; user < vector.length; user++) {
        balance += vector[user] * network.degrees[user];
      }
      // In place: that converges sooner, and cannot swing between retweeters and authors.
      float largest = Float.MIN_NORMAL;
      for (int user = 0; user < vector.length; user++) {
        double degree = network.degrees[user];
        if (degree > 0) {
          float value =
              (float)
                  ((network.around(user, vector) - degree * balance / network.volume)
                      / (degree + padding));
          balance += (value - vector[user]) * degree;
          vector[user] = value;
          largest = Math.max(largest, Math.abs(value));
        }
      }
      for (int user = 0; user < vector.length; user++) {
        vector[user] /= largest;
      }
    }
    for (int user = 0; user < vector.length; user++) {
      vector[user] = network.degrees[user] == 0 ? 0 : vector[user] < 0 ? -1 : 1;
    }
    return Sides.vote(network, vector, new byte[vector.length], checkpoint);
  }
}
