package org.ripplegraph.core.cascade;

/**
 * The expected value of something at each retweet's parent. Tweets give their values in order, and
 * those before the first that does count as 0.
 */
final class ParentMean {
  private final Attention attention;
  private final Channels channels;
  private final double[] values;
  private final double[] means;

  /** {@code values} is where it keeps them. */
  ParentMean(Attention attention, double[] values) {
    this.attention = attention;
    this.values = values;
    channels = attention.channels;
    means = new double[channels.count];
  }

  /** For the tweet after the last one added. */
  double of(int retweet) {
    int known = attention.knownParent(retweet);
    if (known >= 0) {
      return values[known];
    }
    double mean = 0;
    for (int m = 0; m < means.length; m++) {
      mean += channels.draw(retweet, m) * means[m];
    }
    return mean;
  }

  void add(int tweet, double value) {
    values[tweet] = value;
    int at = tweet * means.length;
    for (int m = 0; m < means.length; m++) {
      means[m] = channels.keep[at + m] * means[m] + channels.share[at + m] * value;
    }
  }
}
