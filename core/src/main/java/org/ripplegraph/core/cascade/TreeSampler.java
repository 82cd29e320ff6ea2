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

  /** ln of the summed weight of tweets 0..i, all aged to one moment. It never decreases. */
  private final double[] cumulative;

  /**
   * For each equal slice of those values, the first tweet that lies in it or beyond: it shortens
   * each search.
   */
  private final int[] firstInSlice;

  private final double slicesPerUnit;

  public TreeSampler(Attention attention) {
    cumulative = new double[attention.size()];
    for (int i = 1; i < cumulative.length; i++) {
      // Past e^-50 the earlier tweets cannot be drawn anyway, and a bound keeps the sum precise.
      cumulative[i] = cumulative[i - 1] + Math.min(50, -Math.log(attention.keep[i]));
    }
    int size = cumulative.length;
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

  /** Each tweet's parent in one tree; the original's is -1. */
  public int[] draw(SplittableRandom random) {
    int[] parent = new int[cumulative.length];
    parent[0] = -1;
    for (int j = 1; j < parent.length; j++) {
      double target = cumulative[j - 1] + Math.log(1 - random.nextDouble());
      int low = firstInSlice[slice(target)];
      int high = Math.min(j - 1, firstInSlice[slice(target) + 1]);
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (cumulative[middle] < target) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      parent[j] = low;
    }
    return parent;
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
