package org.ripplegraph.core.follows;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Followed;

/** Finds the follows inside one cascade. */
public final class FollowedTweets {
  private FollowedTweets() {}

  /**
   * Null if there are none.
   *
   * @param authors each tweet's, in the cascade's order, as {@link FollowTable#key} gives them
   * @param followedBy for a position, the keys of those whom its author follows, ascending; or null
   */
  public static @Nullable Followed of(long[] authors, IntFunction<long @Nullable []> followedBy) {
    int[] start = new int[authors.length + 1];
    IntArrayList earlier = new IntArrayList();
    // Each author's last tweet so far, and each tweet's author's one before.
    Long2IntOpenHashMap last = new Long2IntOpenHashMap(authors.length);
    last.defaultReturnValue(-1);
    int[] before = new int[authors.length];
    for (int j = 0; j < authors.length; j++) {
      long[] followed = j == 0 ? null : followedBy.apply(j);
      if (followed != null && j < followed.length / 8) {
        for (int i = 0; i < j; i++) {
          if (Arrays.binarySearch(followed, authors[i]) >= 0) {
            earlier.add(i);
          }
        }
      } else if (followed != null) {
        for (long account : followed) {
          for (int i = last.get(account); i >= 0; i = before[i]) {
            earlier.add(i);
          }
        }
        Arrays.sort(earlier.elements(), start[j], earlier.size());
      }
      start[j + 1] = earlier.size();
      before[j] = last.put(authors[j], j);
    }
    return earlier.isEmpty() ? null : new Followed(start, earlier.toIntArray());
  }
}
