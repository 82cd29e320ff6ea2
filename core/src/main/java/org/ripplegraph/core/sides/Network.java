package org.ripplegraph.core.sides;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Who retweeted whom, undirected and without loops. A tie weighs ln(1 + retweets either way). */
public final class Network {
  final int size;

  /** A user's neighbours lie from their start to the next user's. */
  final int[] start;

  final int[] neighbours;
  final float[] weights;

  /** Each user's summed weight. */
  final double[] degrees;

  final double volume;

  /** Each tie once, from the one who retweeted the other more. */
  private final int[] from;

  private final int[] to;
  private final int[] counts;

  /** Takes the two users of each retweet. One who is not known is negative. */
  public static Network of(int size, int[] retweeters, int[] authors) {
    long[] pairs = new long[retweeters.length];
    int used = 0;
    for (int k = 0; k < pairs.length; k++) {
      int a = retweeters[k];
      int b = authors[k];
      if (a != b && a >= 0 && b >= 0) {
        pairs[used++] = (long) Math.min(a, b) << 32 | (long) Math.max(a, b) << 1 | (a < b ? 1 : 0);
      }
    }
    LongArrays.radixSort(pairs, 0, used);
    int ties =
        (int)
            IntStream.range(0, used)
                .filter(k -> k == 0 || pairs[k] >>> 1 != pairs[k - 1] >>> 1)
                .count();
    int[] from = new int[ties];
    int[] to = new int[ties];
    int[] counts = new int[ties];
    for (int tie = 0, k = 0; tie < ties; tie++) {
      long pair = pairs[k] >>> 1;
      int upward = 0;
      for (; k < used && pairs[k] >>> 1 == pair; k++) {
        counts[tie]++;
        upward += (int) (pairs[k] & 1);
      }
      (2 * upward >= counts[tie] ? from : to)[tie] = (int) (pair >>> 31);
      (2 * upward >= counts[tie] ? to : from)[tie] = (int) (pair & Integer.MAX_VALUE);
    }
    return new Network(size, from, to, counts);
  }

  private Network(int size, int[] from, int[] to, int[] counts) {
    this.size = size;
    this.from = from;
    this.to = to;
    this.counts = counts;
    start = new int[size + 1];
    for (int k = 0; k < from.length; k++) {
      start[from[k] + 1]++;
      start[to[k] + 1]++;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    neighbours = new int[2 * from.length];
    weights = new float[neighbours.length];
    // Nearly every tie is one retweet, and then costs no write to a far place.
    Arrays.fill(weights, weightOf(1));
    int[] next = start.clone();
    for (int k = 0; k < from.length; k++) {
      link(next[from[k]]++, to[k], counts[k]);
      link(next[to[k]]++, from[k], counts[k]);
    }
    degrees = new double[size];
    for (int user = 0; user < size; user++) {
      for (int k = start[user]; k < start[user + 1]; k++) {
        degrees[user] += weights[k];
      }
    }
    volume = Arrays.stream(degrees).sum();
  }

  private static float weightOf(int retweets) {
    return (float) Math.log(1.0 + retweets);
  }

  private void link(int place, int neighbour, int retweets) {
    neighbours[place] = neighbour;
    if (retweets > 1) {
      weights[place] = weightOf(retweets);
    }
  }

  int ties() {
    return from.length;
  }

  int ties(int user) {
    return start[user + 1] - start[user];
  }

  /** The weighted sum of the neighbours' values. */
  double around(int user, float[] values) {
    double sum = 0;
    for (int k = start[user]; k < start[user + 1]; k++) {
      sum += weights[k] * values[neighbours[k]];
    }
    return sum;
  }

  /** The users who made or received one retweet in all. */
  BitSet onOneRetweet() {
    BitSet found = new BitSet(size);
    for (int k = 0; k < from.length; k++) {
      if (counts[k] == 1) {
        found.set(from[k], ties(from[k]) == 1);
        found.set(to[k], ties(to[k]) == 1);
      }
    }
    return found;
  }

  /** Each user's connected part, named by its first user. */
  int[] parts() {
    return Parts.of(size, from, to);
  }

  /** The ties among some users alone. */
  Network among(IntPredicate kept) {
    int[] ties = tiesAmong(kept);
    return ties.length == from.length
        ? this
        : new Network(size, pick(from, ties), pick(to, ties), pick(counts, ties));
  }

  /** The same for users in ascending order, who are then numbered by their places. */
  Network part(int[] users) {
    int[] places = new int[size];
    Arrays.fill(places, -1);
    for (int place = 0; place < users.length; place++) {
      places[users[place]] = place;
    }
    int[] ties = tiesAmong(user -> places[user] >= 0);
    return new Network(
        users.length,
        pick(places, pick(from, ties)),
        pick(places, pick(to, ties)),
        pick(counts, ties));
  }

  private int[] tiesAmong(IntPredicate kept) {
    return IntStream.range(0, from.length)
        .filter(k -> kept.test(from[k]) && kept.test(to[k]))
        .toArray();
  }

  private static int[] pick(int[] values, int[] places) {
    return Arrays.stream(places).map(k -> values[k]).toArray();
  }

  /**
   * The same ties with their authors dealt anew, so that everybody keeps their number of each kind.
   */
  Network shuffled(SplittableRandom random) {
    int[] dealt = to.clone();
    for (int k = 1; k < dealt.length; k++) {
      int other = random.nextInt(k + 1);
      if (from[k] != dealt[other] && from[other] != dealt[k]) {
        IntArrays.swap(dealt, k, other);
      }
    }
    return new Network(size, from, dealt, counts);
  }
}
