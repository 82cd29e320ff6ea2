package org.ripplegraph.core.cascade;

import org.jspecify.annotations.Nullable;

/**
 * The form that every model takes, and that makes each measure linear.
 *
 * <p>A channel is a running distribution of "who the next retweet comes from": each new tweet takes
 * {@code share} of it and leaves {@code keep} to those before it. A retweet draws one channel, and
 * its parent from that:
 *
 * <pre>p_ij = sum over channels of draw_j * share_i * keep_(i+1) * ... * keep_(j-1)</pre>
 *
 * <p>Only gaps between neighbours are exponentiated, so nothing overflows over any span. {@code
 * keep} is its own quotient, since 1 - share would lose it when it is tiny.
 */
abstract class Channels {
  /** Takes a retweet's candidates, likeliest first. */
  interface Ranking {
    void accept(int retweet, int[] parents, int count);
  }

  final int size;
  final int count;

  /** These hold tweet i's values from {@code i * count} on. */
  final double[] share;

  final double[] keep;

  /** Null for a single channel. */
  final double @Nullable [] draw;

  Channels(int size, int count) {
    this.size = size;
    this.count = count;
    share = new double[size * count];
    keep = new double[size * count];
    draw = count == 1 ? null : new double[size * count];
  }

  final double draw(int retweet, int channel) {
    return draw == null ? 1 : draw[retweet * count + channel];
  }

  /** p_ij. O(1), and exact where the product of keeps would underflow on the way. */
  abstract double probability(int parent, int child);

  abstract double logProbability(int parent, int child);

  /**
   * Gives each retweet in turn its {@code most} likeliest parents; of two equally likely ones the
   * earlier comes first. Those below {@code least} may be left out, but for the first.
   */
  abstract void rank(int most, double least, Ranking ranking);

  /** The pairs of channels that can hold the same tweet, each once, as a flat list. */
  abstract int[] overlapping();
}
