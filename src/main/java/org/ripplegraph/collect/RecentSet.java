package org.ripplegraph.collect;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.ripplegraph.core.Digest;

/**
 * The texts that were last added or found, as digests: at least three million, in 64 MB at most.
 */
final class RecentSet {
  private static final int GENERATION = 3_000_000;

  private final int generation;
  private LongOpenHashSet young = new LongOpenHashSet();
  private LongOpenHashSet old = new LongOpenHashSet();

  RecentSet() {
    this(GENERATION);
  }

  RecentSet(int generation) {
    this.generation = generation;
  }

  void add(String text) {
    add(Digest.of(text));
  }

  private void add(long digest) {
    if (young.add(digest) && young.size() >= generation) {
      old = young;
      young = new LongOpenHashSet();
    }
  }

  boolean has(String text) {
    long digest = Digest.of(text);
    boolean found = young.contains(digest) || old.contains(digest);
    if (found) {
      add(digest);
    }
    return found;
  }
}
