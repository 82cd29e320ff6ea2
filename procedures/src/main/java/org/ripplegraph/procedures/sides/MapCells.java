package org.ripplegraph.procedures.sides;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.stream.Stream;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.PolarizationMap;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.schema.Labels;

/** The polarization map of the users who lean to a side and have a botness. */
final class MapCells {

  private MapCells() {}

  static Stream<PolarizationMap.Cell> of(GuardedGraph graph, Settings settings, Config keys) {
    PolarizationMap.Options options = PolarizationMap.Options.of(keys, settings);
    DoubleArrayList percentile = new DoubleArrayList();
    DoubleArrayList botness = new DoubleArrayList();
    BitSet positive = new BitSet();
    String measure = settings.leansByNetwork() ? "networkPolarization" : "polarization";
    graph.forEach(
        Labels.User,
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
    return map.cells(graph::check).stream();
  }
}
