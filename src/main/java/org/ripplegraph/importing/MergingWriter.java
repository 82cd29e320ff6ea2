package org.ripplegraph.importing;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.input.Progress;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.TweetProperties;

/** Adds tweets to a graph that exists, in transactions that can each be repeated. */
public final class MergingWriter {
  private static final int BATCH = 5000;

  private final Graph graph;
  private final Progress progress;

  public MergingWriter(Graph graph, Progress progress) {
    this.graph = graph;
    this.progress = progress;
  }

  /** Tells the intake which of its tweets the graph has already. Writes nothing. */
  public void countKnown(Cascades source, Intake intake) {
    inBatches(
        "Comparing profiles with the store",
        intake.accounts(),
        id -> Map.of("id", id),
        rows ->
            graph.forEach(
                Steps.get("known-profiles"),
                Map.of("rows", rows),
                known -> intake.alreadyStored(known.text("id"), false)));
    forEachKnown(source, intake::alreadyStored);
  }

  /**
   * Gives the id of each collected tweet that the graph has, and whether that is a different tweet.
   */
  public void forEachKnown(Cascades source, BiConsumer<String, Boolean> each) {
    inBatches(
        "Comparing with the store",
        // Unpacked a batch at a time: all at once they would take several times the memory.
        source.tweets(),
        tweet -> tweet,
        tweets ->
            graph.forEach(
                "CALL ripplegraph.known($tweets)",
                Map.of(
                    "tweets",
                    tweets.stream().filter(Tweet::observed).map(TweetProperties::toRow).toList()),
                known -> each.accept(known.text("tweetId"), known.is("contradicts"))));
  }

  /**
   * Takes out what {@link Intake#honorOptOuts} would have left out, had the wishes come with the
   * posts. Returns how many tweets that were.
   */
  public int withdraw(Collection<String> accounts) {
    if (accounts.isEmpty()) {
      return 0;
    }
    List<String> ids = List.copyOf(accounts);
    List<Row> tweets = graph.read(Steps.get("tweets-to-withdraw"), Map.of("ids", ids));
    inBatches(
        "Withdrawing posts",
        tweets,
        row -> row.text("id"),
        rows -> graph.write("CALL ripplegraph.remove($rows, [], {})", Map.of("rows", rows)));
    inBatches(
        "Withdrawing accounts",
        ids,
        id -> id,
        rows -> graph.write("CALL ripplegraph.remove([], $rows, {})", Map.of("rows", rows)));
    graph.write("CALL ripplegraph.forget($ids)", Map.of("ids", ids));
    // Someone who only reposted such a post may post again, and their profile comes once a day.
    mergeProfiles(
        tweets.stream()
            .filter(row -> row.get("bystander") != null)
            .map(row -> ProfileProperties.fromRow(row.map("bystander")))
            .distinct()
            .toList());
    return tweets.size();
  }

  public void merge(Cascades source) {
    mergeProfiles(KeptProfiles.of(source, graph));
    // An original comes before its retweets, and they come together so that each batch touches few
    // cascades.
    int[] order =
        source
            .originals(1)
            .flatMap(original -> Arrays.stream(source.cascade(original).order()))
            .toArray();
    try (Progress.Step step = progress.start("Adding tweets", order.length, "records")) {
      for (int from = 0; from < order.length; from += BATCH) {
        int to = Math.min(order.length, from + BATCH);
        // An original that only texts tell of does not outlast a batch that leaves it no retweet.
        int original = source.original(order[from]);
        IntStream again =
            IntStream.of(original)
                .filter(i -> i != TweetSet.NONE && source.tweets().get(i).isStandIn());
        List<Map<String, Object>> rows =
            IntStream.concat(again, Arrays.stream(order, from, to))
                .mapToObj(source.tweets()::get)
                .map(TweetProperties::toRow)
                .toList();
        graph.write("CALL ripplegraph.merge([], $rows)", Map.of("rows", rows));
        step.advance(to - from);
      }
    }
  }

  private void mergeProfiles(List<Profile> profiles) {
    inBatches(
        "Adding accounts",
        profiles,
        ProfileProperties::toRow,
        rows -> graph.write("CALL ripplegraph.merge($rows, [])", Map.of("rows", rows)));
  }

  private <T, R> void inBatches(
      String label, List<T> all, Function<T, R> toRow, Consumer<List<R>> send) {
    try (Progress.Step step = progress.start(label, all.size(), "records")) {
      for (int from = 0; from < all.size(); from += BATCH) {
        List<T> batch = all.subList(from, Math.min(all.size(), from + BATCH));
        send.accept(batch.stream().map(toRow).toList());
        step.advance(batch.size());
      }
    }
  }
}
