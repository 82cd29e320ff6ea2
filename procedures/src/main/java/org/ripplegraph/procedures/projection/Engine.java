package org.ripplegraph.procedures.projection;

import java.util.BitSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/**
 * What a database in Ripplegraph's own process offers beyond Neo4j's public API. A server has none,
 * and gives the same answers more slowly.
 */
public interface Engine {
  /**
   * They list themselves here, since a server would refuse a procedure with a context of our own.
   */
  Set<Engine> OPEN = ConcurrentHashMap.newKeySet();

  static @Nullable Engine of(GuardedGraph graph) {
    return OPEN.stream().filter(engine -> engine.runs(graph.database())).findAny().orElse(null);
  }

  boolean runs(GraphDatabaseService database);

  /**
   * All columns as they are now. Null if the transaction has changes of its own, or they do not fit
   * the heap.
   */
  @Nullable Columns columns(Transaction tx, Runnable check);

  /**
   * Commits, and notes what was written. That spares reading a long job's log, which may be gone by
   * its end.
   */
  void commit(Transaction tx);

  /** Gives back the columns' memory, until they are next asked for. */
  void release();

  long count(Transaction tx, Labels label);

  /** With a label, only the edges that end at such a node. */
  long count(Transaction tx, Edges type, @Nullable Labels end);

  /** The numbers of the nodes that a Lucene query finds. */
  BitSet inIndex(String index, String query);
}
