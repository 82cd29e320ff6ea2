package org.ripplegraph.procedures.removal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.UserTotals;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.graph.StoredPointers;
import org.ripplegraph.procedures.graph.StoredTweets;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.Values;

/** Finds what someone's own Cypher has broken, and mends what can be. */
public final class Repair {
  private static final int EXAMPLES = 3;

  /**
   * One kind of fault, and a few ids that have it. {@code outcome} is repaired, lost or refused.
   */
  public record FaultRow(String fault, String outcome, long count, List<String> examples) {}

  private enum Fault {
    UNREADABLE("tweets without an id or a createdAt", "refused"),
    TANGLED("tweets with two authors or two originals, or that retweet a retweet", "refused"),
    NO_ORIGINAL("cascades without their original", "lost"),
    STRAY("retweets that no longer have an original", "lost"),
    UNANSWERING("replies and quotes without their edge", "repaired"),
    MISCOUNTED("users whose tweets had changed", "repaired"),
    CHANGED("cascades whose retweets or edges had changed", "repaired");

    final String words;
    final String outcome;

    Fault(String words, String outcome) {
      this.words = words;
      this.outcome = outcome;
    }
  }

  private final Batches batches;

  /** The numbers of the nodes that have each fault. */
  private final Map<Fault, Set<Long>> found = new EnumMap<>(Fault.class);

  Repair(Batches batches) {
    this.batches = batches;
  }

  List<FaultRow> run() {
    List<FaultRow> rows = batches.commit(this::check);
    if (!rows.isEmpty() && rows.stream().noneMatch(row -> row.outcome.equals("refused"))) {
      StoreState store = batches.commit(this::begin);
      // Users come before cascades, whose repair may take a user away with a rebuilt original.
      found.forEach(
          (fault, nodes) ->
              batches.inTurn(
                  new LongArrayList(nodes),
                  (graph, batch) -> {
                    StoredTweets stored = new StoredTweets(graph, store);
                    batch
                        .longStream()
                        .forEach(node -> mend(fault, graph.numbered(node), graph, stored));
                  }));
    }
    return rows;
  }

  private List<FaultRow> check(GuardedGraph graph) {
    graph.forEach(Labels.Tweet, this::checkTweet);
    graph.forEach(Labels.Cascade, node -> note(Fault.NO_ORIGINAL, node, Nodes.start(node) == null));
    graph.forEach(Labels.User, user -> note(Fault.MISCOUNTED, user, isMiscounted(user)));
    List<FaultRow> rows = new ArrayList<>();
    found.forEach(
        (fault, nodes) -> {
          List<String> examples = ids(graph, nodes).limit(EXAMPLES).toList();
          rows.add(new FaultRow(fault.words, fault.outcome, nodes.size(), examples));
        });
    return rows;
  }

  private static Stream<String> ids(GuardedGraph graph, Set<Long> nodes) {
    return nodes.stream().map(node -> graph.numbered(node).getProperty("id", "(no id)").toString());
  }

  private void note(Fault fault, Node node, boolean present) {
    if (present) {
      found.computeIfAbsent(fault, first -> new LinkedHashSet<>()).add(Nodes.number(node));
    }
  }

  private static boolean isMiscounted(Node user) {
    return user.getProperty(Schema.COUNTED, null) instanceof Long counted
        && counted != user.getDegree(Edges.POSTED, Direction.OUTGOING);
  }

  private void checkTweet(Node tweet) {
    Map<String, Object> own = tweet.getProperties("id", "createdAt");
    boolean dated = Values.toTime(own.get("createdAt")) != Times.UNKNOWN;
    note(Fault.UNREADABLE, tweet, !(dated && own.get("id") instanceof String));
    int originals = tweet.getDegree(Edges.RETWEETS, Direction.OUTGOING);
    int retweets = tweet.getDegree(Edges.RETWEETS, Direction.INCOMING);
    int authors = tweet.getDegree(Edges.POSTED, Direction.INCOMING);
    note(Fault.TANGLED, tweet, originals > (retweets > 0 ? 0 : 1) || authors > 1);
    note(Fault.UNANSWERING, tweet, !StoredPointers.missing(tweet).isEmpty());
    boolean hasParent = tweet.hasRelationship(Direction.OUTGOING, Edges.MAY_RETWEET);
    Node cascade = Nodes.cascade(Nodes.original(tweet));
    // One that waits to be computed is expected to differ.
    boolean computed =
        cascade != null
            && cascade.hasProperty(Schema.COMPUTED)
            && !cascade.hasProperty(Schema.CHANGED_FROM);
    if (originals > 0) {
      note(Fault.CHANGED, Nodes.original(tweet), computed && !hasParent);
    } else if (hasParent) {
      note(Fault.STRAY, tweet, true);
    } else if (cascade == null) {
      note(Fault.CHANGED, tweet, retweets > 0 || tweet.hasProperty("rebuiltAs"));
    } else {
      note(
          Fault.CHANGED,
          tweet,
          computed && Values.toCount(cascade.getProperty("size", null)) != retweets + 1L);
    }
  }

  private StoreState begin(GuardedGraph graph) {
    List<String> lost = ids(graph, found.getOrDefault(Fault.NO_ORIGINAL, Set.of())).toList();
    // A retweet whose only edge led to a lost original cannot be told from an original, and keeps
    // an old influence.
    return StoreNode.update(
        graph.tx(),
        store ->
            store
                .adding(StoreState.LOST_ORIGINALS, lost)
                .with(StoreState.RECOMPUTE_ALL, true)
                .stale());
  }

  private static void mend(Fault fault, Node node, GuardedGraph graph, StoredTweets stored) {
    switch (fault) {
      case NO_ORIGINAL -> Nodes.detachDelete(node);
      case STRAY ->
          Nodes.edges(node, Edges.MAY_RETWEET, Direction.OUTGOING).forEach(Relationship::delete);
      case UNANSWERING ->
          StoredPointers.missing(node).forEach(pointer -> stored.pointers.add(node, pointer));
      case CHANGED -> {
        stored.touch(node);
        GraphRemover remover = new GraphRemover(graph, stored);
        remover.review(node);
        remover.finish();
      }
      default -> {
        if (!Nodes.hasTweets(node)) {
          stored.pointers.leave(node);
          Stream.concat(UserTotals.KEYS.stream(), Schema.COMPUTED_ON_USERS.stream())
              .forEach(node::removeProperty);
          node.removeLabel(Labels.User);
          node.addLabel(Labels.Profile);
        }
      }
    }
  }
}
