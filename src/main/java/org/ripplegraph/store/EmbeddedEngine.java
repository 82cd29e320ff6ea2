package org.ripplegraph.store;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.IndexQueryConstraints;
import org.neo4j.internal.kernel.api.NodeValueIndexCursor;
import org.neo4j.internal.kernel.api.PropertyIndexQuery;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.token.api.TokenConstants;
import org.ripplegraph.procedures.projection.Columns;
import org.ripplegraph.procedures.projection.Engine;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/** Goes below Neo4j's public API, for a database in this process. */
record EmbeddedEngine(GraphDatabaseAPI database, KeptProjection projection) implements Engine {
  @Override
  public boolean runs(GraphDatabaseService other) {
    // A procedure is given a wrapper, and copies of a store share its id.
    return other instanceof GraphDatabaseAPI wrapper
        && wrapper.databaseLayout().equals(database.databaseLayout());
  }

  @Override
  public @Nullable Columns columns(Transaction tx, Runnable check) {
    return tx instanceof InternalTransaction inner
            && inner.kernelTransaction() instanceof TxStateHolder state
            && !state.hasTxStateWithChanges()
        ? projection.columns(check)
        : null;
  }

  @Override
  public void commit(Transaction tx) {
    projection.commit((InternalTransaction) tx);
  }

  @Override
  public void release() {
    projection.release();
  }

  @Override
  public long count(Transaction tx, Labels label) {
    KernelTransaction kernel = ((InternalTransaction) tx).kernelTransaction();
    int token = kernel.tokenRead().nodeLabel(label.name());
    return token == TokenConstants.NO_TOKEN ? 0 : kernel.dataRead().countsForNode(token);
  }

  @Override
  public long count(Transaction tx, Edges type, @Nullable Labels end) {
    KernelTransaction kernel = ((InternalTransaction) tx).kernelTransaction();
    int token = kernel.tokenRead().relationshipType(type.name());
    int label = end == null ? TokenConstants.ANY_LABEL : kernel.tokenRead().nodeLabel(end.name());
    // Neo4j has one number for a name that it lacks and for any name.
    return token == TokenConstants.NO_TOKEN || (end != null && label == TokenConstants.NO_TOKEN)
        ? 0
        : kernel.dataRead().countsForRelationship(TokenConstants.ANY_LABEL, token, label);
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
