package org.ripplegraph.procedures.graph;

import java.util.function.UnaryOperator;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.StoreState;

/** The node that keeps a {@link StoreState}. */
public final class StoreNode {
  private StoreNode() {}

  public static StoreState read(Transaction tx) {
    Node node = tx.findNode(Labels.Ripplegraph, "id", "store");
    return node == null ? StoreState.NONE : read(node);
  }

  private static StoreState read(Node node) {
    StoreState state = StoreState.of(node.getAllProperties());
    Schema.requireReadable(state.formatVersion(), "This graph");
    return state;
  }

  /** Reads the state, and makes other writers wait until the transaction ends. */
  public static StoreState lock(Transaction tx) {
    return update(tx, state -> state);
  }

  /** Changes the state under the node's write lock, and returns the new one. */
  public static StoreState update(Transaction tx, UnaryOperator<StoreState> change) {
    Node found = tx.findNode(Labels.Ripplegraph, "id", "store");
    Node node = found != null ? found : tx.createNode(Labels.Ripplegraph);
    tx.acquireWriteLock(node);
    StoreState before = read(node);
    StoreState after = change.apply(before.orFirst());
    after.changesFrom(before).forEach((key, value) -> Nodes.set(node, key, value));
    return after;
  }
}
