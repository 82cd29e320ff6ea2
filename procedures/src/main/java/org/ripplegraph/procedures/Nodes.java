package org.ripplegraph.procedures;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.Problem;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Values;

/** Small steps through the graph. */
final class Nodes {
  private Nodes() {}

  /**
   * The node at the far end of the one edge of this kind. It stops at the first, unlike
   * getSingleRelationship.
   */
  static @Nullable Node neighbour(Node node, Edges type, Direction direction) {
    try (ResourceIterable<Relationship> all = node.getRelationships(direction, type);
        ResourceIterator<Relationship> edges = all.iterator()) {
      return edges.hasNext() ? edges.next().getOtherNode(node) : null;
    }
  }

  static List<Relationship> edges(Node node, Edges type, Direction direction) {
    List<Relationship> found = new ArrayList<>();
    try (ResourceIterable<Relationship> all = node.getRelationships(direction, type)) {
      all.forEach(found::add);
    }
    return found;
  }

  static @Nullable Node author(Node tweet) {
    return neighbour(tweet, Edges.POSTED, Direction.INCOMING);
  }

  /** The original of a retweet, or the tweet itself. */
  static Node original(Node tweet) {
    return requireNonNullElse(neighbour(tweet, Edges.RETWEETS, Direction.OUTGOING), tweet);
  }

  static void detachDelete(Node node) {
    try (ResourceIterable<Relationship> edges = node.getRelationships()) {
      edges.forEach(Relationship::delete);
    }
    node.delete();
  }

  static String id(Node node) {
    return node.getProperty("id").toString();
  }

  /** The node that a caller named by a string or an integer. */
  static Node named(Transaction tx, Labels label, @Nullable Object id) {
    String kind = label.name().toLowerCase(Locale.ROOT);
    if (!(id instanceof String || id instanceof Long)) {
      throw new Problem("A " + kind + " id must be a string or an integer, not " + id + ".");
    }
    Node node = tx.findNode(label, "id", id.toString());
    if (node == null) {
      throw new Problem("No " + kind + " has the id '" + id + "'.");
    }
    return node;
  }

  /** Sets or removes a property unless it already has that value, and says whether it wrote. */
  static boolean update(Entity entity, String key, @Nullable Object value) {
    if (Objects.deepEquals(entity.getProperty(key, null), Values.storable(value))) {
      return false;
    }
    set(entity, key, value);
    return true;
  }

  static void set(Entity entity, String key, @Nullable Object value) {
    if (value == null) {
      entity.removeProperty(key);
    } else {
      entity.setProperty(key, Values.storable(value));
    }
  }

  /**
   * Neo4j's own number for a node. Element ids are strings, too heavy to hold for millions of
   * nodes.
   */
  @SuppressWarnings("removal")
  static long number(Node node) {
    return node.getId();
  }

  @SuppressWarnings("removal")
  static Node numbered(Transaction tx, long number) {
    return tx.getNodeById(number);
  }

  /**
   * The numbers of the cascades' originals, in an order that does not depend on that of imports.
   */
  static long[] originalsById(Transaction tx, TerminationGuard guard) {
    List<Map.Entry<String, Long>> originals = new ArrayList<>();
    forEach(
        tx,
        Labels.Cascade,
        guard,
        cascade -> {
          Node original = neighbour(cascade, Edges.STARTS_WITH, Direction.OUTGOING);
          if (original != null) {
            originals.add(Map.entry(id(original), number(original)));
          }
        });
    return originals.stream()
        .sorted(Map.Entry.comparingByKey())
        .mapToLong(Map.Entry::getValue)
        .toArray();
  }

  /** Takes the numbers of an edge's two nodes. */
  interface Ends {
    void accept(long start, long end);
  }

  /** In the store's order. */
  static void forEachEdge(Transaction tx, Edges type, TerminationGuard guard, Ends action) {
    try (ResourceIterator<Relationship> edges = tx.findRelationships(type)) {
      while (edges.hasNext()) {
        guard.check();
        Relationship edge = edges.next();
        action.accept(number(edge.getStartNode()), number(edge.getEndNode()));
      }
    }
  }

  static void forEach(Transaction tx, Labels label, TerminationGuard guard, Consumer<Node> action) {
    try (ResourceIterator<Node> nodes = tx.findNodes(label)) {
      while (nodes.hasNext()) {
        guard.check();
        action.accept(nodes.next());
      }
    }
  }
}
