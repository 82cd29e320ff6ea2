package org.ripplegraph.procedures.story;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.schema.Schema.IndexState;
import org.ripplegraph.core.story.Filter;
import org.ripplegraph.core.story.Words;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Urls;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Engine;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;

/**
 * The tweets that a filter finds. The narrowest of its conditions lists tweets. Each of the others
 * is then tried on those, or listed too if that is quicker. A retweet has no words, hashtags or
 * links of its own.
 */
final class Matches {
  /** Guesses at how many tweets a condition has, where only listing them would tell. */
  private static final long SOME = 20_000;

  private static final long MANY = 1_000_000;

  /** Trying a condition on one tweet takes about as long as listing this many. */
  private static final int TRIAL = 20;

  /** {@code cost} is that of listing its tweets, in tweets that are read from the graph. */
  private record Condition(long cost, Supplier<BitSet> tweets, Predicate<Node> test) {}

  private final GuardedGraph graph;
  private final Filter filter;
  private final boolean indexed;
  private final @Nullable Engine engine;
  private final @Nullable Projection projection;

  Matches(GuardedGraph graph, Filter filter) {
    this.graph = graph;
    this.filter = filter;
    engine = Engine.of(graph);
    projection = Projection.kept(graph);
    org.neo4j.graphdb.schema.Schema schema = graph.tx().schema();
    indexed =
        StreamSupport.stream(schema.getIndexes().spliterator(), false)
            .anyMatch(
                index ->
                    index.getName().equals(Schema.WORDS_INDEX)
                        && schema.getIndexState(index) == IndexState.ONLINE);
  }

  /** Their nodes' numbers, in the store's order. */
  long[] tweets() {
    List<Condition> conditions = conditions();
    BitSet found = conditions.get(0).tweets.get();
    for (Condition next : conditions.subList(1, conditions.size())) {
      if (next.cost <= (long) TRIAL * found.cardinality()) {
        found.and(next.tweets.get());
        continue;
      }
      for (int tweet = found.nextSetBit(0); tweet >= 0; tweet = found.nextSetBit(tweet + 1)) {
        graph.check();
        found.set(tweet, next.test.test(graph.numbered(tweet)));
      }
    }
    long[] numbers = new long[found.cardinality()];
    for (int i = 0, tweet = -1; i < numbers.length; i++) {
      tweet = found.nextSetBit(tweet + 1);
      numbers[i] = tweet;
    }
    return numbers;
  }

  long time(long tweet) {
    return projection != null
        ? projection.get(Column.CREATED_AT).time((int) tweet)
        : Nodes.time(graph.numbered(tweet));
  }

  double spread(long tweet) {
    return projection != null
        ? projection.get(Column.TWEET_SPREAD).measure((int) tweet)
        : Nodes.measure(graph.numbered(tweet), "spread");
  }

  private static BitSet setOf(LongStream numbers) {
    BitSet set = new BitSet();
    numbers.forEach(number -> set.set(Math.toIntExact(number)));
    return set;
  }

  private BitSet scan(Labels label, Predicate<Node> test) {
    return setOf(graph.select(label, node -> test.test(node) ? node : null).longStream());
  }

  private List<Condition> conditions() {
    List<Condition> all = new ArrayList<>();
    if (filter.phrases() != null) {
      all.add(words(filter.phrases()));
    }
    if (filter.hashtag() != null) {
      all.add(hashtag(filter.hashtag()));
    }
    if (filter.link() != null) {
      all.add(link(filter.link()));
    }
    if (filter.domain() != null) {
      all.add(
          next(
              named(Labels.Link, "domain", filter.domain(), filter::takesDomain),
              Edges.LINKS_TO,
              Direction.INCOMING));
    }
    if (filter.user() != null) {
      all.add(next(users(filter.user()), Edges.POSTED, Direction.OUTGOING));
    }
    if (filter.hasPeriod() || all.isEmpty()) {
      all.add(period());
    }
    all.sort(Comparator.comparingLong(Condition::cost));
    return all;
  }

  private Condition hashtag(String name) {
    Node tag = graph.tx().findNode(Labels.Hashtag, "name", name);
    Condition byEdges = next(Stream.ofNullable(tag), Edges.HAS_TAG, Direction.INCOMING);
    if (tag == null || projection == null || byEdges.cost < SOME) {
      return byEdges;
    }
    BitSet found = new BitSet();
    int wanted = Nodes.index(tag);
    for (int tweet : projection.nodes(Column.HASHTAGS)) {
      if (projection.hasHashtag(tweet, wanted)) {
        found.set(tweet);
      }
    }
    return new Condition(0, () -> found, byEdges.test);
  }

  private Condition words(List<List<String>> phrases) {
    Predicate<Node> test =
        tweet ->
            tweet.getProperty("text", null) instanceof String text && filter.findsWordsIn(text);
    return phrases.isEmpty()
        ? new Condition(0, BitSet::new, test)
        : indexed
            ? new Condition(SOME, () -> inIndex("text", phrases), test)
            : new Condition(Long.MAX_VALUE, () -> scan(Labels.Tweet, test), test);
  }

  /**
   * A word has no quotation mark or backslash, so nothing that was typed can be Lucene's syntax.
   */
  private BitSet inIndex(String property, List<List<String>> phrases) {
    String query =
        phrases.stream()
            .map(words -> "+" + property + ":\"" + String.join(" ", words) + "\"")
            .collect(Collectors.joining(" "));
    // Scores are of no use, and equal ones need no sorting.
    String unscored = "(" + query + ")^0";
    return engine != null
        ? engine.inIndex(Schema.WORDS_INDEX, unscored)
        : numbers(
            "CALL db.index.fulltext.queryNodes($index, $query) YIELD node RETURN collect(id(node))"
                + " AS found",
            Map.of("index", Schema.WORDS_INDEX, "query", unscored));
  }

  private BitSet numbers(String cypher, Map<String, Object> parameters) {
    try (Result result = graph.tx().execute(cypher, parameters)) {
      return setOf(
          ((List<?>) requireNonNull(result.next().get("found")))
              .stream().mapToLong(Long.class::cast));
    }
  }

  /** The nodes with a property that passes a test, which only one with these words can. */
  private Stream<Node> named(Labels label, String property, String words, Predicate<String> test) {
    BitSet candidates =
        indexed && !Words.of(words).isEmpty()
            ? inIndex(property, List.of(Words.of(words)))
            : scan(label, node -> true);
    return candidates.stream()
        .mapToObj(graph::numbered)
        .filter(
            node -> node.getProperty(property, null) instanceof String value && test.test(value));
  }

  /** An id comes before a screen name, unless that has its @. */
  private Stream<Node> users(String given) {
    Node byId = graph.find(Labels.User, given);
    if (byId != null && !given.startsWith(Profile.BY_NAME)) {
      return Stream.of(byId);
    }
    String name = Profile.idByName(given);
    return Stream.concat(
        Stream.ofNullable(graph.find(Labels.User, name)),
        named(Labels.User, "screenName", given, other -> Profile.idByName(other).equals(name)));
  }

  /** The tweets at the far end of some nodes' edges. */
  private static Condition next(Stream<Node> nodes, Edges type, Direction direction) {
    Set<Node> ends = nodes.collect(Collectors.toSet());
    return new Condition(
        ends.stream().mapToLong(end -> end.getDegree(type, direction)).sum(),
        () ->
            setOf(
                ends.stream()
                    .flatMap(end -> Nodes.neighbours(end, type, direction).stream())
                    .mapToLong(Nodes::number)),
        tweet ->
            Nodes.neighbours(tweet, type, direction.reverse()).stream().anyMatch(ends::contains));
  }

  /** The address of a post also finds that post, or else what answers it. */
  private Condition link(String url) {
    BitSet found =
        next(
                Urls.spellings(url).stream()
                    .flatMap(
                        spelling ->
                            Stream.ofNullable(graph.tx().findNode(Labels.Link, "url", spelling))),
                Edges.LINKS_TO,
                Direction.INCOMING)
            .tweets
            .get();
    String post = requireNonNullElse(Urls.postAt(url), url);
    Stream.concat(
            Stream.ofNullable(graph.find(Labels.Tweet, post)),
            Stream.ofNullable(graph.find(Labels.Cited, post))
                .flatMap(
                    cited ->
                        Nodes.edges(cited, Direction.INCOMING, Edges.REPLIES_TO, Edges.QUOTES)
                            .stream())
                .map(Relationship::getStartNode))
        .forEach(tweet -> found.set((int) Nodes.number(tweet)));
    return new Condition(0, () -> found, tweet -> found.get((int) Nodes.number(tweet)));
  }

  private BitSet inPeriod(Projection all) {
    int[] tweets = all.nodes(Column.TWEET);
    Cells times = all.get(Column.CREATED_AT);
    long[] words = new long[tweets.length == 0 ? 0 : tweets[tweets.length - 1] / Long.SIZE + 1];
    for (int tweet : tweets) {
      long time = times.time(tweet);
      words[tweet >> 6] |= (time >= filter.from() && time <= filter.to() ? 1L : 0L) << tweet;
    }
    return BitSet.valueOf(words);
  }

  private Condition period() {
    Predicate<Node> test =
        tweet -> Nodes.time(tweet) >= filter.from() && Nodes.time(tweet) <= filter.to();
    if (projection != null) {
      return new Condition(SOME, () -> inPeriod(projection), test);
    }
    return new Condition(
        MANY,
        () ->
            !filter.hasPeriod()
                ? scan(Labels.Tweet, tweet -> true)
                : numbers(
                    "MATCH (t:Tweet) WHERE $from <= t.createdAt <= $to RETURN collect(id(t)) AS"
                        + " found",
                    Map.of(
                        "from",
                        Times.toDateTime(filter.from()),
                        "to",
                        Times.toDateTime(filter.to()))),
        test);
  }
}
