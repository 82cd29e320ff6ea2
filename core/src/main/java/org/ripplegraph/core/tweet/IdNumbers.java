package org.ripplegraph.core.tweet;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;

/**
 * Numbers by id. Most ids are numeric, and are held as longs: no objects, and one memory access
 * less.
 */
public final class IdNumbers {
  public static final int NONE = -1;

  private final Long2IntOpenHashMap numeric = new Long2IntOpenHashMap();
  private final Object2IntOpenHashMap<String> other = new Object2IntOpenHashMap<>();

  public IdNumbers() {
    numeric.defaultReturnValue(NONE);
    other.defaultReturnValue(NONE);
  }

  public int get(String id) {
    long key = Ids.toLong(id);
    return key < 0 ? other.getInt(id) : numeric.get(key);
  }

  /** Returns the number that the id had before, or {@link #NONE}. */
  public int put(String id, int number) {
    long key = Ids.toLong(id);
    return key < 0 ? other.put(id, number) : numeric.put(key, number);
  }
}
