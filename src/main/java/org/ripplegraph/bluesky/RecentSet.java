package org.ripplegraph.bluesky;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.ripplegraph.core.Digest;

/** The texts that were last added or found, as digests: at least one generation of them. */
final class RecentSet {
  private final int generation;
  private LongOpenHashSet young = new LongOpenHashSet();
  private LongOpenHashSet old = new LongOpenHashSet();
  private long forgotten;

  RecentSet(int generation) {
    this.generation = generation;
  }

  void add(String text) {
    add(Digest.of(text));
  }

  private void add(long digest) {
    if (young.add(digest) && young.size() >= generation) {
      forgotten += old.longStream().filter(each -> !young.contains(each)).count();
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

  /** Returns whether it was here. */
  boolean remove(String text) {
    long digest = Digest.of(text);
    boolean wasYoung = young.remove(digest);
    return old.remove(digest) || wasYoung;
  }

  /** How many texts had to make room so far. */
  long forgotten() {
    return forgotten;
  }
}
