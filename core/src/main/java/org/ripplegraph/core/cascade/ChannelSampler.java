package org.ripplegraph.core.cascade;

import java.util.SplittableRandom;

/** Draws a retweet's parent from one channel, in O(log n). */
final class ChannelSampler {
  /** ln of the summed weight of tweets 0..i, all aged to one moment. It never decreases. */
  private final double[] cumulative;

  /**
   * For each equal slice of those values, the first tweet that lies in it or beyond: it shortens
   * each search.
   */
  private final int[] firstInSlice;

  private final double slicesPerUnit;

  ChannelSampler(Channels channels, int channel) {
    int size = channels.size;
    cumulative = new double[size];
    for (int i = 1; i < size; i++) {
      // Past e^-50 the earlier tweets cannot be drawn anyway, and a bound keeps the sum precise.
      cumulative[i] =
          cumulative[i - 1] + Math.min(50, -Math.log(channels.keep[i * channels.count + channel]));
    }
    slicesPerUnit = size / Math.max(1e-9, cumulative[size - 1]);
    firstInSlice = new int[size + 2];
    int tweet = 0;
    for (int slice = 0; slice < firstInSlice.length; slice++) {
      while (tweet < size && slice(cumulative[tweet]) < slice) {
        tweet++;
      }
      firstInSlice[slice] = tweet;
    }
  }

  private int slice(double value) {
    return Math.max(0, (int) (value * slicesPerUnit));
  }

  int draw(int retweet, SplittableRandom random) {
    double target = cumulative[retweet - 1] + Math.log(1 - random.nextDouble());
    if (target <= 0) {
      return 0;
    }
    int low = firstInSlice[slice(target)];
    int high = Math.min(retweet - 1, firstInSlice[slice(target) + 1]);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
