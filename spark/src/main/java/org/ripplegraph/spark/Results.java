package org.ripplegraph.spark;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.ripplegraph.core.cascade.CascadeResult;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.tweet.OrderedCascade;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.core.tweet.UserTotals;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.TweetProperties;
import org.ripplegraph.schema.Values;
import scala.Tuple2;

/**
 * Influence by cascade, then users' means and percentiles. One cascade must fit in an executor's
 * memory.
 */
final class Results {
  final Settings settings;

  /** Each cascade's tweets, with the original first. */
  final JavaRDD<List<Tweet>> cascades;

  /** Each user's properties, by id. */
  final JavaPairRDD<String, Map<String, Object>> users;

  Results(Merged merged, Settings settings) {
    this.settings = settings;
    cascades =
        merged
            .tweets
            .groupBy(tweet -> requireNonNullElse(tweet.retweetOf(), tweet.id()), merged.partitions)
            .values()
            .map(
                tweets ->
                    StreamSupport.stream(tweets.spliterator(), false)
                        .sorted(Comparator.comparing(tweet -> tweet.retweetOf() != null))
                        .toList())
            .persist(StorageLevel.DISK_ONLY());
    JavaRDD<Map<String, Object>> totals =
        cascades
            .flatMapToPair(tweets -> contributions(Computed.of(tweets, settings)))
            .groupByKey(merged.partitions)
            .join(merged.profiles)
            .values()
            .map(Results::totals);
    users =
        withPercentiles(totals, merged.partitions)
            .mapToPair(user -> new Tuple2<>(String.valueOf(user.get("id")), user));
  }

  /**
   * A cascade's tweets in order, with their results. It is cheaper to compute again than to keep.
   */
  record Computed(List<Tweet> tweets, CascadeResult result) {
    static Computed of(List<Tweet> unordered, Settings settings) {
      OrderedCascade ordered = OrderedCascade.of(unordered.stream(), unordered.size());
      return new Computed(
          Arrays.stream(ordered.order()).mapToObj(unordered::get).toList(),
          CascadeResult.of(ordered, settings));
    }

    Stream<Integer> positions() {
      return IntStream.range(0, tweets.size()).boxed();
    }

    Map<String, Object> properties(int position) {
      Map<String, Object> row = TweetProperties.toRow(tweets.get(position));
      row.put("influence", result.influence()[position]);
      row.put("spread", result.spread(position));
      return row;
    }
  }

  private record Contribution(double influence, int cascadeSize) implements Serializable {}

  private static Iterator<Tuple2<String, Contribution>> contributions(Computed c) {
    return c.positions()
        .filter(i -> c.tweets.get(i).userId() != null)
        .map(
            i ->
                new Tuple2<>(
                    requireNonNull(c.tweets.get(i).userId()),
                    new Contribution(c.result.influence()[i], i == 0 ? c.tweets.size() : 0)))
        .iterator();
  }

  private static Map<String, Object> totals(Tuple2<Iterable<Contribution>, Profile> user) {
    UserTotals totals = new UserTotals();
    user._1().forEach(tweet -> totals.add(tweet.influence, tweet.cascadeSize, 0));
    Map<String, Object> row = ProfileProperties.toRow(user._2());
    totals.write(Values.into(row));
    return row;
  }

  /**
   * A sort keeps equal values in one partition, so each partition can find where its ties begin.
   */
  private static JavaRDD<Map<String, Object>> withPercentiles(
      JavaRDD<Map<String, Object>> users, int partitions) {
    JavaPairRDD<Map<String, Object>, Long> placed =
        users
            .sortBy(user -> (Double) user.get("influence"), true, partitions)
            .zipWithIndex()
            .<Map<String, Object>, Long>mapPartitionsToPair(
                sorted -> {
                  AtomicReference<Tuple2<Map<String, Object>, Long>> firstOfTie =
                      new AtomicReference<>();
                  return StreamSupport.stream(
                          Spliterators.spliteratorUnknownSize(sorted, Spliterator.ORDERED), false)
                      .map(
                          user -> {
                            Tuple2<Map<String, Object>, Long> first =
                                firstOfTie.updateAndGet(
                                    tie ->
                                        tie != null
                                                && Objects.equals(
                                                    tie._1().get("influence"),
                                                    user._1().get("influence"))
                                            ? tie
                                            : user);
                            return new Tuple2<>(user._1(), first._2());
                          })
                      .iterator();
                })
            .persist(StorageLevel.DISK_ONLY());
    double top = placed.values().fold(0L, Math::max);
    return placed.map(
        user -> {
          Map<String, Object> row = new HashMap<>(user._1());
          row.put("influencePercentile", top == 0 ? 0.0 : user._2() / top);
          return row;
        });
  }

  void write(Output out) {
    Settings model = settings;
    out.parquet(
        "tweets",
        "cascadeId id userId position:long createdAt:datetime followers:long observed:boolean"
            + " influence:double",
        cascades.flatMap(
            tweets -> {
              Computed c = Computed.of(tweets, model);
              return c.positions()
                  .map(
                      i -> {
                        Map<String, Object> row = c.properties(i);
                        row.put("cascadeId", c.tweets.get(0).id());
                        row.put("position", (long) i);
                        return row;
                      })
                  .iterator();
            }));
    out.parquet("users", GraphFiles.USER, users.values());
  }
}
