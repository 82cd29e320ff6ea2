package org.ripplegraph.procedures.graph;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.Values;

/** Small steps through the graph. */
public final class Nodes {
  private Nodes() {}

  /**
   * The node at the far end of the one edge of this kind. It stops at the first, unlike
   * getSingleRelationship.
   */
  private static @Nullable Node neighbour(Node node, Edges type, Direction direction) {
    try (ResourceIterable<Relationship> all = node.getRelationships(direction, type);
        ResourceIterator<Relationship> edges = all.iterator()) {
      return edges.hasNext() ? edges.next().getOtherNode(node) : null;
    }
  }

  public static List<Relationship> edges(Node node, Edges type, Direction direction) {
    return edges(node, direction, type);
  }

  public static List<Relationship> edges(Node node, Direction direction, Edges... types) {
    List<Relationship> found = new ArrayList<>();
    try (ResourceIterable<Relationship> all = node.getRelationships(direction, types)) {
      all.forEach(found::add);
    }
    return found;
  }

  public static List<Node> neighbours(Node node, Edges type, Direction direction) {
    return edges(node, type, direction).stream().map(edge -> edge.getOtherNode(node)).toList();
  }

  public static List<Node> tweets(Node account) {
    return neighbours(account, Edges.POSTED, Direction.OUTGOING);
  }

  public static List<Node> retweets(Node original) {
    return neighbours(original, Edges.RETWEETS, Direction.INCOMING);
  }

  public static boolean hasTweets(Node account) {
    return account.hasRelationship(Direction.OUTGOING, Edges.POSTED);
  }

  public static boolean isRetweet(Node tweet) {
    return tweet.hasRelationship(Direction.OUTGOING, Edges.RETWEETS);
  }

  public static @Nullable Node cascade(Node original) {
    return neighbour(original, Edges.STARTS_WITH, Direction.INCOMING);
  }

  /** The original of a Cascade node. */
  public static @Nullable Node start(Node cascade) {
    return neighbour(cascade, Edges.STARTS_WITH, Direction.OUTGOING);
  }

  public static @Nullable Node author(Node tweet) {
    return neighbour(tweet, Edges.POSTED, Direction.INCOMING);
  }

  /** The original of a retweet, or the tweet itself. */
  public static Node original(Node tweet) {
    return requireNonNullElse(neighbour(tweet, Edges.RETWEETS, Direction.OUTGOING), tweet);
  }

  /**
   * What a tweet counts under for spread: the Tweet or Cited that it replies to, or else quotes.
   */
  public static @Nullable Node answered(Node tweet) {
    Node parent = neighbour(tweet, Edges.REPLIES_TO, Direction.OUTGOING);
    return parent != null ? parent : neighbour(tweet, Edges.QUOTES, Direction.OUTGOING);
  }

  public static boolean hasAnswers(Node tweet) {
    return tweet.hasRelationship(Direction.INCOMING, Edges.REPLIES_TO, Edges.QUOTES);
  }

  /** A measure such as influence, which is 0 until it is computed. */
  public static double measure(Node node, String key) {
    return node.getProperty(key, null) instanceof Number value ? value.doubleValue() : 0;
  }

  /** See {@link Schema#FOLLOWS}. */
  public static long @Nullable [] follows(Node user) {
    return Values.toLongs(user.getProperty(Schema.FOLLOWS, null));
  }

  /** See {@link Times}. */
  public static long time(Node tweet) {
    return Values.toTime(tweet.getProperty("createdAt", null));
  }

  /** Marks the totals of a tweet's author as to be computed. */
  static void uncountAuthor(Node tweet) {
    Node author = author(tweet);
    if (author != null) {
      update(author, Schema.COUNTED, null);
    }
  }

  public static void detachDelete(Node node) {
    try (ResourceIterable<Relationship> edges = node.getRelationships()) {
      edges.forEach(Relationship::delete);
    }
    node.delete();
  }

  public static String id(Node node) {
    return node.getProperty("id").toString();
  }

  /** Sets or removes a property unless it already has that value, and says whether it wrote. */
  public static boolean update(Entity entity, String key, @Nullable Object value) {
    if (Objects.deepEquals(entity.getProperty(key, null), Values.storable(value))) {
      return false;
    }
    set(entity, key, value);
    return true;
  }

  public static void set(Entity entity, String key, @Nullable Object value) {
    if (value == null) {
      entity.removeProperty(key);
    } else {
      entity.setProperty(key, Values.storable(value));
    }
  }

  /** The same as {@link #number}, for a place in an array. */
  public static int index(Node node) {
    return Math.toIntExact(number(node));
  }

  /**
   * Neo4j's own number for a node. Element ids are strings, too heavy to hold for millions of
   * nodes.
   */
  @SuppressWarnings("removal")
  public static long number(Node node) {
    return node.getId();
  }
}
