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
import org.ripplegraph.core.sides.Halves;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.RetweetScan;
import org.ripplegraph.schema.Edges;

/** The halves that the retweet network falls into, and what tells them apart. */
public final class NetworkHalves {
  /**
   * One half. {@code retweeted} goes with {@code userIds}. The last three columns are the whole
   * network's.
   */
  public record HalfRow(
      String half,
      long users,
      List<String> userIds,
      List<Long> retweeted,
      List<String> hashtags,
      double assortativity,
      double shuffledAssortativity,
      boolean twoSided) {}

  private NetworkHalves() {}

  static Stream<HalfRow> of(GuardedGraph graph, long limit, long seed) {
    RetweetScan scan = new RetweetScan(graph);
    Halves halves = Halves.of(scan.network(), seed, graph::check);
    if (halves.members(1).length == 0) {
      return Stream.empty();
    }
    long[] retweeted = new long[scan.users()];
    for (int edge = 0; edge < scan.retweets.size(); edge++) {
      if (scan.retweeted(edge) != RetweetScan.NOBODY
          && scan.retweeted(edge) != scan.retweeter(edge)) {
        retweeted[scan.retweeted(edge)]++;
      }
    }
    Map<String, long[]> uses = hashtagUses(graph, scan, halves);
    List<HalfRow> rows = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      int[] members = halves.members(half);
      IntArrays.mergeSort(members, (a, b) -> Long.compare(retweeted[b], retweeted[a]));
      int[] top =
          Arrays.stream(members)
              .limit(limit)
              .filter(user -> user == members[0] || retweeted[user] > 0)
              .toArray();
      rows.add(
          new HalfRow(
              half == 0 ? "a" : "b",
              members.length,
              scan.ids(top),
              Arrays.stream(top).mapToObj(user -> retweeted[user]).toList(),
              Halves.typical(uses, half),
              halves.contrast().assortativity(),
              halves.contrast().shuffled(),
              halves.contrast().twoSided()));
    }
    return rows.stream();
  }

  /** How often each half posted or retweeted each hashtag. */
  private static Map<String, long[]> hashtagUses(
      GuardedGraph graph, RetweetScan scan, Halves halves) {
    List<Long2IntOpenHashMap> retweets =
        List.of(new Long2IntOpenHashMap(), new Long2IntOpenHashMap());
    for (int edge = 0; edge < scan.retweets.size(); edge++) {
      int half = halves.halfOf(scan.retweeter(edge));
      if (half >= 0) {
        retweets.get(half).addTo(scan.originals.getInt(edge), 1);
      }
    }
    Long2ObjectOpenHashMap<long[]> uses = new Long2ObjectOpenHashMap<>();
    graph.forEachEdge(
        Edges.HAS_TAG,
        (original, hashtag) -> {
          long[] counts = uses.computeIfAbsent(hashtag, first -> new long[2]);
          for (int half = 0; half < 2; half++) {
            counts[half] +=
                retweets.get(half).get(original)
                    + (halves.halfOf(scan.authorOf(original)) == half ? 1L : 0L);
          }
        });
    Map<String, long[]> byName = new HashMap<>();
    uses.forEach(
        (tag, counts) -> byName.put(graph.numbered(tag).getProperty("name").toString(), counts));
    return byName;
  }
}
