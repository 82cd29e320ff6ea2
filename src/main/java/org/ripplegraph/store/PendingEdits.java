package org.ripplegraph.store;

import org.jspecify.annotations.Nullable;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.storageengine.api.StorageProperty;
import org.neo4j.storageengine.api.txstate.NodeState;
import org.neo4j.storageengine.api.txstate.ReadableTransactionState;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Edits;

/** Reads what a transaction is about to commit. */
final class PendingEdits {
  private PendingEdits() {}

  /** Null unless it has changes, and to the projection they are only those of properties. */
  static @Nullable Edits of(KernelTransaction kernel, ColumnTokens columns) {
    TxStateHolder holder = (TxStateHolder) kernel;
    if (!holder.hasTxStateWithChanges() || !holder.txState().addedAndRemovedNodes().isEmpty()) {
      return null;
    }
    ReadableTransactionState state = holder.txState();
    for (int type : columns.types()) {
      if (!state.relationshipsWithTypeChanged(type).isEmpty()) {
        return null;
      }
    }
    Edits edits = new Edits();
    for (NodeState changed : state.modifiedNodes()) {
      if (!changed.labelDiffSets().isEmpty()) {
        return null;
      }
      int node = Math.toIntExact(changed.getId());
      for (int key : changed.removedProperties().toArray()) {
        for (Column column : columns.ofKey(key)) {
          edits.add(column, node, null);
        }
      }
      for (StorageProperty property : changed.addedAndChangedProperties()) {
        for (Column column : columns.ofKey(property.propertyKeyId())) {
          edits.add(column, node, property.value().asObject());
        }
      }
    }
    return edits;
  }
}
