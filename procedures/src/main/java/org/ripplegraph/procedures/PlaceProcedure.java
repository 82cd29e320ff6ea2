package org.ripplegraph.procedures;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Placement;
import org.ripplegraph.schema.Schema;

/**
 * {@code ripplegraph.place}, the step of {@code analyze} that gives users a side from the network.
 */
public class PlaceProcedure {
  private static final String PROPERTY = "networkPolarization";

  @Context public GraphDatabaseService database;
  @Context public TerminationGuard guard;

  /** How far to trust the result, as properties for the store's own node. */
  public record Trust(Map<String, Object> trust) {}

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
    Batches batches = new Batches(database, guard);
    Map<String, Object> store = batches.commit(StoreNode::properties);
    Settings settings = Settings.from(store);
    RetweetScan scan = batches.commit(tx -> new RetweetScan(tx, guard));
    byte[] byHashtags = new byte[scan.users()];
    if (Schema.hasLexicon(store)) {
      batches.forEach(
          scan.users(),
          (tx, user) -> {
            if (scan.user(tx, user).getProperty("polarization", null) instanceof Number value) {
              byHashtags[user] = (byte) settings.lean(value.doubleValue());
            }
            return 0;
          });
    }
    byte[] start = seeds == null ? byHashtags : signsOf(seeds, scan);
    long negative = IntStream.range(0, start.length).filter(user -> start[user] < 0).count();
    long positive = IntStream.range(0, start.length).filter(user -> start[user] > 0).count();
    // With nobody against it, one side would take everyone.
    Placement placement =
        Placement.of(
            scan.network(),
            negative == 0 || positive == 0 ? new byte[start.length] : start,
            guard::check);
    double[] polarization = placement.polarization();
    List<Object> leanings =
        List.of(
            store.getOrDefault("negativeSide", "negative"),
            "neutral",
            store.getOrDefault("positiveSide", "positive"));
    batches.forEach(
        scan.users(),
        (tx, user) -> {
          Node node = scan.user(tx, user);
          boolean placed = !Double.isNaN(polarization[user]);
          boolean wrote = Nodes.update(node, PROPERTY, placed ? polarization[user] : null);
          if (settings.leansByNetwork()) {
            wrote |=
                Nodes.update(
                    node,
                    "leaning",
                    placed ? leanings.get(1 + settings.lean(polarization[user])) : null);
          }
          return wrote ? 2 : 0;
        });
    int[] agreements =
        IntStream.range(0, start.length)
            .map(user -> seeds == null ? 0 : byHashtags[user] * settings.lean(polarization[user]))
            .toArray();
    Map<String, Object> trust = new HashMap<>();
    trust.put("networkNegativeSeeds", negative);
    trust.put("networkPositiveSeeds", positive);
    trust.put("networkPlaced", Arrays.stream(polarization).filter(Double::isFinite).count());
    trust.put("networkOnOneRetweet", (long) placement.onOneRetweet());
    trust.put("networkHeldOut", (long) placement.heldOut());
    trust.put("networkHeldOutRight", (long) placement.heldOutRight());
    trust.put("networkCompared", Arrays.stream(agreements).filter(sign -> sign != 0).count());
    trust.put("networkAgreeing", Arrays.stream(agreements).filter(sign -> sign > 0).count());
    trust.put("networkAssortativity", placement.contrast().assortativity());
    trust.put("networkShuffledAssortativity", placement.contrast().shuffled());
    trust.put("networkTwoSided", placement.contrast().twoSided());
    return Stream.of(new Trust(trust));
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
