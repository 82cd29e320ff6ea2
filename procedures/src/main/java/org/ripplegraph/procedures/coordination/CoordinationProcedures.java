package org.ripplegraph.procedures.coordination;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.procedures.graph.ProcedureCall;

/** Accounts that retweet together more often than chance explains. */
public class CoordinationProcedures extends ProcedureCall {
  private static final String CONFIG =
      "window (60 seconds), sitting (600 seconds), fdr (0.05) and seed (1); for reach, the keys of"
          + " a model.";

  /** {@code cascades} counts those in which two members were within the window. */
  public record GroupRow(
      long group,
      List<String> userIds,
      long size,
      long cascades,
      double reach,
      double outsideReach) {}

  @Procedure(name = "coordination.pairs", mode = Mode.READ)
  @Description(
      "Pairs of accounts that retweeted the same originals within the window more often than chance"
          + " explains, the clearest first. That is evidence, and no proof of automation.")
  public Stream<Coordination.PairRow> pairs(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    return search(config).pairs();
  }

  @Procedure(name = "coordination.groups", mode = Mode.READ)
  @Description(
      "The groups that coordination.pairs joins accounts into, the largest first, each with its"
          + " reach as influence.group gives it.")
  public Stream<GroupRow> groups(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    return evidence(config)
        .map(
            row ->
                new GroupRow(
                    row.group(),
                    row.userIds(),
                    row.size(),
                    row.cascades(),
                    row.reach(),
                    row.outsideReach()));
  }

  @Procedure(name = "coordination.evidence", mode = Mode.READ)
  @Description(
      "What coordination.groups gives, and each group's pairs: how many, their summed together and"
          + " expected, and their smallest p-value.")
  public Stream<Coordination.EvidenceRow> evidence(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    return search(config).groups();
  }

  private Coordination search(Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("window", "sitting", "fdr", "seed"));
    return new Coordination(graph(), settings().with(keys).model(), keys);
  }
}
