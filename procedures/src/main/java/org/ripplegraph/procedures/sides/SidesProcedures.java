package org.ripplegraph.procedures.sides;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.PolarizationMap;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.projection.Projection;

/** Who is on which side. */
public class SidesProcedures extends ProcedureCall {
  /** How far to trust the result, as properties for the store's own node. */
  public record Trust(Map<String, Object> trust) {}

  @Procedure(name = "polarization.map", mode = Mode.READ)
  @Description(
      "The polarization map's cells over influence percentile (x) and botness rank (y), with the"
          + " densities behind them. No rows if nobody both leans to a side and has a botness.")
  public Stream<PolarizationMap.Cell> map(
      @Name(
              value = "config",
              defaultValue = "{}",
              description =
                  "negative and positive (the store's pair of sides), grid (40), bandwidth (Scott's"
                      + " rule), minUsers (10), permutations (999 or more), alpha (0.01, over the"
                      + " number of pairs of sides) and seed (1).")
          Map<String, Object> config) {
    Config keys =
        new Config(
            config,
            Settings.keysAnd(
                "grid",
                "bandwidth",
                "minUsers",
                "permutations",
                "alpha",
                "seed",
                "negative",
                "positive"));
    List<String> stored =
        Settings.KEYS.stream().filter(key -> !key.equals("botThreshold")).toList();
    return MapCells.of(graph(), StoreNode.read(tx), settings().withSame(stored, keys), keys);
  }

  @Procedure(name = "polarization.split", mode = Mode.READ)
  @Description(
      "The two halves that the retweet network falls into by itself, each with its most retweeted"
          + " accounts and its typical hashtags. No rows if it cannot be divided. Writes nothing.")
  public Stream<NetworkGroups.HalfRow> split(
      @Name(
              value = "config",
              defaultValue = "{}",
              description = "limit (10 accounts a half) and seed (1).")
          Map<String, Object> config) {
    return groupsBy(config).halves();
  }

  @Procedure(name = "polarization.groups", mode = Mode.READ)
  @Description(
      "The groups that the retweet network falls into by itself, up to 12, each with its most"
          + " retweeted accounts and its typical hashtags. Unless clear is true, they are only its"
          + " two halves. Writes nothing.")
  public Stream<NetworkGroups.GroupRow> groups(
      @Name(
              value = "config",
              defaultValue = "{}",
              description = "limit (10 accounts a group) and seed (1).")
          Map<String, Object> config) {
    return groupsBy(config).groups();
  }

  private NetworkGroups groupsBy(Map<String, Object> config) {
    return new NetworkGroups(graph(), new Config(config, Settings.keysAnd("limit", "seed")));
  }

  @Procedure(name = "ripplegraph.place", mode = Mode.WRITE)
  @Description(
      "Used by `analyze`: writes networkPolarization, and leaning and affinities if the store takes"
          + " them from the network. It commits in batches of its own, so call it alone in a"
          + " transaction.")
  public Stream<Trust> place(
      @Name(
              value = "seeds",
              description =
                  "For each seed's id, its side's name, or -1 or 1 for the store's pair; null to"
                      + " start from the users whom hashtags place.")
          @Nullable Map<String, Object> seeds) {
    return Stream.of(
        new Trust(
            new NetworkPlacement(Projection.of(graph()), batches()).write(seeds, guard::check)));
  }

  @Procedure(name = "ripplegraph.uses", mode = Mode.READ)
  @Description(
      "Used by `analyze`: the users whose engagement, polarization or leaning no longer fits their"
          + " hashtags, each with the side of every use.")
  public Stream<HashtagUses.UsesRow> uses() {
    return hashtagUses().outdated();
  }

  @Procedure(name = "ripplegraph.sideSizes", mode = Mode.READ)
  @Description("Used by `analyze`: how many users their hashtags put on each side.")
  public Stream<HashtagUses.SideRow> sideSizes() {
    return hashtagUses().sizes();
  }

  private HashtagUses hashtagUses() {
    return new HashtagUses(Projection.of(graph()), StoreNode.read(tx));
  }
}
