package org.ripplegraph.bulk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.core.tweet.UserTotals;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.input.Progress;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.PointerProperties;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.TweetProperties;
import org.ripplegraph.schema.Values;

/**
 * A graph read back into memory, to be built again with more tweets. That must lose nothing, so
 * every node and edge is held against what Ripplegraph would write for it.
 */
public final class StoredGraph {
  /** The graph holds something that building it again would lose. */
  public static final class HasAdditions extends RuntimeException {
    private static final long serialVersionUID = 1;

    HasAdditions(String what) {
      super(what);
    }
  }

  private static final Set<String> COMPUTED_ON_USERS =
      Stream.concat(UserTotals.KEYS.stream(), Schema.COMPUTED_ON_USERS.stream())
          .collect(Collectors.toSet());
  private static final List<String> SCORE_KEYS = List.of("botness", "botnessSource", "status");
  private static final List<String> SUMMARY_KEYS =
      List.of(
          "id",
          "size",
          "structuralVirality",
          "unknownFollowers",
          "changedFrom",
          "coverage",
          "following");

  private final Graph graph;
  private final TweetSet tweets = new TweetSet(true);
  private final Map<String, String> sides = new HashMap<>();

  /** By the accounts' numbers. Few scores differ, so each is held once. */
  private final List<Map<String, Object>> scores = new ArrayList<>();

  private final Map<Map<String, Object>, Map<String, Object>> distinctScores = new HashMap<>();
  private long nodes;
  private long edges;

  /** Throws {@link HasAdditions}, whose message says what was found. */
  public StoredGraph(Graph graph, Progress progress) {
    this.graph = graph;
    Row census = graph.read(Steps.get("census"), Map.of()).get(0);
    require(
        census.whole("nodes", 0)
            == Stream.of("tweets", "accounts", "hashtags", "cascades", "standIns", "stores")
                .mapToLong(kind -> census.whole(kind, 0))
                .sum(),
        "nodes of other labels");
    require(
        Stream.of(Labels.values()).map(Labels::name).toList().containsAll(list(census, "labels")),
        "other labels");
    require(
        graph.read(Steps.get("foreign-schema"), Map.of("own", Schema.indexNames())).isEmpty(),
        "other indexes");
    CompletableFuture<List<Row>> foreignEdge =
        CompletableFuture.supplyAsync(
            () -> graph.read(Steps.get("foreign-edge"), Map.of()), Threads.named("edges"));
    try (Progress.Step step =
        progress.start("Reading the store", census.whole("nodes", 0), "nodes")) {
      read("stored-hashtags", this::addHashtag, step);
      read("stored-cascades", this::checkCascade, step);
      read(
          "stored-stand-ins",
          row -> require(row.is("plain"), "other properties of links or cited posts"),
          step);
      read("stored-accounts", this::addAccount, step);
      List<Tweet> early = new ArrayList<>();
      read("stored-tweets", row -> addTweet(row, early), step);
      early.forEach(
          retweet -> require(tweets.addFinished(retweet) != null, "retweets of retweets"));
    } finally {
      foreignEdge.exceptionally(failure -> List.of()).join();
    }
    require(foreignEdge.join().isEmpty(), "other properties of edges");
    require(nodes + 1 == census.whole("nodes", 0), "other nodes");
    long parents = census.whole("fromTweets", 0);
    require(
        parents == census.whole("toTweets", 0) && edges + parents == census.whole("edges", 0),
        "other edges");
  }

  private static void require(boolean asWritten, String what) {
    if (!asWritten) {
      throw new HasAdditions(what);
    }
  }

  private void read(String name, Consumer<Row> each, Progress.Step step) {
    graph.forEach(
        Steps.get(name),
        Map.of(),
        row -> {
          each.accept(row);
          nodes++;
          step.advance(1);
        });
  }

  private void addHashtag(Row row) {
    Map<String, Object> tag = row.map("hashtag");
    if (tag.get("name") instanceof String name && tag.get("side") instanceof String side) {
      sides.put(name, side);
      tag.remove("side");
    }
    require(tag.size() == 1 && tag.get("name") instanceof String, "other properties of hashtags");
  }

  private void checkCascade(Row row) {

    require(
        list(row, "keys").stream()
            .map(Object::toString)
            .allMatch(key -> Settings.KEYS.contains(key) || SUMMARY_KEYS.contains(key)),
        "other properties of cascades");
    edges++;
  }

  private void addAccount(Row row) {
    Map<String, Object> stored = row.map("account");
    Map<String, Object> score = row.is("user") ? scoreIn(stored) : Map.of();
    if (row.is("user")) {
      require(row.is("posts"), "users without tweets");
      SCORE_KEYS.forEach(stored::remove);
      COMPUTED_ON_USERS.forEach(stored::remove);
      stored.remove(Schema.FOLLOWS);
    }
    require(stored.containsKey("id"), "accounts without an id");
    Profile profile = ProfileProperties.fromRow(stored);
    require(ProfileProperties.toRow(profile).equals(stored), "other properties of accounts");
    require(tweets.add(profile) == scores.size(), "two accounts with one id");
    scores.add(distinctScores.computeIfAbsent(score, same -> same));
  }

  /** A user's botness, its source and their status. */
  public static Map<String, Object> scoreIn(Map<String, Object> user) {
    Map<String, Object> score = new TreeMap<>();
    SCORE_KEYS.forEach(key -> Values.into(score).accept(key, user.get(key)));
    return score;
  }

  private void addTweet(Row row, List<Tweet> early) {
    Map<String, Object> stored = row.map("tweet");
    stored.remove("influence");
    stored.remove("spread");
    require(stored.containsKey("id"), "tweets without an id");
    Map<String, Object> whole = new HashMap<>(stored);
    list(row, "authors").forEach(author -> whole.put("userId", author));
    list(row, "originals").forEach(original -> whole.put("retweetOf", original));
    whole.put("hashtags", list(row, "hashtags").stream().distinct().toList());
    whole.put("pointers", list(row, "pointers"));
    Tweet tweet = TweetProperties.fromRow(whole);
    Map<String, Object> written = new HashMap<>();
    TweetProperties.write(tweet, Values.into(written));
    require(written.equals(stored), "other properties of tweets");
    edges +=
        (tweet.userId() == null ? 0 : 1)
            + (tweet.retweetOf() == null ? tweet.hashtags().size() : 1);
    edges +=
        list(row, "pointers").stream()
            .map(edge -> PointerProperties.fromRow((Map<?, ?>) edge))
            .distinct()
            .filter(tweet.pointers()::contains)
            .count();
    if (tweets.addFinished(tweet) == null) {
      early.add(tweet);
    }
  }

  private static List<?> list(Row row, String column) {
    return (List<?>) requireNonNull(row.get(column));
  }

  public TweetSet tweets() {
    return tweets;
  }

  /** The side of each hashtag that has one. */
  public Map<String, String> sides() {
    return sides;
  }

  /** Each account's botness, its source and its status, by its number in {@link #tweets}. */
  public List<Map<String, Object>> scores() {
    return scores;
  }
}
