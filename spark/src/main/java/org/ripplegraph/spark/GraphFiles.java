package org.ripplegraph.spark;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Parents;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.spread.Spread;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.core.tweet.TweetField;
import org.ripplegraph.schema.PointerProperties;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.Values;
import scala.Tuple2;

/**
 * The graph as CSV files for {@code neo4j-admin database import}, with an argument file that names
 * them.
 */
final class GraphFiles {
  static final String USER =
      "id screenName name followers:long following:long statuses:long favourites:long listed:long"
          + " descriptionLength:long accountCreatedAt:datetime profileSeenAt:datetime tweets:long"
          + " retweets:long cascadesStarted:long meanCascadeSize:double influence:double"
          + " influencePercentile:double selfDeclaredBot:boolean";
  private static final String TWEET =
      "id createdAt:datetime followers:long observed:boolean influence:double spread:double "
          + TweetField.ALL.stream().map(field -> field.property).collect(Collectors.joining(" "))
          + " rebuiltAs rebuiltFrom rebuiltAt:datetime linkedByText:boolean reportedRetweets:long";

  private static final String SAID = " userId screenName text createdAt:datetime";

  private final Results results;
  private final JavaRDD<List<Tweet>> cascades;
  private final List<String> arguments = new ArrayList<>(List.of("--multiline-fields=true"));

  GraphFiles(Results results, int minSize) {
    this.results = results;
    cascades = results.cascades.filter(tweets -> tweets.size() >= minSize);
  }

  void write(Output out, Set<String> formats, Set<String> optedOut) throws IOException {
    Settings settings = results.settings;
    JavaRDD<Results.Computed> computed =
        cascades.map(tweets -> Results.Computed.of(tweets, settings));
    JavaRDD<Results.Computed> retweeted = computed.filter(c -> c.tweets().size() > 1);
    JavaRDD<Tweet> tweets = cascades.flatMap(List::iterator);
    JavaRDD<Tweet> authored = tweets.filter(tweet -> tweet.userId() != null);

    nodes(out, "Tweet", TWEET, computed.flatMap(c -> c.positions().map(c::properties).iterator()));
    nodes(
        out,
        "User",
        USER,
        authored
            .map(Tweet::userId)
            .distinct()
            .keyBy(id -> id)
            .join(results.users)
            .values()
            .map(Tuple2::_2));
    nodes(
        out,
        "Hashtag",
        "name",
        tweets
            .flatMap(tweet -> tweet.hashtags().iterator())
            .distinct()
            .map(name -> Map.of("name", name)));
    nodes(
        out,
        "Cascade",
        "id size:long structuralVirality:double unknownFollowers:long coverage:double "
            + columnsOf(settings.cascadeKeys()),
        retweeted.map(
            c -> {
              Map<String, Object> row = c.result().summary(settings);
              row.put("id", c.tweets().get(0).id());
              Values.into(row)
                  .accept(
                      "coverage",
                      Spread.coverage(
                          c.tweets().size() - 1L, c.tweets().get(0).reportedRetweets()));
              return row;
            }));
    Removed unshown = optedOut.isEmpty() ? Removed.NONE : Removed.NONE.and(List.of(), optedOut);
    StoreState state =
        StoreState.NONE
            .computedWith(settings)
            .adding(StoreState.FORMATS, formats)
            .with(StoreState.OPTED_OUT, unshown);
    Map<String, Object> store = new TreeMap<>(state.properties());
    nodes(out, "Ripplegraph", "id " + columnsOf(store), out.one(store));

    edges(out, "User POSTED Tweet", "", authored.map(tweet -> edge(tweet.userId(), tweet.id())));
    edges(
        out,
        "Tweet RETWEETS Tweet",
        "",
        tweets
            .filter(tweet -> tweet.retweetOf() != null)
            .map(tweet -> edge(tweet.id(), tweet.retweetOf())));
    edges(
        out,
        "Tweet HAS_TAG Hashtag",
        "",
        tweets.flatMap(
            tweet -> tweet.hashtags().stream().map(tag -> edge(tweet.id(), tag)).iterator()));
    edges(
        out,
        "Cascade STARTS_WITH Tweet",
        "",
        cascades.filter(all -> all.size() > 1).map(all -> edge(all.get(0).id(), all.get(0).id())));
    edges(
        out,
        "Tweet MAY_RETWEET Tweet",
        " probability:double rank:long",
        retweeted.flatMap(GraphFiles::likelyParents));
    pointers(out, tweets);
    out.text("graph/import.args", String.join("\n", arguments) + "\n");
  }

  /** The spread that answers add, and mentions by name, are left to the first analysis. */
  private void pointers(Output out, JavaRDD<Tweet> tweets) throws IOException {
    JavaPairRDD<String, Pointer> all =
        tweets
            .flatMapToPair(
                tweet ->
                    tweet.pointers().stream()
                        .map(pointer -> new Tuple2<>(tweet.id(), pointer))
                        .iterator())
            .persist(StorageLevel.DISK_ONLY());
    Set<Pointer.Kind> present = Set.copyOf(all.values().map(Pointer::kind).distinct().collect());
    Map<String, String> spaces = Map.of("Cited", "Tweet", "Link", "Link", "Mentioned", "User");
    for (String label :
        present.stream().map(PointerProperties::label).distinct().sorted().toList()) {
      JavaPairRDD<String, Pointer> joined =
          all.values()
              .filter(pointer -> PointerProperties.label(pointer.kind()).equals(label))
              .keyBy(Pointer::target)
              .reduceByKey(Pointer::joinedWith);
      String columns =
          label.equals("Link")
              ? "url domain"
              : label.equals("Cited") ? "id" + SAID : "id screenName";
      // A node that stands in for a tweet or a user has the id that edges look for among those.
      add(
          out,
          "--nodes",
          label,
          columns,
          columns.replaceFirst("^\\w+", "$0:ID(" + spaces.get(label) + ")"),
          (label.equals("Link")
                  ? joined
                  : joined.subtractByKey(
                      tweets.keyBy(
                          tweet ->
                              label.equals("Cited")
                                  ? tweet.id()
                                  : requireNonNullElse(tweet.userId(), ""))))
              .values()
              .map(
                  pointer -> {
                    Map<String, Object> row = new HashMap<>();
                    PointerProperties.writeNode(pointer, Values.into(row));
                    return row;
                  }));
    }
    for (Pointer.Kind kind : present.stream().sorted().toList()) {
      edges(
          out,
          "Tweet " + kind + " " + spaces.get(PointerProperties.label(kind)),
          SAID,
          all.filter(each -> each._2().kind() == kind)
              .map(
                  each -> {
                    Map<String, Object> edge = edge(each._1(), each._2().target());
                    PointerProperties.write(each._2(), Values.into(edge));
                    return edge;
                  }));
    }
  }

  private static String columnsOf(Map<String, Object> properties) {
    return properties.entrySet().stream()
        .filter(e -> !e.getKey().equals("id"))
        .map(e -> e.getKey() + (e.getValue() instanceof String ? "" : ":" + typeOf(e.getValue())))
        .collect(Collectors.joining(" "));
  }

  private static String typeOf(Object value) {
    return value instanceof List<?> list
        ? typeOf(list.get(0)) + "[]"
        : value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Object> edge(@Nullable String from, @Nullable String to) {
    return new HashMap<>(Map.of("from", requireNonNull(from), "to", requireNonNull(to)));
  }

  private static Iterator<Map<String, Object>> likelyParents(Results.Computed c) {
    Parents parents = c.result().parents();
    return c.positions()
        .<Map<String, Object>>mapMulti(
            (j, edges) -> {
              for (int e = parents.start()[j]; e < parents.start()[j + 1]; e++) {
                Map<String, Object> edge =
                    edge(c.tweets().get(j).id(), c.tweets().get(parents.parent()[e]).id());
                edge.put("probability", parents.probability()[e]);
                edge.put("rank", e - parents.start()[j] + 1L);
                edges.accept(edge);
              }
            })
        .iterator();
  }

  /** The first column is the node's id. */
  private void nodes(Output out, String label, String columns, JavaRDD<Map<String, Object>> rows)
      throws IOException {
    add(
        out,
        "--nodes",
        label,
        columns,
        columns.replaceFirst("^\\w+", "$0:ID(" + label + ")"),
        rows);
  }

  private void edges(Output out, String shape, String properties, JavaRDD<Map<String, Object>> rows)
      throws IOException {
    String[] parts = shape.split(" ", -1);
    add(
        out,
        "--relationships",
        parts[1],
        "from to" + properties,
        ":START_ID(" + parts[0] + ") :END_ID(" + parts[2] + ")" + properties,
        rows);
  }

  private void add(
      Output out,
      String flag,
      String name,
      String columns,
      String header,
      JavaRDD<Map<String, Object>> rows)
      throws IOException {
    out.csv("graph/" + name, columns, rows, false);
    out.text("graph/" + name + ".csv", header.replace(' ', ',') + "\n");
    arguments.add(flag + "=" + name + "=" + name + ".csv," + name + "/part-.*");
  }
}
