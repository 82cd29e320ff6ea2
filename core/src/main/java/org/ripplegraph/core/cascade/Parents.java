package org.ripplegraph.core.cascade;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
    int most = pruning.mostParents(size);
    int[] start = new int[size + 1];
    IntArrayList parent = new IntArrayList(size);
    DoubleArrayList probability = new DoubleArrayList(size);
    Channels.Ranking keep =
        (j, top, held) -> {
          int[] ranked = withFavoured(attention, j, top, held);
          for (int rank = 0; rank < Math.min(most, ranked == null ? held : ranked.length); rank++) {
            int candidate = ranked == null ? top[rank] : ranked[rank];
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
    attention.channels.rank(most, pruning.minProbability(), keep);
    return new Parents(start, parent.toIntArray(), probability.toDoubleArray());
  }

  /**
   * Follows only raise a parent, so the likeliest are among those and the channels' own. Null if
   * the retweet favours none.
   */
  private static int @Nullable [] withFavoured(
      Attention attention, int retweet, int[] top, int held) {
    Favoured favoured = attention.favoured;
    if (favoured == null || favoured.start()[retweet] == favoured.start()[retweet + 1]) {
      return null;
    }
    IntArrayList all =
        new IntArrayList(
            favoured.parent(),
            favoured.start()[retweet],
            favoured.start()[retweet + 1] - favoured.start()[retweet]);
    for (int rank = 0; rank < held && attention.knownParent(retweet) < 0; rank++) {
      if (favoured.placeOf(top[rank], retweet) < 0) {
        all.add(top[rank]);
      }
    }
    int[] parents = all.toIntArray();
    double[] chances = new double[parents.length];
    Arrays.setAll(chances, k -> attention.probability(parents[k], retweet));
    int[] order = IntStream.range(0, parents.length).toArray();
    IntArrays.unstableSort(
        order,
        (a, b) ->
            chances[a] != chances[b]
                ? Double.compare(chances[b], chances[a])
                : parents[a] - parents[b]);
    Arrays.setAll(order, k -> parents[order[k]]);
    return order;
  }

  public int edges() {
    return parent.length;
  }
}
