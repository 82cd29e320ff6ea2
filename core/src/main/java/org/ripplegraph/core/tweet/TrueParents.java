package org.ripplegraph.core.tweet;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the parents that a platform names among a cascade's own tweets. */
public final class TrueParents {
  private TrueParents() {}

  /**
   * For tweets in the cascade's order, the position of each one's parent; -1 where that is missing
   * or sorts after its child. Null if none names one, and then only {@code parentId} is called.
   */
  public static int @Nullable [] of(
      int size,
      IntFunction<@Nullable String> parentId,
      IntFunction<String> id,
      IntFunction<@Nullable String> userId) {
    if (IntStream.range(1, size).noneMatch(j -> parentId.apply(j) != null)) {
      return null;
    }
    Map<String, Integer> earlier = new HashMap<>(3 * size);
    String original = id.apply(0);
    int[] parents = new int[size];
    for (int j = 0; j < size; j++) {
      String named = parentId.apply(j);
      // The repost that a parent names may have given way to another by the same account.
      String account = AtUris.account(named);
      parents[j] =
          earlier.getOrDefault(
              named,
              account == null ? -1 : earlier.getOrDefault(AtUris.repostId(account, original), -1));
      earlier.put(id.apply(j), j);
      if (j > 0 && original.startsWith("at://")) {
        // A URI names its author, who then need not be read.
        String author = AtUris.account(id.apply(j));
        author = author != null ? author : userId.apply(j);
        if (author != null) {
          earlier.put(AtUris.repostId(author, original), j);
        }
      }
    }
    return parents;
  }
}
