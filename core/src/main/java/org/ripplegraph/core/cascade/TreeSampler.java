package org.ripplegraph.core.cascade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.ripplegraph.core.Problem;

/** Draws whole trees from the model, in O(n log n) each. */
public final class TreeSampler {
  /** Descendant counts held at once: trees times tweets. */
  public static final long MAX_CELLS = 50_000_000;

  private final Attention attention;
  private final ChannelSampler[] channels;

  public TreeSampler(Attention attention) {
    this.attention = attention;
    channels = new ChannelSampler[attention.channels.count];
    Arrays.setAll(channels, channel -> new ChannelSampler(attention.channels, channel));
  }

  /** Each tweet's parent in one tree; the original's is -1. */
  public int[] draw(SplittableRandom random) {
    int[] parent = new int[attention.size()];
    parent[0] = -1;
    for (int j = 1; j < parent.length; j++) {
      int favoured = drawFavoured(j, random);
      parent[j] = favoured >= 0 ? favoured : channels[drawChannel(j, random)].draw(j, random);
    }
    return parent;
  }

  /** -1 if the retweet is to draw from the channels. */
  private int drawFavoured(int retweet, SplittableRandom random) {
    Favoured favoured = attention.favoured;
    if (favoured == null || favoured.rest()[retweet] == 1 || attention.knownParent(retweet) >= 0) {
      return attention.knownParent(retweet);
    }
    double left = random.nextDouble();
    for (int e = favoured.start()[retweet]; e < favoured.start()[retweet + 1]; e++) {
      left -= favoured.extra()[e];
      if (left < 0) {
        return favoured.parent()[e];
      }
    }
    return -1;
  }

  private int drawChannel(int retweet, SplittableRandom random) {
    int last = channels.length - 1;
    double left = last == 0 ? 0 : random.nextDouble();
    for (int channel = 0; channel < last; channel++) {
      left -= attention.channels.draw(retweet, channel);
      if (left < 0) {
        return channel;
      }
    }
    return last;
  }

  /** The number of tweets below each, where every parent comes before its child or is negative. */
  public static int[] descendants(int[] parent) {
    int[] below = new int[parent.length];
    for (int j = parent.length - 1; j > 0; j--) {
      if (parent[j] >= 0) {
        below[parent[j]] += 1 + below[j];
      }
    }
    return below;
  }

  /** A tweet's descendants over the sampled trees. */
  public record Interval(double mean, int low, int median, int high) {}

  /** For each of {@code tweets}, the central interval that holds {@code level} of the trees. */
  public List<Interval> intervals(
      int[] tweets, int trees, double level, long seed, Runnable checkpoint) {
    if ((long) trees * tweets.length > MAX_CELLS) {
      throw new Problem(
          String.format(
              Locale.ROOT,
              "%,d trees of %,d tweets are too many to hold. Set samples to %,d or fewer.",
              trees,
              tweets.length,
              MAX_CELLS / tweets.length));
    }
    SplittableRandom random = new SplittableRandom(seed);
    int[][] counts = new int[tweets.length][trees];
    for (int tree = 0; tree < trees; tree++) {
      checkpoint.run();
      int[] below = descendants(draw(random));
      for (int k = 0; k < tweets.length; k++) {
        counts[k][tree] = below[tweets[k]];
      }
    }
    int outside = (int) ((1 - level) / 2 * trees + 1e-9);
    List<Interval> intervals = new ArrayList<>(tweets.length);
    for (int[] sorted : counts) {
      Arrays.sort(sorted);
      intervals.add(
          new Interval(
              Arrays.stream(sorted).average().orElse(0),
              sorted[outside],
              sorted[trees / 2],
              sorted[trees - 1 - outside]));
    }
    return intervals;
  }
}
