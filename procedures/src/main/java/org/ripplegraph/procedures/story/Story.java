package org.ripplegraph.procedures.story;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Values;

/**
 * Some tweets and all that lies below them, each once. They are numbered, and those that it began
 * with come first.
 */
final class Story {
  static final int NONE = -1;

  /** A tweet that both replies and quotes is a reply. */
  enum Kind {
    POST,
    REPLY,
    QUOTE,
    RETWEET;

    static Kind of(Node tweet) {
      return Nodes.isRetweet(tweet)
          ? RETWEET
          : tweet.hasRelationship(Direction.OUTGOING, Edges.REPLIES_TO)
              ? REPLY
              : tweet.hasRelationship(Direction.OUTGOING, Edges.QUOTES) ? QUOTE : POST;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  final GuardedGraph graph;
  final int matching;
  private final LongArrayList nodes = new LongArrayList();
  private final Long2IntOpenHashMap places = new Long2IntOpenHashMap();
  private final List<Kind> kinds = new ArrayList<>();
  private final IntArrayList parents = new IntArrayList();
  private final LongArrayList authors = new LongArrayList();
  private final LongArrayList times = new LongArrayList();
  private final DoubleArrayList spreads = new DoubleArrayList();

  /** Takes the numbers of distinct nodes. */
  Story(GuardedGraph graph, long[] tops) {
    this.graph = graph;
    matching = tops.length;
    places.defaultReturnValue(NONE);
    for (long top : tops) {
      graph.check();
      add(top, Kind.of(graph.numbered(top)), NONE);
    }
    for (int i = 0; i < nodes.size(); i++) {
      graph.check();
      visit(i);
    }
  }

  private void add(long node, Kind kind, int parent) {
    int known = places.putIfAbsent(node, nodes.size());
    if (known != NONE) {
      parents.set(known, parent);
      return;
    }
    nodes.add(node);
    kinds.add(kind);
    parents.add(parent);
  }

  private void visit(int i) {
    Node tweet = node(i);
    long author = NONE;
    // One pass over the edges, of which most tweets have few but MAY_RETWEET.
    for (Relationship edge :
        Nodes.edges(
            tweet,
            Direction.INCOMING,
            Edges.POSTED,
            Edges.RETWEETS,
            Edges.REPLIES_TO,
            Edges.QUOTES)) {
      Node other = edge.getStartNode();
      switch (edge.getType().name()) {
        case "POSTED" -> author = Nodes.number(other);
        case "RETWEETS" -> add(Nodes.number(other), Kind.RETWEET, i);
        case "REPLIES_TO" -> add(Nodes.number(other), Kind.REPLY, i);
        default -> {
          if (Kind.of(other) == Kind.QUOTE) {
            add(Nodes.number(other), Kind.QUOTE, i);
          }
        }
      }
    }
    authors.add(author);
    Map<String, Object> own = tweet.getProperties("spread", "createdAt");
    times.add(Values.toTime(own.get("createdAt")));
    spreads.add(own.get("spread") instanceof Number spread ? spread.doubleValue() : 0);
  }

  int size() {
    return nodes.size();
  }

  IntStream all() {
    return IntStream.range(0, size());
  }

  IntStream of(Kind kind) {
    return all().filter(i -> kinds.get(i) == kind);
  }

  long number(int i) {
    return nodes.getLong(i);
  }

  Node node(int i) {
    return graph.numbered(number(i));
  }

  /** {@link #NONE} for a node that is not in the story. */
  int placeOf(Node tweet) {
    return placeOf(Nodes.number(tweet));
  }

  int placeOf(long number) {
    return places.get(number);
  }

  Kind kind(int i) {
    return kinds.get(i);
  }

  /** What it retweets or answers, if that is in the story. */
  int parent(int i) {
    return parents.getInt(i);
  }

  /** The number of its author's node, or {@link #NONE}. */
  long author(int i) {
    return authors.getLong(i);
  }

  long time(int i) {
    return times.getLong(i);
  }

  double spread(int i) {
    return spreads.getDouble(i);
  }

  /** Whether it answers an original of the story that has the same author. */
  boolean answersOwn(int i) {
    return kind(i) != Kind.RETWEET
        && parent(i) != NONE
        && kind(parent(i)) != Kind.RETWEET
        && author(parent(i)) == author(i);
  }
}
