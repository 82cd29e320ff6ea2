package org.ripplegraph.procedures.influence;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.projection.Projection;

/** The procedures on the influence of all users, and of groups of them. */
public class InfluenceProcedures extends ProcedureCall {
  @Procedure(name = "influence.all", mode = Mode.WRITE)
  @Description(
      "Computes every cascade, then users' means and percentiles, and makes its settings the"
          + " store's. It commits in batches of its own, so call it alone in a transaction.")
  public Stream<Recomputation.Summary> all(
      @Name(
              value = "config",
              defaultValue = "{}",
              description =
                  "Settings such as model or decay; changedOnly: true skips what is up to date."
                      + " percentiles: false leaves those to ripplegraph.settle, and roughly: true"
                      + " the small changes in large cascades.")
          Map<String, Object> config) {
    return Stream.of(Recomputation.run(batches(), new Config(config, Recomputation.KEYS)));
  }

  @Procedure(name = "ripplegraph.settle", mode = Mode.WRITE)
  @Description(
      "Used by import: writes what influence.all left for later. Call it alone in a transaction.")
  public Stream<Recomputation.UsersRow> settle() {
    return Stream.of(Recomputation.settle(batches()));
  }

  @Procedure(name = "ripplegraph.spread", mode = Mode.WRITE)
  @Description(
      "Used to upgrade a store of format 1: adds the edges that replyToId and quotedId name, and"
          + " spread. Repeatable. Call it alone in a transaction.")
  public Stream<FirstSpread.AnswersRow> spread() {
    return Stream.of(FirstSpread.run(batches()));
  }

  @Procedure(name = "influence.group", mode = Mode.READ)
  @Description(
      "The expected number of retweets that descend from a tweet by any of these users, each"
          + " counted once; outsideReach counts only other users' retweets.")
  public Stream<Groups.ReachRow> group(
      @Name(value = "userIds", description = "The members' ids, as strings or integers.")
          List<Object> userIds,
      @Name(value = "config", defaultValue = "{}", description = SETTINGS)
          Map<String, Object> config) {
    return Stream.of(Groups.reach(graph(), userIds, settings().with(config).model()));
  }

  @Procedure(name = "influence.growing", mode = Mode.READ)
  @Description(
      "The cascades with the most retweets in the window that ends with the study's latest, each"
          + " with the accounts that most of those came straight from.")
  public Stream<Growth.GrowingRow> growing(
      @Name(
              value = "config",
              defaultValue = "{}",
              description = "window (600 seconds), limit (10), and the keys of a model.")
          Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("window", "limit"));
    long window = Math.round(keys.number("window", 600, 1, 1e8) * Times.SECOND);
    return new Growth(Projection.of(graph()), settings().with(keys).model(), window)
        .fastest((int) keys.whole("limit", 10, 0, 1000));
  }

  @Procedure(name = "influence.flow", mode = Mode.READ)
  @Description(
      "For each pair of groups (a population with a leaning; 'none' without one): the first's"
          + " reach, and the expected number of the second's retweets whose direct parent is the"
          + " first's.")
  public Stream<Groups.FlowRow> flow(
      @Name(value = "config", defaultValue = "{}", description = SETTINGS)
          Map<String, Object> config) {
    return Groups.flows(
        Projection.of(graph()),
        settings().withSame(Settings.USER_KEYS, new Config(config, Settings.KEYS)).model());
  }
}
