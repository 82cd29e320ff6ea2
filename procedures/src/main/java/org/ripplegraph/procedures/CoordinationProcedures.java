package org.ripplegraph.procedures;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.GroupReach;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.coordination.Discoveries;
import org.ripplegraph.core.coordination.Group;
import org.ripplegraph.core.coordination.Pair;
import org.ripplegraph.core.coordination.Shares;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.schema.Values;

/** Accounts that retweet together more often than chance explains. */
public class CoordinationProcedures {
  private static final String CONFIG =
      "window (60 seconds), sitting (600 seconds), fdr (0.05) and seed (1); for reach, the keys of"
          + " a model.";

  @Context public Transaction tx;
  @Context public TerminationGuard guard;

  /** {@code together} counts the cascades in which the two were within the window. */
  public record PairRow(
      String userId, String otherId, long together, double expected, double pValue) {}

  /** {@code cascades} counts those in which two members were within the window. */
  public record GroupRow(
      long group,
      List<String> userIds,
      long size,
      long cascades,
      double reach,
      double outsideReach) {}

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

  private record Found(Model model, RetweetScan scan, Shares shares, List<Pair> pairs) {}

  @Procedure(name = "coordination.pairs", mode = Mode.READ)
  @Description(
      "Pairs of accounts that retweeted the same originals within the window more often than chance"
          + " explains, the clearest first. That is evidence, and no proof of automation.")
  public Stream<PairRow> pairs(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    Found found = find(config);
    return found.pairs.stream()
        .map(
            pair ->
                new PairRow(
                    found.scan.id(pair.account()),
                    found.scan.id(pair.other()),
                    pair.together(),
                    pair.expected(),
                    pair.pValue()));
  }

  @Procedure(name = "coordination.groups", mode = Mode.READ)
  @Description(
      "The groups that coordination.pairs joins accounts into, the largest first, each with its"
          + " reach as influence.group gives it.")
  public Stream<GroupRow> groups(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    return evidence(config)
        .map(
            row ->
                new GroupRow(
                    row.group, row.userIds, row.size, row.cascades, row.reach, row.outsideReach));
  }

  @Procedure(name = "coordination.evidence", mode = Mode.READ)
  @Description(
      "What coordination.groups gives, and each group's pairs: how many, their summed together and"
          + " expected, and their smallest p-value.")
  public Stream<EvidenceRow> evidence(
      @Name(value = "config", defaultValue = "{}", description = CONFIG)
          Map<String, Object> config) {
    Found found = find(config);
    List<Group> groups = Group.of(found.shares, found.pairs);
    double[][] reach = reach(found, groups);
    return IntStream.range(0, groups.size())
        .mapToObj(
            k -> {
              Group group = groups.get(k);
              return new EvidenceRow(
                  k + 1L,
                  Arrays.stream(group.accounts()).mapToObj(found.scan::id).toList(),
                  group.accounts().length,
                  group.cascades(),
                  reach[k][0],
                  reach[k][1],
                  group.pairs(),
                  group.together(),
                  group.expected(),
                  group.pValue());
            });
  }

  private Found find(Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("window", "sitting", "fdr", "seed"));
    Model model = StoreNode.settings(tx).with(keys).model();
    long window = Math.round(keys.number("window", 60, 0, 1e7) * Times.SECOND);
    long sitting = Math.round(keys.number("sitting", 600, 0, 1e7) * Times.SECOND);
    double fdr = keys.number("fdr", 0.05, 1e-6, 1);
    long seed = keys.seed();
    RetweetScan scan = new RetweetScan(tx, guard);
    Shares shares = shares(scan).build(window, sitting);
    return new Found(model, scan, shares, Discoveries.of(shares, fdr, seed, guard::check));
  }

  private Shares.Builder shares(RetweetScan scan) {
    long[] times = new long[scan.retweets.size()];
    Long2ObjectOpenHashMap<IntArrayList> edgesOf = new Long2ObjectOpenHashMap<>();
    for (int edge = 0; edge < times.length; edge++) {
      guard.check();
      times[edge] = timeOf(scan.retweets.getInt(edge));
      if (times[edge] != Times.UNKNOWN && scan.retweeter(edge) != RetweetScan.NOBODY) {
        edgesOf
            .computeIfAbsent((long) scan.originals.getInt(edge), first -> new IntArrayList(2))
            .add(edge);
      }
    }
    Shares.Builder shares = new Shares.Builder(scan.users());
    for (long original : Nodes.originalsById(tx, guard)) {
      IntArrayList edges = edgesOf.remove(original);
      if (edges != null) {
        long posted = timeOf(original);
        shares.add(
            posted == Times.UNKNOWN ? Shares.NOBODY : scan.authorOf(original),
            posted,
            edges.intStream().map(scan::retweeter).toArray(),
            edges.intStream().mapToLong(edge -> times[edge]).toArray());
      }
    }
    return shares;
  }

  private long timeOf(long tweet) {
    return Values.toTime(Nodes.numbered(tx, tweet).getProperty("createdAt", null));
  }

  /** For each group, its reach and its outside reach. Each cascade is read once for all. */
  private double[][] reach(Found found, List<Group> groups) {
    RetweetScan scan = found.scan;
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
    touched.stream()
        .mapToObj(original -> Nodes.numbered(tx, original))
        .sorted(Comparator.comparing(Nodes::id))
        .forEach(
            original -> {
              StoredCascade cascade =
                  new StoredCascade(original, found.model.knownParents(), guard);
              Attention attention = new Attention(cascade.ordered.cascade(), found.model);
              int[] groupAt =
                  IntStream.range(0, cascade.size())
                      .map(i -> groupOf.get(scan.authorOf(Nodes.number(cascade.tweet(i)))))
                      .toArray();
              for (int group :
                  Arrays.stream(groupAt).filter(g -> g != GroupReach.NONE).distinct().toArray()) {
                guard.check();
                GroupReach one = new GroupReach(1);
                one.add(
                    attention,
                    Arrays.stream(groupAt).map(g -> g == group ? 0 : GroupReach.NONE).toArray());
                totals[group][0] += one.reach(0);
                totals[group][1] += one.outsideReach(0);
              }
            });
    return totals;
  }
}
