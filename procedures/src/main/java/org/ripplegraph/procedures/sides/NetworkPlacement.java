package org.ripplegraph.procedures.sides;

import static org.ripplegraph.core.sides.Affinities.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Affinities;
import org.ripplegraph.core.sides.Division;
import org.ripplegraph.core.sides.Network;
import org.ripplegraph.core.sides.Placement;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.RetweetScan;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.TrustProperties;

/** Gives users a side from the retweet network. */
final class NetworkPlacement {
  private final Batches batches;
  private final StoreState store;
  private final Settings settings;
  private final List<String> sides;
  private final RetweetScan scan;
  private final Network network;

  NetworkPlacement(Batches batches) {
    this.batches = batches;
    store = batches.commit(graph -> StoreNode.read(graph.tx()));
    settings = store.settings();
    sides = store.sideNames();
    scan = batches.commit(RetweetScan::new);
    network = scan.network();
  }

  /** Without seeds it starts from those whom hashtags place. Returns how far to trust it. */
  Map<String, Object> write(@Nullable Map<String, Object> seeds, Runnable checkpoint) {
    Division byHashtags = batches.commit(this::byHashtags);
    Division start = seeds == null ? byHashtags : of(seeds);
    // With nobody against it, one side would take everyone.
    boolean opposed =
        IntStream.range(0, sides.size()).filter(side -> start.members(side).length > 0).count() > 1;
    Placement placement =
        new Placement(
            opposed ? start : Division.empty(network, sides.size()),
            opposed && settings.neither(),
            checkpoint);
    double threshold = threshold(Settings.NETWORK);
    long[] leaning = new long[sides.size()];
    long compared = 0;
    long agreeing = 0;
    for (int user = 0; user < scan.users(); user++) {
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
    batches.forEach(
        scan.users(),
        (graph, user) -> {
          Node node = scan.user(graph, user);
          Affinities ties = placement.affinities(user);
          boolean wrote =
              Nodes.update(
                  node, "networkPolarization", ties.polarization(pair[0], pair[1], threshold));
          if (settings.leansByNetwork()) {
            wrote |= Nodes.update(node, "leaning", ties.leaning(threshold, sides));
            wrote |= Nodes.update(node, "affinities", ties.shares());
          }
          return wrote ? 3 : 0;
        });
  }

  /** Counted here, since the graph has only the leanings of the source that decides. */
  private Division byHashtags(GuardedGraph graph) {
    Long2ObjectOpenHashMap<IntArrayList> sidesOfOriginals = new Long2ObjectOpenHashMap<>();
    graph.forEach(
        Labels.Hashtag,
        tag -> {
          int side = sides.indexOf(String.valueOf(tag.getProperty("side", "")));
          for (Node original :
              side < 0
                  ? List.<Node>of()
                  : Nodes.neighbours(tag, Edges.HAS_TAG, Direction.INCOMING)) {
            sidesOfOriginals
                .computeIfAbsent(Nodes.number(original), first -> new IntArrayList(1))
                .add(side);
          }
        });
    @Nullable Affinities[] uses = new Affinities[scan.users()];
    sidesOfOriginals.forEach((original, used) -> count(uses, scan.authorOf(original), used));
    for (int edge = 0; settings.countRetweets() && edge < scan.retweets.size(); edge++) {
      count(uses, scan.retweeter(edge), sidesOfOriginals.get(scan.originals.getInt(edge)));
    }
    Division leanings = Division.empty(network, sides.size());
    double threshold = threshold(Settings.HASHTAGS);
    for (int user = 0; user < uses.length; user++) {
      Affinities own = uses[user];
      leanings.sides()[user] = (byte) (own == null ? NONE : Math.max(NONE, own.leaning(threshold)));
    }
    return leanings;
  }

  private void count(@Nullable Affinities[] uses, int user, @Nullable IntArrayList used) {
    if (user != RetweetScan.NOBODY && used != null) {
      Affinities own = uses[user] != null ? uses[user] : new Affinities(new double[sides.size()]);
      used.forEach((int side) -> own.amounts()[side]++);
      uses[user] = own;
    }
  }

  private Division of(Map<String, Object> seeds) {
    Division division = Division.empty(network, sides.size());
    seeds.forEach(
        (id, given) -> {
          if (scan.numberOf(id) < 0
              || !(given instanceof Number || sides.contains(String.valueOf(given)))) {
            throw new Problem(
                "The seed '" + id + "' must be a user's id, with a side's name, -1 or 1.");
          }
          division.sides()[scan.numberOf(id)] =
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
