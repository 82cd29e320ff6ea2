package org.ripplegraph.procedures.story;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.procedures.graph.Batches;

/**
 * What an embedded database lends its searches: room for {@link TweetColumns}, and a quick way into
 * the full-text index. On a server there is none, and searches give the same answers more slowly.
 */
public final class SearchMemory {
  /** What Neo4j's public API does not offer. */
  public interface Engine {
    /** A text that changes with every write. */
    String revision();

    /** The numbers of the nodes that a Lucene query finds. */
    BitSet inIndex(String index, String query);
  }

  /** A procedure runs on its caller's thread, and a server would refuse a context of our own. */
  private static final ThreadLocal<SearchMemory> LENT = new ThreadLocal<>();

  final Engine engine;
  private volatile @Nullable TweetColumns columns;

  public SearchMemory(Engine engine) {
    this.engine = engine;
  }

  /** Lends this to the procedures that {@code work} calls. */
  public void during(Runnable work) {
    SearchMemory outer = LENT.get();
    LENT.set(this);
    try {
      work.run();
    } finally {
      LENT.set(outer);
    }
  }

  static @Nullable SearchMemory lent() {
    return LENT.get();
  }

  /** Null unless they are of the graph as it is now. */
  @Nullable TweetColumns columns() {
    TweetColumns kept = columns;
    return kept != null && kept.revision.equals(engine.revision()) ? kept : null;
  }

  synchronized void fill(Batches batches) {
    if (columns() == null) {
      // The old ones need not wait for the new to be collected.
      columns = null;
      columns = new TweetColumns(batches, engine.revision());
    }
  }
}
