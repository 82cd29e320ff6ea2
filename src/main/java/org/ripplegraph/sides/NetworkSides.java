package org.ripplegraph.sides;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ripplegraph.core.sides.Seed;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreNode;

/** Gives users a side from the network. */
public final class NetworkSides {
  private NetworkSides() {}

  public static void update(Graph graph) {
    StoreState state = StoreNode.read(graph);
    boolean seeded = !state.seeds().isEmpty();
    if (!seeded && !state.settings().leansByNetwork()) {
      if (!state.get(StoreState.NETWORK_FROM).isEmpty()) {
        graph.writeInBatches(Steps.get("forget-network"), Map.of("batch", 250_000L));
        StoreNode.update(graph, StoreState::withoutNetwork);
      }
      return;
    }
    StoreNode.update(
        graph, now -> now.with(StoreState.NETWORK_FROM, seeded ? "seeds" : "hashtags"));
    List<String> unmatched = new ArrayList<>();
    Map<String, Object> sides = seeded ? match(graph, state, unmatched) : null;
    Map<String, Object> trust =
        graph
            .write("CALL ripplegraph.place($seeds)", Collections.singletonMap("seeds", sides))
            .get(0)
            .map("trust");
    StoreNode.update(graph, now -> now.withNetworkTrust(trust, unmatched));
  }

  private static Map<String, Object> match(Graph graph, StoreState state, List<String> unmatched) {
    Map<Seed, List<String>> users = AccountMatch.of(graph, state.seeds(), false);
    Map<String, Set<String>> sidesOf = new HashMap<>();
    users.forEach(
        (seed, ids) -> {
          if (ids.size() == 1) {
            sidesOf.computeIfAbsent(ids.get(0), first -> new HashSet<>()).add(seed.side());
          }
        });
    Map<String, Object> sides = new HashMap<>();
    users.forEach(
        (seed, ids) -> {
          if (ids.size() != 1) {
            unmatched.add(
                seed.label() + (ids.isEmpty() ? "" : " (the name of " + ids.size() + " users)"));
          } else if (requireNonNull(sidesOf.get(ids.get(0))).size() > 1) {
            unmatched.add(seed.label() + " (listed on both sides)");
          } else {
            sides.put(ids.get(0), seed.side());
          }
        });
    return sides;
  }
}
