package org.ripplegraph.procedures.removal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.graph.StoredTweets;

/** What takes tweets and accounts out of a graph, and what mends one that Cypher took from. */
public class RemovalProcedures extends ProcedureCall {
  /** How many tweets, accounts or edges were removed or replaced. */
  public record RemovalRow(long changed) {}

  @Procedure(name = "ripplegraph.remove", mode = Mode.WRITE)
  @Description(
      "Used by remove: takes tweets and accounts out, and marks what influence.all({changedOnly:"
          + " true}) must compute. Repeatable.")
  public Stream<RemovalRow> remove(
      @Name(value = "tweetIds", description = "An original whose retweets stay becomes a stub.")
          List<String> tweetIds,
      @Name(value = "accountIds", description = "Those that have no tweet left are removed.")
          List<String> accountIds,
      @Name(
              value = "successors",
              description = "For some tweet ids, a later repost to take their place.")
          Map<String, Map<String, Object>> successors) {
    GraphRemover remover = new GraphRemover(graph(), new StoredTweets(graph(), StoreNode.lock(tx)));
    return Stream.of(new RemovalRow(remover.remove(tweetIds, accountIds, successors)));
  }

  @Procedure(name = "ripplegraph.forget", mode = Mode.WRITE)
  @Description(
      "Used by remove: drops the mentions of accounts that were removed, and what replies and"
          + " quotes say of them and of removed tweets. Call it alone in a transaction.")
  public Stream<RemovalRow> forget(
      @Name(value = "accountIds", description = "More accounts, besides those that were removed.")
          List<String> accountIds) {
    return Stream.of(new RemovalRow(Forgetting.run(batches(), Set.copyOf(accountIds))));
  }

  @Procedure(name = "ripplegraph.repair", mode = Mode.WRITE)
  @Description(
      "Used by `analyze`: checks that the graph is whole, mends what can be, and marks what"
          + " influence.all({changedOnly: true}) must compute. If any fault is refused, it writes"
          + " nothing. Call it alone in a transaction.")
  public Stream<Repair.FaultRow> repair() {
    return new Repair(batches()).run().stream();
  }
}
