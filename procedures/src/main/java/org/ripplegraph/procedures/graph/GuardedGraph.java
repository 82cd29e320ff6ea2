package org.ripplegraph.procedures.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.Problem;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.StoreState;

/** The graph in one transaction. Its scans end when the call is cancelled. */
public final class GuardedGraph {
  /** Takes the numbers of an edge's two nodes. */
  public interface Ends {
    void accept(long start, long end);
  }

  private final GraphDatabaseService database;
  private final Transaction tx;
  private final TerminationGuard guard;
  private @Nullable Boolean hasFollows;

  GuardedGraph(GraphDatabaseService database, Transaction tx, TerminationGuard guard) {
    this.database = database;
    this.tx = tx;
    this.guard = guard;
  }

  public GraphDatabaseService database() {
    return database;
  }

  public Transaction tx() {
    return tx;
  }

  /** Asked for every cascade, and so read only once. */
  public boolean hasFollows() {
    if (hasFollows == null) {
      hasFollows = StoreNode.read(tx).get(StoreState.FOLLOWS) > 0;
    }
    return hasFollows;
  }

  /** Throws if the call was cancelled. */
  public void check() {
    guard.check();
  }

  public @Nullable Node find(Labels label, @Nullable String id) {
    return id == null ? null : tx.findNode(label, "id", id);
  }

  /** The node that a caller named by a string or an integer. */
  public Node named(Labels label, @Nullable Object id) {
    String kind = label.name().toLowerCase(Locale.ROOT);
    if (!(id instanceof String || id instanceof Long)) {
      throw new Problem("A " + kind + " id must be a string or an integer, not " + id + ".");
    }
    Node node = find(label, id.toString());
    if (node == null) {
      throw new Problem("No " + kind + " has the id '" + id + "'.");
    }
    return node;
  }

  /** See {@link Nodes#number}. */
  @SuppressWarnings("removal")
  public Node numbered(long number) {
    return tx.getNodeById(number);
  }

  /**
   * Null also for a node that has been deleted since it was found, as a live study's are all the
   * time.
   */
  public @Nullable Object property(int node, String key) {
    try {
      return numbered(node).getProperty(key, null);
    } catch (NotFoundException deleted) {
      return null;
    }
  }

  /** Those that it has, in one reading. A deleted node has none. */
  public Map<String, Object> properties(int node, String... keys) {
    try {
      return numbered(node).getProperties(keys);
    } catch (NotFoundException deleted) {
      return Map.of();
    }
  }

  public @Nullable Node account(String id) {
    Node user = find(Labels.User, id);
    return user != null ? user : find(Labels.Profile, id);
  }

  public Node create(Labels label, String key, String value) {
    Node node = tx.createNode(label);
    node.setProperty(key, value);
    return node;
  }

  /** The original's Cascade node, made if it has none. */
  public Node cascadeNode(Node original) {
    Node node = Nodes.cascade(original);
    if (node == null) {
      node = create(Labels.Cascade, "id", Nodes.id(original));
      node.createRelationshipTo(original, Edges.STARTS_WITH);
    }
    return node;
  }

  public void forEach(Labels label, Consumer<Node> action) {
    try (ResourceIterator<Node> nodes = tx.findNodes(label)) {
      while (nodes.hasNext()) {
        check();
        action.accept(nodes.next());
      }
    }
  }

  /** See {@link Nodes#number}. */
  @SuppressWarnings("removal")
  public Relationship numberedEdge(long number) {
    return tx.getRelationshipById(number);
  }

  /** The numbers of the edges that pass a test. */
  @SuppressWarnings("removal")
  public LongList selectEdges(Predicate<Relationship> test, Edges... types) {
    LongList found = new LongArrayList();
    for (Edges type : types) {
      scan(
          type,
          edge -> {
            if (test.test(edge)) {
              found.add(edge.getId());
            }
          });
    }
    return found;
  }

  /** In the store's order. */
  public void forEachEdge(Edges type, Ends action) {
    scan(
        type,
        edge -> action.accept(Nodes.number(edge.getStartNode()), Nodes.number(edge.getEndNode())));
  }

  private void scan(Edges type, Consumer<Relationship> action) {
    try (ResourceIterator<Relationship> edges = tx.findRelationships(type)) {
      while (edges.hasNext()) {
        check();
        action.accept(edges.next());
      }
    }
  }

  /** The numbers of what {@code pick} gives for the nodes of a label, in the store's order. */
  public LongList select(Labels label, Function<Node, @Nullable Node> pick) {
    LongList found = new LongArrayList();
    forEach(
        label,
        node -> {
          Node picked = pick.apply(node);
          if (picked != null) {
            found.add(Nodes.number(picked));
          }
        });
    return found;
  }
}
