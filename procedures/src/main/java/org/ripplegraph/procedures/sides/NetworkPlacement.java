package org.ripplegraph.procedures.sides;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Placement;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.RetweetScan;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.schema.StoreState;

/** Gives users a side from the retweet network. */
final class NetworkPlacement {
  private NetworkPlacement() {}

  /** Without seeds it starts from those whom hashtags place. Returns how far to trust it. */
  static Map<String, Object> write(
      Batches batches, @Nullable Map<String, Object> seeds, Runnable checkpoint) {
    StoreState store = batches.commit(graph -> StoreNode.read(graph.tx()));
    Settings settings = store.settings();
    RetweetScan scan = batches.commit(RetweetScan::new);
    byte[] byHashtags = new byte[scan.users()];
    if (store.hasLexicon()) {
      batches.forEach(
          scan.users(),
          (graph, user) -> {
            if (scan.user(graph, user).getProperty("polarization", null) instanceof Number value) {
              byHashtags[user] = (byte) settings.lean(value.doubleValue());
            }
            return 0;
          });
    }
    byte[] start = seeds == null ? byHashtags : signsOf(seeds, scan);
    // With nobody against it, one side would take everyone.
    boolean opposed = Placement.seedsOn(-1, start) > 0 && Placement.seedsOn(1, start) > 0;
    Placement placement =
        Placement.of(scan.network(), opposed ? start : new byte[start.length], checkpoint);
    double[] polarization = placement.polarization();
    List<String> leanings = List.of(store.sideNames().get(0), "neutral", store.sideNames().get(1));
    batches.forEach(
        scan.users(),
        (graph, user) -> {
          Node node = scan.user(graph, user);
          boolean placed = !Double.isNaN(polarization[user]);
          boolean wrote =
              Nodes.update(node, "networkPolarization", placed ? polarization[user] : null);
          if (settings.leansByNetwork()) {
            String leaning = leanings.get(1 + settings.lean(polarization[user]));
            wrote |= Nodes.update(node, "leaning", placed ? leaning : null);
          }
          return wrote ? 2 : 0;
        });
    int[] agreements =
        IntStream.range(0, start.length)
            .map(user -> seeds == null ? 0 : byHashtags[user] * settings.lean(polarization[user]))
            .toArray();
    return StoreState.networkTrust(placement, start, agreements);
  }

  private static byte[] signsOf(Map<String, Object> seeds, RetweetScan scan) {
    byte[] signs = new byte[scan.users()];
    seeds.forEach(
        (id, side) -> {
          if (scan.numberOf(id) < 0 || !(side instanceof Number sign)) {
            throw new Problem("The seed '" + id + "' must be a user's id, with -1 or 1.");
          }
          signs[scan.numberOf(id)] = (byte) Math.signum(sign.doubleValue());
        });
    return signs;
  }
}
