package org.ripplegraph.core.tweet;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the parents that a platform names among a cascade's own tweets. */
public final class TrueParents {
  /**
   * A tweet's id as {@link Ids#key keys}, so that a large cascade need not be read as text.
   *
   * @param account whose Bluesky record it is, or 0
   */
  public record Name(long id, long account) {
    public static Name of(String id) {
      return new Name(Ids.key(id), accountKey(id));
    }

    public static @Nullable Name orNull(@Nullable String id) {
      return id == null ? null : of(id);
    }
  }

  private TrueParents() {}

  /** See {@link Name}. */
  public static long accountKey(String id) {
    String account = AtUris.reposter(id);
    return account == null ? 0 : Ids.key(account);
  }

  /**
   * For tweets in the cascade's order, the position of each one's parent; -1 where that is missing
   * or sorts after its child. Null if none names one, and then only {@code parent} is called.
   */
  public static int @Nullable [] of(
      int size, IntFunction<@Nullable Name> parent, IntFunction<Name> own) {
    if (IntStream.range(1, size).noneMatch(j -> parent.apply(j) != null)) {
      return null;
    }
    Long2IntOpenHashMap earlier = new Long2IntOpenHashMap(2 * size);
    earlier.defaultReturnValue(-1);
    int[] parents = new int[size];
    for (int j = 0; j < size; j++) {
      Name named = parent.apply(j);
      // The repost that a parent names may have given way to another by the same account.
      parents[j] = named == null ? -1 : earlier.getOrDefault(named.id, earlier.get(named.account));
      Name name = own.apply(j);
      earlier.put(name.id, j);
      if (j > 0 && name.account != 0) {
        earlier.put(name.account, j);
      }
    }
    return parents;
  }
}
