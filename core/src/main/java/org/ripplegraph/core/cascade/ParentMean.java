package org.ripplegraph.core.cascade;

import org.jspecify.annotations.Nullable;

/**
 * The expected value of something at each retweet's parent. Tweets give their values in order, and
 * those before the first that does count as 0.
 */
final class ParentMean {
  private final @Nullable Favoured favoured;
  private final Channels channels;

  /** Only a favoured parent's is looked up. */
  private final double[] values;

  private final double[] means;

  ParentMean(Attention attention) {
    favoured = attention.favoured;
    values = new double[favoured == null ? 0 : attention.size()];
    channels = attention.channels;
    means = new double[channels.count];
  }

  /** For the tweet after the last one added. */
  double of(int retweet) {
    double mean = 0;
    for (int m = 0; m < means.length; m++) {
      mean += channels.draw(retweet, m) * means[m];
    }
    if (favoured != null) {
      mean *= favoured.rest()[retweet];
      for (int e = favoured.start()[retweet]; e < favoured.start()[retweet + 1]; e++) {
        mean += favoured.extra()[e] * values[favoured.parent()[e]];
      }
    }
    return mean;
  }

  void add(int tweet, double value) {
    if (favoured != null) {
      values[tweet] = value;
    }
    int at = tweet * means.length;
    for (int m = 0; m < means.length; m++) {
      means[m] = channels.keep[at + m] * means[m] + channels.share[at + m] * value;
    }
  }
}
