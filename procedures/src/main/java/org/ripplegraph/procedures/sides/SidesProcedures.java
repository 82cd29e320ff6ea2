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
                  "grid (40), bandwidth (Scott's rule), minUsers (10), permutations (999), alpha"
                      + " (0.01) and seed (1).")
          Map<String, Object> config) {
    Config keys =
        new Config(
            config,
            Settings.keysAnd("grid", "bandwidth", "minUsers", "permutations", "alpha", "seed"));
    List<String> stored =
        Settings.KEYS.stream().filter(key -> !key.equals("botThreshold")).toList();
    return MapCells.of(graph(), settings().withSame(stored, keys), keys);
  }

  @Procedure(name = "polarization.split", mode = Mode.READ)
  @Description(
      "The two halves that the retweet network falls into by itself, each with its most retweeted"
          + " accounts and its typical hashtags. No rows if it cannot be divided. Writes nothing.")
  public Stream<NetworkHalves.HalfRow> split(
      @Name(
              value = "config",
              defaultValue = "{}",
              description = "limit (10 accounts a half) and seed (1).")
          Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("limit", "seed"));
    long limit = keys.whole("limit", 10, 1, 100_000);
    return NetworkHalves.of(graph(), limit, keys.seed());
  }

  @Procedure(name = "ripplegraph.place", mode = Mode.WRITE)
  @Description(
      "Used by `analyze`: writes networkPolarization, and leaning if the store takes it from the"
          + " network. It commits in batches of its own, so call it alone in a transaction.")
  public Stream<Trust> place(
      @Name(
              value = "seeds",
              description =
                  "-1 or 1 for each seed's id; null to start from the users whom hashtags place.")
          @Nullable Map<String, Object> seeds) {
    return Stream.of(new Trust(NetworkPlacement.write(batches(), seeds, guard::check)));
  }
}
