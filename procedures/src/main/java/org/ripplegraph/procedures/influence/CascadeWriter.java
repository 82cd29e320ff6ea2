package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.ripplegraph.core.cascade.CascadeResult;
import org.ripplegraph.core.cascade.Parents;
import org.ripplegraph.core.settings.ModelKeys;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoredCascade;
import org.ripplegraph.procedures.graph.StoredTweets;
import org.ripplegraph.procedures.projection.Buckets;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.ProjectedCascades;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.procedures.projection.Written;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Schema;

/** Brings a cascade's stored results up to date, writing only what differs. */
final class CascadeWriter {
  /** How much of what is stored can stay. */
  enum Extent {
    ALL,
    /** The settings are the same, so the edges from before the earliest change may be right. */
    CHANGED,
    /**
     * Of a large cascade, the earlier tweets keep their edges, and measures that are nearly right.
     */
    ROUGHLY
  }

  /** Up to this size, to write a cascade exactly takes no time. */
  private static final int SMALL = 100;

  private final Settings settings;
  private final List<String> foreignKeys;
  private final @Nullable Projection projection;
  private final Consumer<IntList> onNewInfluence;
  private final LongAdder writes = new LongAdder();
  private final LongAdder edges = new LongAdder();

  /**
   * With a {@code projection}, it reads from that what it can. {@code onNewInfluence} takes tweets'
   * nodes.
   */
  CascadeWriter(
      Settings settings, @Nullable Projection projection, Consumer<IntList> onNewInfluence) {
    this.projection = projection;
    this.settings = settings;
    foreignKeys = ModelKeys.unlistedBy(settings.model());
    this.onNewInfluence = onNewInfluence;
  }

  /** How many properties and edges have been changed. */
  long writes() {
    return writes.sum();
  }

  /** How many MAY_RETWEET edges the written cascades have. */
  long edges() {
    return edges.sum();
  }

  StoredCascade write(GuardedGraph graph, Node original, Extent extent) {
    // Taken before anything is read, so that of two racing calls the second sees the first's edges.
    graph.tx().acquireWriteLock(original);
    Projection known = projectionOf(graph, original);
    StoredCascade cascade = ProjectedCascades.read(graph, known, original, settings.model());
    CascadeResult result = CascadeResult.of(cascade.ordered, settings);
    Node node = cascade.size() > 1 ? graph.cascadeNode(original) : null;
    long changedFrom =
        extent == Extent.ALL || node == null ? Long.MIN_VALUE : edgesChangeFrom(node, result);
    Written written = known == null ? null : new Written(known);
    Written rough = extent == Extent.ROUGHLY && cascade.size() > SMALL ? written : null;
    IntList changed = new IntArrayList();
    for (int j = 0; j < cascade.size(); j++) {
      graph.check();
      int tweet = cascade.node(j);
      if (rough != null
          && j > 0
          && rough.isNear(tweet, Column.TWEET_INFLUENCE, result.influence()[j])
          && rough.isNear(tweet, Column.TWEET_SPREAD, result.spread(j))) {
        continue;
      }
      // The spread of an original that has answers is left to Answers.
      boolean spreads =
          (j > 0 || !Nodes.hasAnswers(original))
              && update(graph, written, tweet, Column.TWEET_SPREAD, result.spread(j));
      if (update(graph, written, tweet, Column.TWEET_INFLUENCE, result.influence()[j]) || spreads) {
        changed.add(tweet);
      }
      boolean keepsEdges = rough != null && rough.has(tweet, Column.TWEET_INFLUENCE);
      if (j > 0 && !keepsEdges && cascade.time(j) >= changedFrom) {
        writeParents(cascade, j, result.parents());
      }
    }
    writes.add(changed.size());
    onNewInfluence.accept(changed);
    edges.add(result.parents().edges());
    if (node != null) {
      Nodes.update(node, Schema.CHANGED_FROM, rough == null ? null : Long.MIN_VALUE);
      result.summary(settings).forEach((key, value) -> update(node, key, value));
      StoredTweets.cover(node, original);
      Nodes.update(node, "following", cascade.ordered.following());
      foreignKeys.forEach(key -> Nodes.update(node, key, null));
    }
    return cascade;
  }

  /**
   * In the paper's model a parent's probability depends on earlier tweets alone, unless a median
   * stands in for a count.
   */
  private long edgesChangeFrom(Node cascade, CascadeResult result) {
    return settings.model().burst() == null
            && result.unknownFollowers() == 0
            && cascade.getProperty(Schema.CHANGED_FROM, null) instanceof Long time
        ? time
        : Long.MIN_VALUE;
  }

  /** Null also if the cascade has grown or shrunk since the projection was taken. */
  private @Nullable Projection projectionOf(GuardedGraph graph, Node original) {
    Projection own = projection == null ? null : projection.in(graph);
    return own != null
            && Buckets.retweets(own).size(Nodes.index(original))
                == original.getDegree(Edges.RETWEETS, Direction.INCOMING)
        ? own
        : null;
  }

  private static boolean update(
      GuardedGraph graph, @Nullable Written written, int tweet, Column column, double value) {
    return written == null
        ? Nodes.update(graph.numbered(tweet), column.key, value)
        : written.update(graph, tweet, column, value);
  }

  private void writeParents(StoredCascade cascade, int j, Parents parents) {
    Node retweet = cascade.tweet(j);
    Map<Node, Relationship> old = new HashMap<>();
    for (Relationship edge : Nodes.edges(retweet, Edges.MAY_RETWEET, Direction.OUTGOING)) {
      if (old.putIfAbsent(edge.getEndNode(), edge) != null) {
        delete(edge);
      }
    }
    for (int e = parents.start()[j]; e < parents.start()[j + 1]; e++) {
      Node parent = cascade.tweet(parents.parent()[e]);
      Relationship edge = old.remove(parent);
      if (edge == null) {
        edge = retweet.createRelationshipTo(parent, Edges.MAY_RETWEET);
      }
      update(edge, "probability", parents.probability()[e]);
      update(edge, "rank", e - parents.start()[j] + 1L);
    }
    old.values().forEach(this::delete);
  }

  private void delete(Relationship edge) {
    edge.delete();
    writes.increment();
  }

  private void update(Entity entity, String key, Object value) {
    writes.add(Nodes.update(entity, key, value) ? 1 : 0);
  }
}
