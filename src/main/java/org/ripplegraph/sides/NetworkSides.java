package org.ripplegraph.sides;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;

/**
 * Gives users a side from the network. The store keeps the seeds as they were given, so that they
 * also match the users of later imports.
 */
public final class NetworkSides {
  private static final List<String> SEED_KEYS = List.of("seedIds", "seedNames", "seedSides");

  /** On the store's own node from before the first user is placed, until the last is cleared. */
  private static final String MARK = "networkFrom";

  private final Graph graph;
  private final Analysis analysis;

  public NetworkSides(Graph graph, Analysis analysis) {
    this.graph = graph;
    this.analysis = analysis;
  }

  /** Takes the properties of the store's own node. */
  public static List<Seed> seeds(Map<String, Object> state) {
    List<List<?>> columns =
        SEED_KEYS.stream()
            .<List<?>>map(key -> state.get(key) instanceof List<?> list ? list : List.of())
            .toList();
    return IntStream.range(0, columns.get(0).size())
        .mapToObj(
            k ->
                new Seed(
                    columns.get(0).get(k).toString(),
                    columns.get(1).get(k).toString(),
                    columns.get(2).get(k).toString()))
        .toList();
  }

  /** The change to those properties that replaces the seeds. */
  public static Map<String, @Nullable Object> storing(List<Seed> seeds) {
    List<Function<Seed, String>> parts = List.of(Seed::id, Seed::name, Seed::side);
    Map<String, @Nullable Object> change = new HashMap<>();
    for (int k = 0; k < parts.size(); k++) {
      change.put(
          SEED_KEYS.get(k), seeds.isEmpty() ? null : seeds.stream().map(parts.get(k)).toList());
    }
    return change;
  }

  /** Comes after polarization. */
  public void update() {
    Map<String, Object> state = analysis.state();
    List<Seed> seeds = seeds(state);
    if (seeds.isEmpty() && !Settings.from(state).leansByNetwork()) {
      if (state.containsKey(MARK)) {
        clear(state);
      }
      return;
    }
    analysis.remember(MARK, seeds.isEmpty() ? "hashtags" : "seeds");
    List<String> unmatched = new ArrayList<>();
    Map<String, Object> signs = seeds.isEmpty() ? null : match(seeds, state, unmatched);
    Map<String, Object> trust =
        graph
            .write("CALL ripplegraph.place($seeds)", Collections.singletonMap("seeds", signs))
            .get(0)
            .map("trust");
    trust.put("networkUnmatched", unmatched);
    analysis.remember(trust);
  }

  private void clear(Map<String, Object> state) {
    Analysis.untilDone(graph, Steps.get("forget-network"), Map.of("batch", 250_000L));
    Map<String, @Nullable Object> change = new HashMap<>();
    state.keySet().stream()
        .filter(key -> key.startsWith("network"))
        .forEach(key -> change.put(key, null));
    analysis.remember(change);
  }

  private Map<String, Object> match(
      List<Seed> seeds, Map<String, Object> state, List<String> unmatched) {
    Map<Seed, List<String>> users = AccountMatch.of(graph, seeds, false);
    Map<String, Set<String>> sidesOf = new HashMap<>();
    users.forEach(
        (seed, ids) -> {
          if (ids.size() == 1) {
            sidesOf.computeIfAbsent(ids.get(0), first -> new HashSet<>()).add(seed.side());
          }
        });
    Map<String, Object> signs = new HashMap<>();
    users.forEach(
        (seed, ids) -> {
          if (ids.size() != 1) {
            unmatched.add(
                seed.label() + (ids.isEmpty() ? "" : " (the name of " + ids.size() + " users)"));
          } else if (requireNonNull(sidesOf.get(ids.get(0))).size() > 1) {
            unmatched.add(seed.label() + " (listed on both sides)");
          } else {
            signs.put(ids.get(0), seed.side().equals(state.get("negativeSide")) ? -1L : 1L);
          }
        });
    return signs;
  }
}
