package org.ripplegraph.procedures.coordination;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.ripplegraph.procedures.graph.StoredCascade;
import org.ripplegraph.procedures.projection.Buckets;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.ProjectedCascades;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.procedures.projection.Retweets;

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
  private final Projection projection;
  private final Retweets retweets;
  private final Shares shares;
  private final List<Pair> pairs;

  Coordination(GuardedGraph graph, Model model, Config keys) {
    this.graph = graph;
    this.model = model;
    long window = Math.round(keys.number("window", 60, 0, 1e7) * Times.SECOND);
    long sitting = Math.round(keys.number("sitting", 600, 0, 1e7) * Times.SECOND);
    double fdr = keys.number("fdr", 0.05, 1e-6, 1);
    long seed = keys.seed();
    projection = Projection.of(graph);
    retweets = new Retweets(projection);
    shares = readShares().build(window, sitting);
    pairs = Discoveries.of(shares, fdr, seed, graph::check);
  }

  Stream<PairRow> pairs() {
    return pairs.stream().map(this::row);
  }

  private PairRow row(Pair pair) {
    return new PairRow(
        retweets.id(pair.account()),
        retweets.id(pair.other()),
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
        retweets.ids(group.accounts()),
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
    Cells times = projection.get(Column.CREATED_AT);
    Buckets all = Buckets.retweets(projection);
    Shares.Builder found = new Shares.Builder(retweets.users.count());
    IntArrayList retweeters = new IntArrayList();
    LongArrayList nanos = new LongArrayList();
    for (int original : ProjectedCascades.originals(projection)) {
      graph.check();
      retweeters.clear();
      nanos.clear();
      for (int retweet : all.get(original)) {
        int author = retweets.authorOf(retweet);
        if (times.has(retweet) && author != Shares.NOBODY) {
          retweeters.add(author);
          nanos.add(times.time(retweet));
        }
      }
      if (!retweeters.isEmpty()) {
        found.add(
            times.has(original) ? retweets.authorOf(original) : Shares.NOBODY,
            times.time(original),
            retweeters.toIntArray(),
            nanos.toLongArray());
      }
    }
    return found;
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
    for (int retweet : groups.isEmpty() ? new int[0] : retweets.all) {
      if (groupOf.containsKey(retweets.authorOf(retweet))
          || groupOf.containsKey(retweets.retweeted(retweet))) {
        touched.set(retweets.originalOf(retweet));
      }
    }
    ProjectedCascades cascades = new ProjectedCascades(projection);
    double[][] totals = new double[groups.size()][2];
    for (int original :
        Arrays.stream(ProjectedCascades.originals(projection)).filter(touched::get).toArray()) {
      StoredCascade cascade = cascades.get(original, model);
      Attention attention = cascade.attention();
      int[] groupAt = cascade.map(tweet -> groupOf.get(retweets.authorOf(tweet)));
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
