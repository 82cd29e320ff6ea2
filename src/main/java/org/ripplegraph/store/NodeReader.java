package org.ripplegraph.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.neo4j.graphdb.Direction;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.PropertySelection;
import org.neo4j.storageengine.api.RelationshipSelection;
import org.neo4j.token.TokenHolders;
import org.neo4j.token.api.TokenConstants;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Columns;
import org.ripplegraph.procedures.projection.Kind;
import org.ripplegraph.schema.Labels;

/**
 * Reads nodes into columns, through Neo4j's own cursors. They are several times as quick as its
 * public API.
 */
final class NodeReader implements AutoCloseable {
  /** The columns of one label. */
  private static final class Wanted {
    final int label;
    final List<Column> properties;
    final List<Column> edges;
    final ColumnTokens tokens;
    final PropertySelection keys;
    final RelationshipSelection types;

    Wanted(Labels name, List<Column> columns, TokenHolders holders) {
      label = holders.labelTokens().getIdByName(name.name());
      properties = columns.stream().filter(column -> column.edge == null).toList();
      edges = columns.stream().filter(column -> column.edge != null).toList();
      tokens = new ColumnTokens(columns, holders);
      keys = PropertySelection.selection(tokens.keys());
      types = RelationshipSelection.selection(tokens.types(), Direction.BOTH);
    }
  }

  private final InternalTransaction tx;
  private final KernelTransaction kernel;
  private final NodeCursor nodes;
  private final PropertyCursor properties;
  private final RelationshipTraversalCursor edges;
  private final List<Wanted> labels = new ArrayList<>();
  private final Columns columns;

  /** The cells of the node in hand. */
  private final long[] row = new long[Column.ALL.size()];

  NodeReader(GraphDatabaseAPI database, Columns columns) {
    this.columns = columns;
    tx = (InternalTransaction) database.beginTx();
    kernel = tx.kernelTransaction();
    nodes = kernel.cursors().allocateNodeCursor(kernel.cursorContext(), kernel.memoryTracker());
    properties =
        kernel.cursors().allocatePropertyCursor(kernel.cursorContext(), kernel.memoryTracker());
    edges =
        kernel
            .cursors()
            .allocateRelationshipTraversalCursor(kernel.cursorContext(), kernel.memoryTracker());
    TokenHolders tokens = database.getDependencyResolver().resolveDependency(TokenHolders.class);
    Column.ALL.stream()
        .collect(Collectors.groupingBy(column -> column.label))
        .forEach((label, own) -> labels.add(new Wanted(label, own, tokens)));
  }

  /**
   * Without {@code anew}, the node has kept its labels and its edges. With {@code wasEmpty}, it has
   * no cells to clear.
   */
  void read(int node, boolean anew, boolean wasEmpty) {
    kernel.dataRead().singleNode(node, nodes);
    boolean exists = nodes.next();
    for (Wanted wanted : labels) {
      boolean has =
          exists && wanted.label != TokenConstants.NO_TOKEN && nodes.hasLabel(wanted.label);
      if (has || (anew && !wasEmpty)) {
        if (has) {
          readProperties(wanted);
        }
        store(node, wanted.properties, has);
        if (anew) {
          if (has && !wanted.edges.isEmpty()) {
            readEdges(node, wanted);
          }
          store(node, wanted.edges, has);
        }
      }
    }
  }

  private void readProperties(Wanted wanted) {
    nodes.properties(properties, wanted.keys);
    while (properties.next()) {
      for (Column column : wanted.tokens.ofKey(properties.propertyKey())) {
        row[column.place()] =
            column.kind == Kind.MARK
                ? 1
                : columns.cell(column, properties.propertyValue().asObject());
      }
    }
  }

  private void readEdges(int node, Wanted wanted) {
    nodes.relationships(edges, wanted.types);
    while (edges.next()) {
      Column column = requireNonNull(wanted.tokens.ofType(edges.type()));
      if (node
          == (column.direction == Direction.OUTGOING
              ? edges.sourceNodeReference()
              : edges.targetNodeReference())) {
        row[column.place()] =
            columns.withEdge(
                column, row[column.place()], Math.toIntExact(edges.otherNodeReference()));
      }
    }
  }

  private void store(int node, List<Column> some, boolean hasLabel) {
    for (Column column : some) {
      columns.get(column).set(node, hasLabel && column.isLabel() ? 1 : row[column.place()]);
      row[column.place()] = 0;
    }
  }

  @Override
  public void close() {
    edges.close();
    properties.close();
    nodes.close();
    tx.close();
  }
}
