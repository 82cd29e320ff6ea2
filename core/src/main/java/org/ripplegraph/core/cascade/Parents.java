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

  /** A known parent is a retweet's only one. */
  public static Parents likeliest(Attention attention, Pruning pruning) {
    int size = attention.size();
    int[] start = new int[size + 1];
    IntArrayList parent = new IntArrayList(size);
    DoubleArrayList probability = new DoubleArrayList(size);
    Channels.Ranking keep =
        (j, top, held) -> {
          int known = attention.knownParent(j);
          for (int rank = 0; rank < (known < 0 ? held : 1); rank++) {
            int candidate = known < 0 ? top[rank] : known;
            double p = Math.min(1, attention.probability(candidate, j));
            if (rank > 0 && p < pruning.minProbability()) {
              break;
            }
            parent.add(candidate);
            probability.add(p);
          }
          start[j + 1] = parent.size();
          if (parent.size() > MAX_EDGES && parent.size() > 3L * size) {
            throw new Problem(
                String.format(
                    Locale.ROOT,
                    "A cascade of %,d tweets would get more than %,d MAY_RETWEET edges, which is"
                        + " the limit. Lower maxParents or raise minProbability; influence does not"
                        + " depend on them.",
                    size,
                    MAX_EDGES));
          }
        };
    attention.channels.rank(pruning.mostParents(size), pruning.minProbability(), keep);
    return new Parents(start, parent.toIntArray(), probability.toDoubleArray());
  }

  public int edges() {
    return parent.length;
  }
}
