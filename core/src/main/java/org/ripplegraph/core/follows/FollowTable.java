package org.ripplegraph.core.follows;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Digest;
import org.ripplegraph.core.tweet.Ids;

/** The follows among some accounts, in four bytes each. */
public final class FollowTable {
  /** The key of a tweet's author who is not known. */
  public static final long NOBODY = -1;

  private static final int[] NONE = {};

  /** Ascending. An account's number is its place here. */
  private final long[] keys;

  private final Long2IntOpenHashMap numbers;
  private final int[][] followed;
  private final int[] counts;

  /**
   * An account as stores keep it in lists: a numeric id itself, and a negative digest of any other.
   */
  public static long key(@Nullable String id) {
    long number = id == null ? NOBODY : Ids.toLong(id);
    return id == null || number >= 0 ? number : Digest.of(id) | Long.MIN_VALUE;
  }

  /** Takes the keys of the accounts that matter. */
  public FollowTable(LongStream accounts) {
    LongSet distinct = LongOpenHashSet.toSet(accounts);
    distinct.remove(NOBODY);
    keys = distinct.toLongArray();
    Arrays.sort(keys);
    numbers = new Long2IntOpenHashMap(keys, IntStream.range(0, keys.length).toArray());
    numbers.defaultReturnValue(-1);
    followed = new int[keys.length][];
    Arrays.fill(followed, NONE);
    counts = new int[keys.length];
  }

  public boolean has(long account) {
    return numbers.containsKey(account);
  }

  /** Returns false, and adds nothing, unless they are two of its accounts. */
  public boolean add(long follower, long other) {
    int from = numbers.get(follower);
    int to = numbers.get(other);
    if (from < 0 || to < 0 || from == to) {
      return false;
    }
    if (counts[from] == followed[from].length) {
      followed[from] = Arrays.copyOf(followed[from], 4 + counts[from] + counts[from] / 2);
    }
    followed[from][counts[from]++] = to;
    return true;
  }

  /** Must follow the last addition. Returns how many different follows there are. */
  public long finish() {
    for (int account = 0; account < keys.length; account++) {
      int[] list = followed[account];
      Arrays.sort(list, 0, counts[account]);
      int kept = 0;
      for (int k = 0; k < counts[account]; k++) {
        if (kept == 0 || list[k] != list[kept - 1]) {
          list[kept++] = list[k];
        }
      }
      counts[account] = kept;
    }
    return size();
  }

  public int accounts() {
    return keys.length;
  }

  public long size() {
    return Arrays.stream(counts).asLongStream().sum();
  }

  /** The keys of those whom an account follows, ascending. Null if there are none. */
  public long @Nullable [] followedBy(long key) {
    int account = numbers.get(key);
    if (account < 0 || counts[account] == 0) {
      return null;
    }
    long[] list = new long[counts[account]];
    Arrays.setAll(list, k -> keys[followed[account][k]]);
    return list;
  }
}
