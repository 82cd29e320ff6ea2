package org.ripplegraph.core.cascade;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import org.ripplegraph.core.Problem;

/**
 * Each retweet's likeliest parents. Those of tweet j are at {@code start[j]} up to {@code start[j +
 * 1]}, likeliest first; of two equally likely ones the earlier comes first.
 */
public record Parents(int[] start, int[] parent, double[] probability) {
  /**
   * The most edges for one cascade: every pair of 3,162 tweets, or three a tweet for 1.6 million.
   */
  public static final int MAX_EDGES = 5_000_000;

  /** Earlier tweets rank the same for every j, so one running top-k serves the cascade. O(n k). */
  public static Parents likeliest(Attention attention, Pruning pruning) {
    int size = attention.size();
    int[] top = new int[pruning.mostParents(size)];
    int held = 0;
    int[] start = new int[size + 1];
    IntArrayList parent = new IntArrayList(size);
    DoubleArrayList probability = new DoubleArrayList(size);
    for (int j = 1; j < size; j++) {
      int place = placeOf(j - 1, top, held, attention);
      if (place < top.length) {
        held = Math.min(held + 1, top.length);
        System.arraycopy(top, place, top, place + 1, held - place - 1);
        top[place] = j - 1;
      }
      for (int rank = 0; rank < held; rank++) {
        double p = Math.min(1, attention.probability(top[rank], j));
        if (rank > 0 && p < pruning.minProbability()) {
          break;
        }
        parent.add(top[rank]);
        probability.add(p);
      }
      start[j + 1] = parent.size();
      if (parent.size() > MAX_EDGES && parent.size() > 3L * size) {
        throw new Problem(
            String.format(
                Locale.ROOT,
                "A cascade of %,d tweets would get more than %,d MAY_RETWEET edges, which is the"
                    + " limit. Lower maxParents or raise minProbability; influence does not depend"
                    + " on them.",
                size,
                MAX_EDGES));
      }
    }
    return new Parents(start, parent.toIntArray(), probability.toDoubleArray());
  }

  /**
   * Where a tweet belongs among the first {@code held} of {@code top}: after all that are as
   * likely.
   */
  private static int placeOf(int tweet, int[] top, int held, Attention attention) {
    int low = 0;
    int high = held;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (attention.logOdds(tweet, top[middle]) > 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  public int edges() {
    return parent.length;
  }
}
