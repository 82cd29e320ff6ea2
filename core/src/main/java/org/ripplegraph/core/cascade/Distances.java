package org.ripplegraph.core.cascade;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The expected sum of the distances between all pairs of a tree's tweets. */
final class Distances {
  /** Up to here, the exact quadratic sum costs no more than sampling. */
  private static final int MOST_PAIRED = 1000;

  private static final int TREES = 100;

  private Distances() {}

  static double total(Attention attention) {
    int size = attention.size();
    long known =
        attention.known == null
            ? 0
            : Arrays.stream(attention.known).filter(parent -> parent >= 0).count();
    if (attention.favoured == null || attention.favoured.isEmpty()) {
      return byChannels(attention.channels);
    }
    // A favoured parent can be any tweet, whose distance to the others no running sum holds.
    return known == size - 1
        ? sampled(attention, 1)
        : size <= MOST_PAIRED ? byPairs(attention) : sampled(attention, TREES);
  }

  private static double byChannels(Channels channels) {
    int count = channels.count;
    double[] toAll =
        new double[count]; // from a channel's next parent to every tweet so far, summed
    double[] between = new double[count * count]; // between independent draws from two channels
    double[] near = new double[count]; // from the new tweet's parent to a draw from a channel
    double total = 0;
    for (int j = 1; j < channels.size; j++) {
      double fromNew = j;
      for (int a = 0; a < count; a++) {
        fromNew += channels.draw(j, a) * toAll[a];
        near[a] = 0;
        for (int b = 0; b < count; b++) {
          near[a] += channels.draw(j, b) * between[a * count + b];
        }
      }
      total += fromNew;
      for (int a = 0; a < count; a++) {
        double keep = channels.keep[j * count + a];
        double share = channels.share[j * count + a];
        toAll[a] = keep * (toAll[a] + 1 + near[a]) + share * fromNew;
        for (int b = 0; b < count; b++) {
          double otherKeep = channels.keep[j * count + b];
          double oneIsNew =
              keep * channels.share[j * count + b] * (1 + near[a])
                  + otherKeep * share * (1 + near[b]);
          between[a * count + b] = keep * otherKeep * between[a * count + b] + oneIsNew;
        }
      }
    }
    return total;
  }

  private static double byPairs(Attention attention) {
    int size = attention.size();
    double[][] distance = new double[size][size];
    double total = 0;
    for (int i = 0; i < size; i++) {
      double[] row = distance[i];
      ParentMean parent = new ParentMean(attention);
      for (int j = 0; j < size; j++) {
        if (j > i) {
          row[j] = 1 + parent.of(j);
          distance[j][i] = row[j];
          total += row[j];
        }
        parent.add(j, row[j]);
      }
    }
    return total;
  }

  /** The edge above a subtree lies on every path between it and the rest. */
  private static double sampled(Attention attention, int trees) {
    TreeSampler sampler = new TreeSampler(attention);
    SplittableRandom random = new SplittableRandom(1);
    double total = 0;
    for (int tree = 0; tree < trees; tree++) {
      for (int below : TreeSampler.descendants(sampler.draw(random))) {
        total += (below + 1.0) * (attention.size() - below - 1);
      }
    }
    return total / trees;
  }
}
