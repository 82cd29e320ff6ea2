package org.ripplegraph.procedures;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Contrast;
import org.ripplegraph.core.sides.Halves;
import org.ripplegraph.schema.Edges;

/** {@code polarization.split}. */
public class SplitProcedure {
  private static final int HASHTAGS = 8;

  @Context public Transaction tx;
  @Context public TerminationGuard guard;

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

  @Procedure(name = "polarization.split", mode = Mode.READ)
  @Description(
      "The two halves that the retweet network falls into by itself, each with its most retweeted"
          + " accounts and its typical hashtags. No rows if it cannot be divided. Writes nothing.")
  public Stream<HalfRow> split(
      @Name(
              value = "config",
              defaultValue = "{}",
              description = "limit (10 accounts a half) and seed (1).")
          Map<String, Object> config) {
    Config keys = new Config(config, Settings.keysAnd("limit", "seed"));
    long limit = keys.whole("limit", 10, 1, 100_000);
    RetweetScan scan = new RetweetScan(tx, guard);
    Halves halves = Halves.of(scan.network(), keys.seed(), guard::check);
    float[] signs = halves.signs();
    IntUnaryOperator halfOf =
        user -> user == RetweetScan.NOBODY || signs[user] == 0 ? -1 : signs[user] < 0 ? 0 : 1;
    if (IntStream.range(0, signs.length).noneMatch(user -> signs[user] > 0)) {
      return Stream.empty();
    }
    long[] retweeted = new long[signs.length];
    for (int edge = 0; edge < scan.retweets.size(); edge++) {
      if (scan.retweeted(edge) != RetweetScan.NOBODY
          && scan.retweeted(edge) != scan.retweeter(edge)) {
        retweeted[scan.retweeted(edge)]++;
      }
    }
    Map<String, long[]> uses = hashtagUses(scan, halfOf);
    Contrast contrast = halves.contrast();
    return IntStream.range(0, 2)
        .mapToObj(
            half -> {
              int[] members =
                  IntStream.range(0, signs.length)
                      .filter(user -> halfOf.applyAsInt(user) == half)
                      .toArray();
              IntArrays.mergeSort(members, (a, b) -> Long.compare(retweeted[b], retweeted[a]));
              int[] top =
                  Arrays.stream(members)
                      .limit(limit)
                      .filter(user -> user == members[0] || retweeted[user] > 0)
                      .toArray();
              return new HalfRow(
                  half == 0 ? "a" : "b",
                  members.length,
                  Arrays.stream(top).mapToObj(scan::id).toList(),
                  Arrays.stream(top).mapToObj(user -> retweeted[user]).toList(),
                  typical(uses, half),
                  contrast.assortativity(),
                  contrast.shuffled(),
                  contrast.twoSided());
            });
  }

  /** How often each half posted or retweeted each hashtag. */
  private Map<String, long[]> hashtagUses(RetweetScan scan, IntUnaryOperator halfOf) {
    List<Long2IntOpenHashMap> retweets =
        List.of(new Long2IntOpenHashMap(), new Long2IntOpenHashMap());
    for (int edge = 0; edge < scan.retweets.size(); edge++) {
      int half = halfOf.applyAsInt(scan.retweeter(edge));
      if (half >= 0) {
        retweets.get(half).addTo(scan.originals.getInt(edge), 1);
      }
    }
    Long2ObjectOpenHashMap<long[]> uses = new Long2ObjectOpenHashMap<>();
    Nodes.forEachEdge(
        tx,
        Edges.HAS_TAG,
        guard,
        (original, hashtag) -> {
          long[] counts = uses.computeIfAbsent(hashtag, first -> new long[2]);
          for (int half = 0; half < 2; half++) {
            counts[half] +=
                retweets.get(half).get(original)
                    + (halfOf.applyAsInt(scan.authorOf(original)) == half ? 1L : 0L);
          }
        });
    return uses.long2ObjectEntrySet().stream()
        .collect(
            Collectors.toMap(
                entry -> Nodes.numbered(tx, entry.getLongKey()).getProperty("name").toString(),
                Map.Entry::getValue));
  }

  /** Those that a half uses at least twice as readily as the other, the clearest first. */
  private static List<String> typical(Map<String, long[]> uses, int half) {
    double own = uses.values().stream().mapToLong(counts -> counts[half]).sum();
    double share =
        own / Math.max(1, uses.values().stream().mapToLong(counts -> counts[0] + counts[1]).sum());
    ToDoubleFunction<long[]> excess =
        counts ->
            (counts[half] - share * (counts[0] + counts[1]))
                / Math.sqrt((double) counts[0] + counts[1]);
    return uses.entrySet().stream()
        .filter(
            tag ->
                tag.getValue()[half] > 1
                    && tag.getValue()[half] * (1 - share) >= 2 * tag.getValue()[1 - half] * share)
        .sorted(
            Comparator.<Map.Entry<String, long[]>>comparingDouble(
                    tag -> -excess.applyAsDouble(tag.getValue()))
                .thenComparing(Map.Entry::getKey))
        .limit(HASHTAGS)
        .map(Map.Entry::getKey)
        .toList();
  }
}
