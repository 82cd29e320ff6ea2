package org.ripplegraph.procedures.story;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongCollection;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.Values;

/**
 * The tweets that a filter finds. The narrowest of its conditions lists tweets, and the others are
 * tried on those. A retweet has no words, hashtags or links of its own.
 */
final class Matches {
  /** Guesses at how many tweets a condition has, where only listing them would tell. */
  private static final long SOME = 20_000;

  private static final long MANY = 1_000_000;

  private record Condition(long size, Supplier<LongCollection> tweets, Predicate<Node> test) {}

  private final GuardedGraph graph;
  private final Filter filter;
  private final boolean indexed;

  private Matches(GuardedGraph graph, Filter filter) {
    this.graph = graph;
    this.filter = filter;
    org.neo4j.graphdb.schema.Schema schema = graph.tx().schema();
    indexed =
        StreamSupport.stream(schema.getIndexes().spliterator(), false)
            .anyMatch(
                index ->
                    index.getName().equals(Schema.WORDS_INDEX)
                        && schema.getIndexState(index) == IndexState.ONLINE);
  }

  /** Their nodes' numbers, in the store's order. */
  static long[] of(GuardedGraph graph, Filter filter) {
    List<Condition> conditions = new Matches(graph, filter).conditions();
    long[] listed =
        (conditions.isEmpty()
                ? graph.select(Labels.Tweet, tweet -> tweet)
                : conditions.get(0).tweets.get())
            .toLongArray();
    Arrays.sort(listed);
    Predicate<Node> others =
        conditions.stream().skip(1).map(Condition::test).reduce(Predicate::and).orElse(null);
    return others == null
        ? listed
        : Arrays.stream(listed)
            .peek(tweet -> graph.check())
            .filter(tweet -> others.test(graph.numbered(tweet)))
            .toArray();
  }

  private List<Condition> conditions() {
    List<Condition> all = new ArrayList<>();
    if (filter.phrases() != null) {
      all.add(words(filter.phrases()));
    }
    if (filter.hashtag() != null) {
      all.add(
          next(
              Stream.ofNullable(graph.tx().findNode(Labels.Hashtag, "name", filter.hashtag())),
              Edges.HAS_TAG,
              Direction.INCOMING));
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
    if (filter.hasPeriod()) {
      all.add(period());
    }
    all.sort(Comparator.comparingLong(Condition::size));
    return all;
  }

  private Condition words(List<List<String>> phrases) {
    Predicate<Node> test =
        tweet ->
            tweet.getProperty("text", null) instanceof String text && filter.findsWordsIn(text);
    return phrases.isEmpty()
        ? new Condition(0, LongArrayList::new, test)
        : indexed
            ? new Condition(SOME, () -> inIndex("text", phrases), test)
            : new Condition(
                Long.MAX_VALUE,
                () -> graph.select(Labels.Tweet, tweet -> test.test(tweet) ? tweet : null),
                test);
  }

  /**
   * A word has no quotation mark or backslash, so nothing that was typed can be Lucene's syntax.
   */
  private LongList inIndex(String property, List<List<String>> phrases) {
    String query =
        phrases.stream()
            .map(words -> "+" + property + ":\"" + String.join(" ", words) + "\"")
            .collect(Collectors.joining(" "));
    return numbers(
        "CALL db.index.fulltext.queryNodes($index, $query) YIELD node RETURN collect(id(node)) AS"
            + " found",
        Map.of("index", Schema.WORDS_INDEX, "query", query));
  }

  private LongList numbers(String cypher, Map<String, Object> parameters) {
    try (Result result = graph.tx().execute(cypher, parameters)) {
      return LongArrayList.toList(
          ((List<?>) requireNonNull(result.next().get("found")))
              .stream().mapToLong(Long.class::cast));
    }
  }

  /** The nodes with a property that passes a test, which only one with these words can. */
  private Stream<Node> named(Labels label, String property, String words, Predicate<String> test) {
    LongList candidates =
        indexed && !Words.of(words).isEmpty()
            ? inIndex(property, List.of(Words.of(words)))
            : graph.select(label, node -> node);
    return candidates
        .longStream()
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
            LongOpenHashSet.toSet(
                ends.stream()
                    .flatMap(end -> Nodes.neighbours(end, type, direction).stream())
                    .mapToLong(Nodes::number)),
        tweet ->
            Nodes.neighbours(tweet, type, direction.reverse()).stream().anyMatch(ends::contains));
  }

  /** The address of a post also finds that post, or else what answers it. */
  private Condition link(String url) {
    LongSet found =
        new LongOpenHashSet(
            next(
                    Urls.spellings(url).stream()
                        .flatMap(
                            spelling ->
                                Stream.ofNullable(
                                    graph.tx().findNode(Labels.Link, "url", spelling))),
                    Edges.LINKS_TO,
                    Direction.INCOMING)
                .tweets
                .get());
    String post = requireNonNullElse(Urls.postAt(url), url);
    Stream.concat(
            Stream.ofNullable(graph.find(Labels.Tweet, post)),
            Stream.ofNullable(graph.find(Labels.Cited, post))
                .flatMap(
                    cited ->
                        Nodes.edges(cited, Direction.INCOMING, Edges.REPLIES_TO, Edges.QUOTES)
                            .stream())
                .map(Relationship::getStartNode))
        .forEach(tweet -> found.add(Nodes.number(tweet)));
    return new Condition(found.size(), () -> found, tweet -> found.contains(Nodes.number(tweet)));
  }

  private Condition period() {
    return new Condition(
        MANY,
        () ->
            numbers(
                "MATCH (t:Tweet) WHERE $from <= t.createdAt <= $to RETURN collect(id(t)) AS found",
                Map.of(
                    "from", Times.toDateTime(filter.from()), "to", Times.toDateTime(filter.to()))),
        tweet -> {
          long time = Values.toTime(tweet.getProperty("createdAt", null));
          return time >= filter.from() && time <= filter.to();
        });
  }
}
