package org.ripplegraph.procedures.sides;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.PolarizationMap;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Percentiles;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.schema.StoreState;

/** The polarization map of the users who lean to one of two sides and have a botness. */
final class MapCells {
  private MapCells() {}

  static Stream<PolarizationMap.Cell> of(
      GuardedGraph graph, StoreState store, Settings settings, Config keys) {
    List<String> sides = store.sideNames();
    PolarizationMap.Options options = PolarizationMap.Options.of(keys, settings, sides.size());
    String negative = keys.choice("negative", sides.get(store.pairNumbers()[0]), sides);
    String positive = keys.choice("positive", sides.get(store.pairNumbers()[1]), sides);
    if (negative.equals(positive)) {
      throw new InvalidSetting("negative and positive must be different sides.");
    }
    DoubleArrayList percentile = new DoubleArrayList();
    DoubleArrayList botness = new DoubleArrayList();
    BitSet isPositive = new BitSet();
    Projection projection = Projection.of(graph);
    IntUnaryOperator sideOf = projection.placeIn(List.of(negative, positive), Column.LEANING);
    IntToDoubleFunction percentiles = Percentiles.of(projection);
    for (int user : projection.nodes(Column.BOTNESS)) {
      if (sideOf.applyAsInt(user) != Projection.NONE) {
        isPositive.set(botness.size(), sideOf.applyAsInt(user) == 1);
        double own = percentiles.applyAsDouble(user);
        percentile.add(Double.isNaN(own) ? 0 : own);
        botness.add(projection.get(Column.BOTNESS).number(user));
      }
    }
    boolean[] flags = new boolean[botness.size()];
    isPositive.stream().forEach(user -> flags[user] = true);
    return botness.isEmpty()
        ? Stream.empty()
        : new PolarizationMap(percentile.toDoubleArray(), botness.toDoubleArray(), flags, options)
            .cells(graph::check).stream();
  }
}
