package org.ripplegraph.procedures.graph;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.PointerProperties;
import org.ripplegraph.schema.TweetProperties;

/**
 * Reads and writes the edges that hold tweets' pointers. A Cited, Link or Mentioned node has only
 * what the edges to it say, and goes with the last of them.
 */
public final class StoredPointers {
  private static final Edges[] TYPES =
      Pointer.Kind.ALL.stream().map(Edges::of).toArray(Edges[]::new);

  private final GuardedGraph graph;

  /** The nodes that have lost an edge. One may have very many, so each is looked at once. */
  private final Set<Node> unsettled = new LinkedHashSet<>();

  public StoredPointers(GuardedGraph graph) {
    this.graph = graph;
  }

  static List<Relationship> edges(Node node, Direction direction) {
    return Nodes.edges(node, direction, TYPES);
  }

  public static Pointer read(Relationship edge) {
    Pointer.Kind kind = Pointer.Kind.valueOf(edge.getType().name());
    return PointerProperties.read(
        kind,
        String.valueOf(edge.getEndNode().getProperty(PointerProperties.key(kind), "")),
        edge.getAllProperties());
  }

  public void add(Node tweet, Pointer pointer) {
    Pointer.Kind kind = pointer.kind();
    add(
        tweet,
        pointer,
        kind == Pointer.Kind.LINKS_TO
            ? null
            : graph.find(kind.answers() ? Labels.Tweet : Labels.User, pointer.target()));
  }

  private void add(Node tweet, Pointer pointer, @Nullable Node own) {
    Relationship edge =
        tweet.createRelationshipTo(own != null ? own : standIn(pointer), Edges.of(pointer.kind()));
    PointerProperties.write(pointer, (key, value) -> Nodes.update(edge, key, value));
  }

  private Node standIn(Pointer pointer) {
    Labels label = Labels.valueOf(PointerProperties.label(pointer.kind()));
    Node known =
        graph.tx().findNode(label, PointerProperties.key(pointer.kind()), pointer.target());
    Node node = known != null ? known : graph.tx().createNode(label);
    describe(
        node,
        known == null
            ? pointer
            : pointer.joinedWith(
                PointerProperties.read(
                    pointer.kind(), pointer.target(), known.getAllProperties())));
    return node;
  }

  private static void describe(Node standIn, Pointer joined) {
    PointerProperties.writeNode(joined, (key, value) -> Nodes.update(standIn, key, value));
  }

  /** The replies and quotes that a tweet's properties name, and that have no edge. */
  public static List<Pointer> missing(Node tweet) {
    Map<String, Object> named = tweet.getProperties("id", "replyToId", "quotedId");
    return named.size() < 2 || !named.containsKey("id")
        ? List.of()
        : TweetProperties.fromRow(named).pointers().stream()
            .filter(pointer -> !tweet.hasRelationship(Direction.OUTGOING, Edges.of(pointer.kind())))
            .toList();
  }

  public void drop(Relationship edge) {
    Node target = edge.getEndNode();
    boolean answer = edge.isType(Edges.REPLIES_TO) || edge.isType(Edges.QUOTES);
    edge.delete();
    if (!target.hasLabel(Labels.Tweet) && !target.hasLabel(Labels.User)) {
      unsettled.add(target);
    } else if (answer && !Nodes.isRetweet(target)) {
      // Only originals that still have answers are counted again.
      Nodes.update(target, "spread", (double) target.getDegree(Edges.RETWEETS, Direction.INCOMING));
      Nodes.uncountAuthor(target);
    }
  }

  /** Leads an edge to a Tweet or a User, or with null to a node that stands in for one. */
  public void move(Relationship edge, @Nullable Node own) {
    Pointer pointer = read(edge);
    Node tweet = edge.getStartNode();
    drop(edge);
    add(tweet, pointer, own);
  }

  /** A new Tweet or User takes the place of the node that stood in for it. */
  void arrive(Node own, Labels standIns) {
    Node standIn = graph.find(standIns, Nodes.id(own));
    if (standIn != null) {
      edges(standIn, Direction.INCOMING).forEach(edge -> move(edge, own));
    }
  }

  /** For a node that is about to be a Tweet or a User no longer. */
  public void leave(Node own) {
    edges(own, Direction.INCOMING).forEach(edge -> move(edge, null));
  }

  /** Must follow the last change. */
  public void settle() {
    for (Node standIn : unsettled) {
      if (!standIn.hasRelationship()) {
        standIn.delete();
      } else if (!standIn.hasLabel(Labels.Link)) {
        edges(standIn, Direction.INCOMING).stream()
            .map(StoredPointers::read)
            .reduce(Pointer::joinedWith)
            .ifPresent(joined -> describe(standIn, joined));
      }
    }
    unsettled.clear();
  }
}
