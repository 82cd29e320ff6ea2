package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.procedures.graph.StoredCascade;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.ProjectedCascades;
import org.ripplegraph.procedures.projection.Projection;

/**
 * The cascades with the most retweets in the study's latest minutes, and whose tweets those came
 * from.
 */
public final class Growth {
  /**
   * One cascade.
   *
   * @param before its retweets in the equal span before
   * @param named how many of the recent retweets name their parent, which is then not inferred
   * @param drivers each with userId, isAuthor, and the expected number of recent retweets that came
   *     straight from them
   */
  public record GrowingRow(
      String cascadeId,
      long retweets,
      long recent,
      long before,
      long named,
      List<Map<String, Object>> drivers,
      ZonedDateTime until) {}

  private static final int DRIVERS = 3;

  /**
   * Many accounts share what is left, and naming some of them would single them out for nothing.
   */
  private static final double LEAST_SHARE = 0.05;

  private final Projection projection;
  private final Model model;
  private final long window;
  private final long until;
  private final Int2IntOpenHashMap recent = new Int2IntOpenHashMap();
  private final Int2IntOpenHashMap before = new Int2IntOpenHashMap();

  Growth(Projection projection, Model model, long window) {
    this.projection = projection;
    this.model = model;
    this.window = window;
    Cells times = projection.get(Column.CREATED_AT);
    Cells originals = projection.get(Column.ORIGINAL);
    int[] retweets = projection.nodes(Column.ORIGINAL);
    // One retweet that is dated next year must not hide all the others.
    long soon = Times.of(Instant.now().plusSeconds(60));
    until =
        Arrays.stream(retweets)
            .mapToLong(times::time)
            .filter(time -> time <= soon)
            .max()
            .orElse(Times.UNKNOWN);
    for (int retweet : retweets) {
      long time = times.time(retweet);
      if (times.has(retweet) && time <= until && time > until - 2 * window) {
        (time > until - window ? recent : before).addTo(originals.node(retweet), 1);
      }
    }
  }

  Stream<GrowingRow> fastest(int limit) {
    int[] originals = projection.byId(Column.TWEET_ID, recent.keySet().toIntArray());
    IntArrays.mergeSort(originals, (a, b) -> recent.get(b) - recent.get(a));
    ProjectedCascades cascades = new ProjectedCascades(projection);
    return Arrays.stream(originals)
        .limit(limit)
        .mapToObj(original -> row(cascades.get(original, model)));
  }

  private GrowingRow row(StoredCascade cascade) {
    Attention attention = cascade.attention();
    int first = firstAfter(cascade, until - window);
    int end = firstAfter(cascade, until);
    double[] direct = attention.expectedDirectRetweetsFrom(first);
    double[] later = attention.expectedDirectRetweetsFrom(end);
    int[] authors = cascade.map(projection.get(Column.AUTHOR)::node);
    Map<Integer, Double> byUser = new HashMap<>();
    for (int i = 0; i < end; i++) {
      if (authors[i] != Projection.NONE) {
        byUser.merge(authors[i], direct[i] - later[i], Double::sum);
      }
    }
    double least = Math.max(1 - 1e-9, LEAST_SHARE * (end - first));
    return new GrowingRow(
        cascade.id(0),
        cascade.size() - 1L,
        recent.get(cascade.node(0)),
        before.get(cascade.node(0)),
        IntStream.range(first, end).filter(j -> attention.knownParent(j) >= 0).count(),
        byUser.entrySet().stream()
            .filter(user -> user.getValue() >= least)
            .sorted(
                Map.Entry.<Integer, Double>comparingByValue()
                    .reversed()
                    .thenComparing(user -> id(user.getKey())))
            .limit(DRIVERS)
            .map(
                user ->
                    Map.<String, Object>of(
                        "userId",
                        id(user.getKey()),
                        "isAuthor",
                        user.getKey() == authors[0],
                        "retweets",
                        user.getValue()))
            .toList(),
        Times.toDateTime(until));
  }

  private String id(int user) {
    return projection.id(Column.USER_ID, user);
  }

  private static int firstAfter(StoredCascade cascade, long time) {
    return IntStream.range(1, cascade.size())
        .filter(j -> cascade.time(j) > time)
        .findFirst()
        .orElse(cascade.size());
  }
}
