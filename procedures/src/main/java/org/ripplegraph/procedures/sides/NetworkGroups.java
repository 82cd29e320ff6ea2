package org.ripplegraph.procedures.sides;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.sides.Communities;
import org.ripplegraph.core.sides.Contrast;
import org.ripplegraph.core.sides.Division;
import org.ripplegraph.core.sides.Halves;
import org.ripplegraph.core.sides.TypicalHashtags;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.RetweetScan;
import org.ripplegraph.schema.Edges;

/** The groups that the retweet network falls into, and what tells them apart. */
public final class NetworkGroups {
  /**
   * One group. {@code retweeted} goes with {@code userIds}, and {@code inside} is the share of its
   * ties' weight that stays in it. The last three columns are those of the network's first halves.
   */
  public record GroupRow(
      String group,
      long users,
      List<String> userIds,
      List<Long> retweeted,
      List<String> hashtags,
      double inside,
      double assortativity,
      double shuffledAssortativity,
      boolean clear) {}

  /** The same for one half. */
  public record HalfRow(
      String half,
      long users,
      List<String> userIds,
      List<Long> retweeted,
      List<String> hashtags,
      double assortativity,
      double shuffledAssortativity,
      boolean twoSided) {}

  private final GuardedGraph graph;
  private final long limit;
  private final long seed;
  private final RetweetScan scan;

  NetworkGroups(GuardedGraph graph, Config keys) {
    this.graph = graph;
    limit = keys.whole("limit", 10, 1, 100_000);
    seed = keys.seed();
    scan = new RetweetScan(graph);
  }

  Stream<GroupRow> groups() {
    Communities found = Communities.of(scan.network(), seed, graph::check);
    return rows(found.division(), found.contrast());
  }

  Stream<HalfRow> halves() {
    Halves found = Halves.of(scan.network(), seed, graph::check);
    return rows(found.division(), found.contrast())
        .map(
            row ->
                new HalfRow(
                    row.group,
                    row.users,
                    row.userIds,
                    row.retweeted,
                    row.hashtags,
                    row.assortativity,
                    row.shuffledAssortativity,
                    row.clear));
  }

  private Stream<GroupRow> rows(Division groups, Contrast contrast) {
    if (groups.count() < 2) {
      return Stream.empty();
    }
    long[] retweeted = new long[scan.users()];
    for (int edge = 0; edge < scan.retweets.size(); edge++) {
      if (scan.retweeted(edge) != RetweetScan.NOBODY
          && scan.retweeted(edge) != scan.retweeter(edge)) {
        retweeted[scan.retweeted(edge)]++;
      }
    }
    Map<String, long[]> uses = hashtagUses(groups);
    double[] inside = groups.insideShares();
    List<GroupRow> rows = new ArrayList<>();
    for (int group = 0; group < groups.count(); group++) {
      int[] members = groups.members(group);
      IntArrays.mergeSort(members, (a, b) -> Long.compare(retweeted[b], retweeted[a]));
      int[] top =
          Arrays.stream(members)
              .limit(limit)
              .filter(user -> user == members[0] || retweeted[user] > 0)
              .toArray();
      rows.add(
          new GroupRow(
              Communities.name(group),
              members.length,
              scan.ids(top),
              Arrays.stream(top).mapToObj(user -> retweeted[user]).toList(),
              TypicalHashtags.of(uses, group),
              inside[group],
              contrast.assortativity(),
              contrast.shuffled(),
              contrast.clear()));
    }
    return rows.stream();
  }

  /** How often each group posted or retweeted each hashtag. */
  private Map<String, long[]> hashtagUses(Division groups) {
    List<Long2IntOpenHashMap> retweets =
        Stream.generate(Long2IntOpenHashMap::new).limit(groups.count()).toList();
    for (int edge = 0; edge < scan.retweets.size(); edge++) {
      int group = groups.sideOf(scan.retweeter(edge));
      if (group >= 0) {
        retweets.get(group).addTo(scan.originals.getInt(edge), 1);
      }
    }
    Long2ObjectOpenHashMap<long[]> uses = new Long2ObjectOpenHashMap<>();
    graph.forEachEdge(
        Edges.HAS_TAG,
        (original, hashtag) -> {
          long[] counts = uses.computeIfAbsent(hashtag, first -> new long[groups.count()]);
          for (int group = 0; group < counts.length; group++) {
            counts[group] +=
                retweets.get(group).get(original)
                    + (groups.sideOf(scan.authorOf(original)) == group ? 1L : 0L);
          }
        });
    Map<String, long[]> byName = new HashMap<>();
    uses.forEach(
        (tag, counts) -> byName.put(graph.numbered(tag).getProperty("name").toString(), counts));
    return byName;
  }
}
