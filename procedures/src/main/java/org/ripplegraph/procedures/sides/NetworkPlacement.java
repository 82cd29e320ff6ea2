package org.ripplegraph.procedures.sides;

import static org.ripplegraph.core.sides.Affinities.NONE;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Affinities;
import org.ripplegraph.core.sides.Division;
import org.ripplegraph.core.sides.Network;
import org.ripplegraph.core.sides.Placement;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.procedures.projection.Retweets;
import org.ripplegraph.procedures.projection.Users;
import org.ripplegraph.procedures.projection.Written;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.TrustProperties;

/** Gives users a side from the retweet network. */
final class NetworkPlacement {
  private final Batches batches;
  private final StoreState store;
  private final Settings settings;
  private final List<String> sides;
  private final Projection projection;
  private final Users users;
  private final Network network;

  /** The projection's own transaction only reads. */
  NetworkPlacement(Projection projection, Batches batches) {
    this.projection = projection;
    this.batches = batches;
    store = StoreNode.read(projection.graph().tx());
    settings = store.settings();
    sides = store.sideNames();
    Retweets retweets = new Retweets(projection);
    users = retweets.users;
    network = retweets.network();
  }

  /** Without seeds it starts from those whom hashtags place. Returns how far to trust it. */
  Map<String, Object> write(@Nullable Map<String, Object> seeds, Runnable checkpoint) {
    Division byHashtags = byHashtags();
    Division start = seeds == null ? byHashtags : of(seeds);
    // With nobody against it, one side would take everyone.
    boolean opposed =
        IntStream.range(0, sides.size()).filter(side -> start.members(side).length > 0).count() > 1;
    Placement placement =
        new Placement(
            opposed ? start : Division.empty(network, sides.size()),
            NetworkGroups.communities(projection, Placement.SEED),
            opposed && settings.neither(),
            checkpoint);
    double threshold = threshold(Settings.NETWORK);
    long[] leaning = new long[sides.size()];
    long compared = 0;
    long agreeing = 0;
    for (int user = 0; user < users.count(); user++) {
      int side = placement.affinities(user).leaning(threshold);
      if (side >= 0) {
        leaning[side]++;
        compared += seeds != null && byHashtags.sideOf(user) != NONE ? 1 : 0;
        agreeing += seeds != null && byHashtags.sideOf(user) == side ? 1 : 0;
      }
    }
    StoreState paired =
        settings.leansByNetwork() && store.pairsTheLargest()
            ? batches.commit(
                graph -> StoreNode.update(graph.tx(), now -> now.withLargestPair(leaning)))
            : store;
    writeUsers(placement, paired.pairNumbers(), threshold);
    return TrustProperties.of(paired, placement, start, compared, agreeing);
  }

  /** The source that does not decide leanings has its usual one, unless the user chose. */
  private double threshold(String source) {
    return source.equals(settings.leaningFrom()) || store.hasOwnThreshold()
        ? settings.leaningThreshold()
        : Settings.usualThreshold(source);
  }

  private void writeUsers(Placement placement, int[] pair, double threshold) {
    Written written =
        new Written(projection, Column.NETWORK_POLARIZATION, Column.LEANING, Column.AFFINITIES);
    int[] nodes = projection.nodes(Column.USER);
    batches.forEach(
        nodes.length,
        (graph, k) -> {
          int node = nodes[k];
          Affinities ties = placement.affinities(users.numberOf(node));
          boolean wrote =
              written.update(
                  graph,
                  node,
                  Column.NETWORK_POLARIZATION,
                  ties.polarization(pair[0], pair[1], threshold));
          if (settings.leansByNetwork()) {
            wrote |= written.update(graph, node, Column.LEANING, ties.leaning(threshold, sides));
            wrote |= written.update(graph, node, Column.AFFINITIES, ties.shares());
          }
          return wrote ? 3 : 0;
        });
  }

  /** Counted here, since the graph has only the leanings of the source that decides. */
  private Division byHashtags() {
    HashtagUses uses = new HashtagUses(projection, store);
    Division leanings = Division.empty(network, sides.size());
    double threshold = threshold(Settings.HASHTAGS);
    for (int user = 0; user < users.count(); user++) {
      leanings.sides()[user] = (byte) Math.max(NONE, uses.of(users.node(user)).leaning(threshold));
    }
    return leanings;
  }

  private Division of(Map<String, Object> seeds) {
    Division division = Division.empty(network, sides.size());
    seeds.forEach(
        (id, given) -> {
          Node node = projection.graph().find(Labels.User, id);
          int user = node == null ? NONE : users.numberOf(Nodes.index(node));
          if (user < 0 || !(given instanceof Number || sides.contains(String.valueOf(given)))) {
            throw new Problem(
                "The seed '" + id + "' must be a user's id, with a side's name, -1 or 1.");
          }
          division.sides()[user] =
              (byte)
                  (!(given instanceof Number sign)
                      ? sides.indexOf(given.toString())
                      : sign.doubleValue() == 0
                          ? NONE
                          : store.pairNumbers()[sign.doubleValue() < 0 ? 0 : 1]);
        });
    return division;
  }
}
