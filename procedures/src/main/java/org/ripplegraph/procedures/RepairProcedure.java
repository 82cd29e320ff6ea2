package org.ripplegraph.procedures;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.UserTotals;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.Values;

/** {@code ripplegraph.repair}: finds what someone's own Cypher has broken. */
public class RepairProcedure {
  private static final int EXAMPLES = 3;

  @Context public GraphDatabaseService database;
  @Context public TerminationGuard guard;

  /**
   * One kind of fault, and a few ids that have it. {@code outcome} is repaired, lost or refused.
   */
  public record FaultRow(String fault, String outcome, long count, List<String> examples) {}

  private enum Fault {
    UNREADABLE("tweets without an id or a createdAt", "refused"),
    TANGLED("tweets with two authors or two originals, or that retweet a retweet", "refused"),
    NO_ORIGINAL("cascades without their original", "lost"),
    STRAY("retweets that no longer have an original", "lost"),
    MISCOUNTED("users whose tweets had changed", "repaired"),
    CHANGED("cascades whose retweets or edges had changed", "repaired");

    final String words;
    final String outcome;

    Fault(String words, String outcome) {
      this.words = words;
      this.outcome = outcome;
    }
  }

  @Procedure(name = "ripplegraph.repair", mode = Mode.WRITE)
  @Description(
      "Used by `analyze`: checks that the graph is whole, mends what can be, and marks what"
          + " influence.all({changedOnly: true}) must compute. If any fault is refused, it writes"
          + " nothing. Call it alone in a transaction.")
  public Stream<FaultRow> repair() {
    Batches batches = new Batches(database, guard);
    Map<Fault, Set<Long>> found = new java.util.EnumMap<>(Fault.class);
    List<FaultRow> rows =
        batches.commit(
            tx -> {
              Nodes.forEach(tx, Labels.Tweet, guard, tweet -> checkTweet(found, tweet));
              Nodes.forEach(
                  tx,
                  Labels.Cascade,
                  guard,
                  cascade ->
                      note(
                          found,
                          Fault.NO_ORIGINAL,
                          cascade,
                          !cascade.hasRelationship(Direction.OUTGOING, Edges.STARTS_WITH)));
              Nodes.forEach(
                  tx,
                  Labels.User,
                  guard,
                  user ->
                      note(
                          found,
                          Fault.MISCOUNTED,
                          user,
                          user.getProperty(UserWriter.COUNTED, null) instanceof Long counted
                              && counted != user.getDegree(Edges.POSTED, Direction.OUTGOING)));
              return found.entrySet().stream()
                  .map(
                      each ->
                          new FaultRow(
                              each.getKey().words,
                              each.getKey().outcome,
                              each.getValue().size(),
                              each.getValue().stream()
                                  .limit(EXAMPLES)
                                  .map(
                                      node ->
                                          Nodes.numbered(tx, node)
                                              .getProperty("id", "(no id)")
                                              .toString())
                                  .toList()))
                  .toList();
            });
    if (!rows.isEmpty() && rows.stream().noneMatch(row -> row.outcome.equals("refused"))) {
      Model model =
          batches.commit(tx -> begin(tx, found.getOrDefault(Fault.NO_ORIGINAL, Set.of())));
      // Users come before cascades, whose repair may take a user away with a rebuilt original.
      found.forEach(
          (fault, nodes) -> {
            List<Long> all = List.copyOf(nodes);
            for (int from = 0; from < all.size(); from += 1000) {
              List<Long> batch = all.subList(from, Math.min(all.size(), from + 1000));
              batches.commit(
                  tx -> {
                    batch.forEach(
                        node ->
                            mend(fault, Nodes.numbered(tx, node), tx, new GraphMerger(tx, model)));
                    return true;
                  });
            }
          });
    }
    return rows.stream();
  }

  private static void note(Map<Fault, Set<Long>> found, Fault fault, Node node, boolean present) {
    if (present) {
      found.computeIfAbsent(fault, first -> new LinkedHashSet<>()).add(Nodes.number(node));
    }
  }

  private static void checkTweet(Map<Fault, Set<Long>> found, Node tweet) {
    Map<String, Object> own = tweet.getProperties("id", "createdAt");
    note(
        found,
        Fault.UNREADABLE,
        tweet,
        !(own.get("id") instanceof String) || Values.toTime(own.get("createdAt")) == Times.UNKNOWN);
    int originals = tweet.getDegree(Edges.RETWEETS, Direction.OUTGOING);
    int retweets = tweet.getDegree(Edges.RETWEETS, Direction.INCOMING);
    note(
        found,
        Fault.TANGLED,
        tweet,
        originals > (retweets > 0 ? 0 : 1)
            || tweet.getDegree(Edges.POSTED, Direction.INCOMING) > 1);
    boolean hasParent = tweet.hasRelationship(Direction.OUTGOING, Edges.MAY_RETWEET);
    Node cascade = Nodes.neighbour(Nodes.original(tweet), Edges.STARTS_WITH, Direction.INCOMING);
    // One that waits to be computed is expected to differ.
    boolean computed = cascade != null && cascade.hasProperty(GraphMerger.COMPUTED);
    if (originals > 0) {
      note(found, Fault.CHANGED, Nodes.original(tweet), computed && !hasParent);
    } else if (hasParent) {
      note(found, Fault.STRAY, tweet, true);
    } else if (cascade == null) {
      note(found, Fault.CHANGED, tweet, retweets > 0 || tweet.hasProperty("rebuiltAs"));
    } else {
      note(
          found,
          Fault.CHANGED,
          tweet,
          computed && Values.toCount(cascade.getProperty("size", null)) != retweets + 1L);
    }
  }

  private static Model begin(Transaction tx, Set<Long> withoutOriginal) {
    Node store = StoreNode.forWriting(tx);
    Set<String> lost =
        new TreeSet<>(
            store.getProperty("lostOriginals", null) instanceof String[] before
                ? List.of(before)
                : List.of());
    withoutOriginal.forEach(
        cascade -> lost.add(Nodes.numbered(tx, cascade).getProperty("id", "(no id)").toString()));
    Nodes.set(store, "lostOriginals", lost.isEmpty() ? null : lost.toArray(String[]::new));
    // A retweet whose only edge led to a lost original cannot be told from an original, and keeps
    // an old influence.
    store.setProperty(StoreNode.RECOMPUTE_ALL, true);
    store.setProperty(StoreNode.STALE_INFLUENCE, true);
    store.setProperty(StoreNode.STALE_POLITICS, true);
    return StoreNode.settings(tx).model();
  }

  private static void mend(Fault fault, Node node, Transaction tx, GraphMerger merger) {
    switch (fault) {
      case NO_ORIGINAL -> Nodes.detachDelete(node);
      case STRAY ->
          Nodes.edges(node, Edges.MAY_RETWEET, Direction.OUTGOING).forEach(Relationship::delete);
      case CHANGED -> {
        merger.touch(node);
        GraphRemover remover = new GraphRemover(tx, merger);
        remover.review(node);
        remover.finish();
      }
      default -> {
        if (!node.hasRelationship(Direction.OUTGOING, Edges.POSTED)) {
          Stream.concat(UserTotals.KEYS.stream(), Schema.COMPUTED_ON_USERS.stream())
              .forEach(node::removeProperty);
          node.removeLabel(Labels.User);
          node.addLabel(Labels.Profile);
        }
      }
    }
  }
}
