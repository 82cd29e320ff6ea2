package org.ripplegraph.store;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.internal.recordstorage.Command;
import org.neo4j.kernel.impl.store.record.NodeRecord;
import org.neo4j.kernel.impl.store.record.PropertyBlock;
import org.neo4j.kernel.impl.store.record.PropertyRecord;
import org.neo4j.kernel.impl.store.record.RelationshipRecord;
import org.neo4j.storageengine.api.StorageCommand;
import org.neo4j.token.TokenHolders;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.procedures.projection.Column;

/** What some transactions changed. */
final class LoggedChanges {
  private final TokenHolders tokens;
  private final ColumnTokens columns;
  private final BitSet keys = new BitSet();
  private final BitSet nodes = new BitSet();
  private final BitSet relinked = new BitSet();
  private boolean onlyProperties = true;
  private boolean deletesNodes;

  LoggedChanges(TokenHolders tokens) {
    this.tokens = tokens;
    columns = new ColumnTokens(Column.ALL, tokens);
  }

  /** See {@link Graph#changedBetween}. */
  @Nullable Set<String> properties() {
    return onlyProperties
        ? keys.stream().mapToObj(tokens::propertyKeyGetName).collect(Collectors.toSet())
        : null;
  }

  /** The nodes whose part of the projection may have changed. */
  BitSet nodes() {
    return nodes;
  }

  /** Those of them that have come or gone, or have other labels or edges. */
  BitSet relinked() {
    return relinked;
  }

  boolean deletesNodes() {
    return deletesNodes;
  }

  void add(StorageCommand command) {
    if (command instanceof Command.PropertyCommand change) {
      add(change.getBefore(), change.getAfter());
      add(change.getAfter(), change.getBefore());
    } else if (command instanceof Command.NodeCommand change) {
      NodeRecord before = change.getBefore();
      NodeRecord after = change.getAfter();
      deletesNodes |= !after.inUse();
      if (!before.inUse()
          || !after.inUse()
          || before.getLabelField() != after.getLabelField()
          || !after.getDynamicLabelRecords().isEmpty()) {
        relink(change.getKey());
      }
    } else if (command instanceof Command.RelationshipCommand change) {
      onlyProperties = false;
      RelationshipRecord edge = change.getAfter().inUse() ? change.getAfter() : change.getBefore();
      Column column = columns.ofType(edge.getType());
      // Its neighbours in Neo4j's chains are written too, and stay what they were.
      if (column != null && change.getBefore().inUse() != change.getAfter().inUse()) {
        relink(column.direction == Direction.OUTGOING ? edge.getFirstNode() : edge.getSecondNode());
      }
    } else {
      onlyProperties &=
          command instanceof Command.TokenCommand || command instanceof Command.SchemaRuleCommand;
    }
  }

  private void relink(long node) {
    onlyProperties = false;
    nodes.set(Math.toIntExact(node));
    relinked.set((int) node);
  }

  private void add(PropertyRecord record, PropertyRecord other) {
    onlyProperties &= !record.isRelSet();
    if (record.isNodeSet()) {
      nodes.set(Math.toIntExact(record.getNodeId()));
    }
    if (onlyProperties && (record.isNodeSet() || other.isNodeSet())) {
      addDiffering(record, other);
    }
  }

  private void addDiffering(PropertyRecord record, PropertyRecord other) {
    for (PropertyBlock block : record.propertyBlocks()) {
      PropertyBlock twin = other.inUse() ? other.getPropertyBlock(block.getKeyIndexId()) : null;
      // A long value lies elsewhere, and its new place could be the old one's.
      if (twin == null || !twin.hasSameContentsAs(block) || !other.getDeletedRecords().isEmpty()) {
        keys.set(block.getKeyIndexId());
      }
    }
  }
}
