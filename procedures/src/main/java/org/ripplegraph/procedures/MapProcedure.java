package org.ripplegraph.procedures;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.PolarizationMap;
import org.ripplegraph.schema.Labels;

/** {@code polarization.map}. */
public class MapProcedure {
  @Context public Transaction tx;
  @Context public TerminationGuard guard;

  /** One cell. The last two columns are the same in every row. */
  public record CellRow(
      double x,
      double y,
      double botness,
      @Nullable Double botnessFrom,
      @Nullable Double botnessTo,
      @Nullable Double score,
      boolean masked,
      boolean significant,
      long users,
      double density,
      double negativeDensity,
      double positiveDensity,
      double bandwidth,
      double botThresholdY) {}

  @Procedure(name = "polarization.map", mode = Mode.READ)
  @Description(
      "The polarization map's cells over influence percentile (x) and botness rank (y), with the"
          + " densities behind them. No rows if nobody both leans to a side and has a botness.")
  public Stream<CellRow> map(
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
    Settings settings = StoreNode.settings(tx).with(keys);
    StoreNode.requireInForce(
        tx, settings, Settings.KEYS.stream().filter(key -> !key.equals("botThreshold")).toList());
    PolarizationMap.Options options = options(keys);
    DoubleArrayList percentile = new DoubleArrayList();
    DoubleArrayList botness = new DoubleArrayList();
    BitSet positive = new BitSet();
    String measure = settings.leansByNetwork() ? "networkPolarization" : "polarization";
    Nodes.forEach(
        tx,
        Labels.User,
        guard,
        user -> {
          if (!user.getProperty("leaning", "neutral").equals("neutral")
              && user.getProperty("botness", null) instanceof Number score) {
            positive.set(botness.size(), ((Number) user.getProperty(measure, 0)).doubleValue() > 0);
            percentile.add(((Number) user.getProperty("influencePercentile", 0)).doubleValue());
            botness.add(score.doubleValue());
          }
        });
    if (botness.isEmpty()) {
      return Stream.empty();
    }
    boolean[] sides = new boolean[botness.size()];
    positive.stream().forEach(i -> sides[i] = true);
    PolarizationMap map =
        new PolarizationMap(percentile.toDoubleArray(), botness.toDoubleArray(), sides, options);
    double threshold = map.heightOf(settings.botThreshold());
    return map.cells(guard::check).stream()
        .map(
            cell -> {
              double y = (cell.row() + 0.5) / options.grid();
              return new CellRow(
                  (cell.column() + 0.5) / options.grid(),
                  y,
                  map.botnessAt(y),
                  map.botnessFrom(cell.row()),
                  map.botnessTo(cell.row()),
                  cell.score(),
                  cell.score() == null,
                  cell.significant(),
                  cell.users(),
                  cell.density(),
                  cell.negativeDensity(),
                  cell.positiveDensity(),
                  map.bandwidth(),
                  threshold);
            });
  }

  private static PolarizationMap.Options options(Config keys) {
    PolarizationMap.Options usual = PolarizationMap.Options.DEFAULT;
    return new PolarizationMap.Options(
        (int) keys.whole("grid", usual.grid(), 2, 200),
        keys.number("bandwidth", usual.bandwidth(), 0.001, 1),
        keys.number("minUsers", usual.minUsers(), 0, 1e9),
        (int) keys.whole("permutations", usual.permutations(), 0, 100_000),
        keys.number("alpha", usual.alpha(), 0, 1),
        keys.seed());
  }
}
