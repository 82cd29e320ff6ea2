package org.ripplegraph.procedures.coordination;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.GroupReach;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.coordination.Discoveries;
import org.ripplegraph.core.coordination.Group;
import org.ripplegraph.core.coordination.Pair;
import org.ripplegraph.core.coordination.Shares;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.RetweetScan;
import org.ripplegraph.procedures.graph.StoredCascade;
import org.ripplegraph.schema.Values;

/** The graph's coordinated pairs of accounts, and the groups that they make. */
public final class Coordination {
  /** {@code together} counts the cascades in which the two were within the window. */
  public record PairRow(
      String userId, String otherId, long together, double expected, double pValue) {}

  /** A group, with the sums over its pairs and their smallest p-value. */
  public record EvidenceRow(
      long group,
      List<String> userIds,
      long size,
      long cascades,
      double reach,
      double outsideReach,
      long pairs,
      long together,
      double expected,
      double pValue) {}

  private final GuardedGraph graph;
  private final Model model;
  private final RetweetScan scan;
  private final Shares shares;
  private final List<Pair> pairs;

  Coordination(GuardedGraph graph, Model model, Config keys) {
    this.graph = graph;
    this.model = model;
    long window = Math.round(keys.number("window", 60, 0, 1e7) * Times.SECOND);
    long sitting = Math.round(keys.number("sitting", 600, 0, 1e7) * Times.SECOND);
    double fdr = keys.number("fdr", 0.05, 1e-6, 1);
    long seed = keys.seed();
    scan = new RetweetScan(graph);
    shares = readShares().build(window, sitting);
    pairs = Discoveries.of(shares, fdr, seed, graph::check);
  }

  Stream<PairRow> pairs() {
    return pairs.stream().map(this::row);
  }

  private PairRow row(Pair pair) {
    return new PairRow(
        scan.id(pair.account()),
        scan.id(pair.other()),
        pair.together(),
        pair.expected(),
        pair.pValue());
  }

  Stream<EvidenceRow> groups() {
    List<Group> groups = Group.of(shares, pairs);
    double[][] reach = reach(groups);
    return IntStream.range(0, groups.size()).mapToObj(k -> row(k + 1L, groups.get(k), reach[k]));
  }

  private EvidenceRow row(long number, Group group, double[] reach) {
    return new EvidenceRow(
        number,
        scan.ids(group.accounts()),
        group.accounts().length,
        group.cascades(),
        reach[0],
        reach[1],
        group.pairs(),
        group.together(),
        group.expected(),
        group.pValue());
  }

  private Shares.Builder readShares() {
    long[] times = new long[scan.retweets.size()];
    Long2ObjectOpenHashMap<IntArrayList> edgesOf = new Long2ObjectOpenHashMap<>();
    for (int edge = 0; edge < times.length; edge++) {
      graph.check();
      times[edge] = timeOf(scan.retweets.getInt(edge));
      if (times[edge] != Times.UNKNOWN && scan.retweeter(edge) != RetweetScan.NOBODY) {
        edgesOf
            .computeIfAbsent((long) scan.originals.getInt(edge), first -> new IntArrayList(2))
            .add(edge);
      }
    }
    Shares.Builder found = new Shares.Builder(scan.users());
    for (long original : graph.originalsById()) {
      IntArrayList edges = edgesOf.remove(original);
      if (edges != null) {
        long posted = timeOf(original);
        found.add(
            posted == Times.UNKNOWN ? Shares.NOBODY : scan.authorOf(original),
            posted,
            edges.intStream().map(scan::retweeter).toArray(),
            edges.intStream().mapToLong(edge -> times[edge]).toArray());
      }
    }
    return found;
  }

  private long timeOf(long tweet) {
    return Values.toTime(graph.numbered(tweet).getProperty("createdAt", null));
  }

  /** For each group, its reach and its outside reach. Each cascade is read once for all. */
  private double[][] reach(List<Group> groups) {
    Int2IntOpenHashMap groupOf = new Int2IntOpenHashMap();
    groupOf.defaultReturnValue(GroupReach.NONE);
    for (int group = 0; group < groups.size(); group++) {
      for (int account : groups.get(group).accounts()) {
        groupOf.put(account, group);
      }
    }
    BitSet touched = new BitSet();
    for (int edge = 0; edge < scan.originals.size(); edge++) {
      if (groupOf.containsKey(scan.retweeter(edge)) || groupOf.containsKey(scan.retweeted(edge))) {
        touched.set(scan.originals.getInt(edge));
      }
    }
    double[][] totals = new double[groups.size()][2];
    for (Node original :
        touched.stream()
            .mapToObj(graph::numbered)
            .sorted(Comparator.comparing(Nodes::id))
            .toList()) {
      StoredCascade cascade = new StoredCascade(graph, original, model);
      Attention attention = cascade.attention();
      int[] groupAt = cascade.map(tweet -> groupOf.get(scan.authorOf(Nodes.number(tweet))));
      for (int group :
          Arrays.stream(groupAt).filter(g -> g != GroupReach.NONE).distinct().toArray()) {
        graph.check();
        GroupReach one = new GroupReach(1);
        one.add(
            attention, Arrays.stream(groupAt).map(g -> g == group ? 0 : GroupReach.NONE).toArray());
        totals[group][0] += one.reach(0);
        totals[group][1] += one.outsideReach(0);
      }
    }
    return totals;
  }
}
