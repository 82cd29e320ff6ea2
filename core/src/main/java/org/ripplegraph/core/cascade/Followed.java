package org.ripplegraph.core.cascade;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each tweet of a cascade, the earlier ones whose authors its author follows. Those of tweet j
 * are at {@code start[j]} up to {@code start[j + 1]}, in order.
 */
public record Followed(int[] start, int[] earlier) {
  /** Where the pair stands in {@code earlier}, or a negative number. */
  public int placeOf(int parent, int child) {
    return Arrays.binarySearch(earlier, start[child], start[child + 1], parent);
  }

  /** How many retweets are by someone who follows an earlier participant. */
  public long retweets() {
    return IntStream.range(1, start.length).filter(j -> start[j] > start[j - 1]).count();
  }
}
