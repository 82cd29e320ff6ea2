package org.ripplegraph.store;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.internal.kernel.api.TokenRead;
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
  static @Nullable Edits of(KernelTransaction kernel) {
    TxStateHolder holder = (TxStateHolder) kernel;
    if (!holder.hasTxStateWithChanges() || !holder.txState().addedAndRemovedNodes().isEmpty()) {
      return null;
    }
    ReadableTransactionState state = holder.txState();
    TokenRead tokens = kernel.tokenRead();
    Int2ObjectMap<List<Column>> byKey = new Int2ObjectOpenHashMap<>();
    for (Column column : Column.ALL) {
      if (!column.key.isEmpty()) {
        byKey
            .computeIfAbsent(tokens.propertyKey(column.key), first -> new ArrayList<>())
            .add(column);
      } else if (column.edge != null
          && !state
              .relationshipsWithTypeChanged(tokens.relationshipType(column.edge.name()))
              .isEmpty()) {
        return null;
      }
    }
    Edits edits = new Edits();
    for (NodeState changed : state.modifiedNodes()) {
      if (!changed.labelDiffSets().isEmpty()) {
        return null;
      }
      int node = Math.toIntExact(changed.getId());
      changed
          .removedProperties()
          .each(
              key ->
                  byKey
                      .getOrDefault(key, List.of())
                      .forEach(column -> edits.add(column, node, null)));
      for (StorageProperty property : changed.addedAndChangedProperties()) {
        for (Column column : byKey.getOrDefault(property.propertyKeyId(), List.of())) {
          edits.add(column, node, property.value().asObject());
        }
      }
    }
    return edits;
  }
}
