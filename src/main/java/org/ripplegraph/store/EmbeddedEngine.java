package org.ripplegraph.store;

import java.util.BitSet;
import org.neo4j.exceptions.KernelException;
import org.neo4j.internal.kernel.api.IndexQueryConstraints;
import org.neo4j.internal.kernel.api.NodeValueIndexCursor;
import org.neo4j.internal.kernel.api.PropertyIndexQuery;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.TransactionId;
import org.neo4j.storageengine.api.TransactionIdStore;
import org.ripplegraph.procedures.story.SearchMemory;

/** Goes below Neo4j's public API, for a database in this process. */
record EmbeddedEngine(GraphDatabaseAPI database) implements SearchMemory.Engine {
  @Override
  public String revision() {
    // A transaction is committed before it is applied, and closed only once readers see all of it.
    TransactionId last =
        database
            .getDependencyResolver()
            .resolveDependency(TransactionIdStore.class)
            .getLastClosedTransaction()
            .transactionId();
    return last.id() + "-" + last.commitTimestamp();
  }

  /** Cypher would make a row for each. */
  @Override
  public BitSet inIndex(String index, String query) {
    BitSet found = new BitSet();
    try (InternalTransaction tx = (InternalTransaction) database.beginTx()) {
      KernelTransaction kernel = tx.kernelTransaction();
      try (NodeValueIndexCursor nodes =
          kernel
              .cursors()
              .allocateNodeValueIndexCursor(kernel.cursorContext(), kernel.memoryTracker())) {
        kernel
            .dataRead()
            .nodeIndexSeek(
                kernel.queryContext(),
                kernel.dataRead().indexReadSession(kernel.schemaRead().indexGetForName(index)),
                nodes,
                IndexQueryConstraints.unconstrained(),
                PropertyIndexQuery.fulltextSearch(query));
        while (nodes.next()) {
          found.set(Math.toIntExact(nodes.nodeReference()));
        }
      }
    } catch (KernelException e) {
      throw new IllegalStateException(e);
    }
    return found;
  }
}
