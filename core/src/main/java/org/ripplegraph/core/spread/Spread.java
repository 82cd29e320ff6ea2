package org.ripplegraph.core.spread;

import org.jspecify.annotations.Nullable;

/**
 * Counts what lies below each original, where each answers at most one other. O(n), with no
 * recursion.
 */
public final class Spread {
  public static final int NO_PARENT = -1;

  private Spread() {}

  /**
   * An original's retweets, plus 1 and the spread of each that answers it. Faulty ids can make a
   * circle of answers: each tweet in it then has all the others below it, once.
   */
  public static long[] of(int[] parents, long[] retweets) {
    long[] spread = retweets.clone();
    int[] waitingFor = new int[parents.length];
    for (int parent : parents) {
      if (parent != NO_PARENT) {
        waitingFor[parent]++;
      }
    }
    for (int leaf = 0; leaf < parents.length; leaf++) {
      // A tweet is handed up once all its answers have been, which -1 then says.
      for (int i = leaf; i != NO_PARENT && waitingFor[i] == 0; i = parents[i]) {
        waitingFor[i] = -1;
        if (parents[i] != NO_PARENT) {
          spread[parents[i]] += 1 + spread[i];
          waitingFor[parents[i]]--;
        }
      }
    }
    for (int first = 0; first < parents.length; first++) {
      long all = 0;
      for (int i = first; waitingFor[i] > 0; i = parents[i]) {
        waitingFor[i] = 0;
        all += 1 + spread[i];
      }
      for (int i = first; waitingFor[i] == 0; i = parents[i]) {
        waitingFor[i] = -1;
        spread[i] = all - 1;
      }
    }
    return spread;
  }

  /**
   * The share of the platform's count that a study holds. Null where the platform gave none, or 0.
   */
  public static @Nullable Double coverage(long retweets, long reported) {
    // Counts fall as retweets are undone, and may be older than the last retweet.
    return reported <= 0 ? null : Math.min(1, (double) retweets / reported);
  }
}
