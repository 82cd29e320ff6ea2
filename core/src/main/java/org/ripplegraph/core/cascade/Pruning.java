package org.ripplegraph.core.cascade;

import java.io.Serializable;

/**
 * Which of a retweet's possible parents are kept as edges. The likeliest always is.
 *
 * @param maxParents the most parents for one retweet; 0 for no limit
 */
public record Pruning(int maxParents, double minProbability) implements Serializable {
  public static final Pruning DEFAULT = new Pruning(3, 0.01);
  public static final Pruning LIKELIEST_ONLY = new Pruning(1, 0);

  /** The most parents that a retweet can keep in a cascade of {@code size} tweets. */
  int mostParents(int size) {
    int most = maxParents == 0 ? size : Math.min(size, maxParents);
    return minProbability == 0 ? most : (int) Math.min(most, Math.ceil(1 / minProbability));
  }
}
