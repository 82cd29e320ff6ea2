package org.ripplegraph.procedures.story;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Values;

/** Tweets and accounts as the pages list them. */
final class Shown {
  private Shown() {}

  static Map<String, Object> account(Node user) {
    Map<String, Object> row =
        new HashMap<>(user.getProperties("screenName", "leaning", "population"));
    row.put("userId", Nodes.id(user));
    return row;
  }

  /** Also takes a Cited node. A retweet shows its original's text. */
  static Map<String, Object> tweet(Node tweet) {
    Map<String, Object> row =
        new HashMap<>(
            tweet.getProperties(
                "id",
                "createdAt",
                "spread",
                "influence",
                "observed",
                "reportedRetweets",
                "userId",
                "screenName"));
    Node original = Nodes.original(tweet);
    Node author = Nodes.author(tweet);
    Node answered = Nodes.answered(tweet);
    row.putAll(author == null ? Map.of() : account(author));
    row.putAll(original.getProperties("text"));
    row.put("kind", tweet.hasLabel(Labels.Cited) ? "cited" : Story.Kind.of(tweet).word());
    row.put("cascadeId", Nodes.id(original));
    row.put("retweets", (long) tweet.getDegree(Edges.RETWEETS, Direction.INCOMING));
    Values.into(row).accept("answeredId", answered == null ? null : Nodes.id(answered));
    return row;
  }

  /**
   * The first of some tweets by a measure, the highest first. Ties go by time and then id, which
   * are read only for those that could be among them.
   */
  static List<Node> first(GuardedGraph graph, long[] tweets, double[] measure, long most) {
    double[] sorted = measure.clone();
    Arrays.parallelSort(sorted);
    double least = sorted.length == 0 ? 0 : sorted[(int) Math.max(0, sorted.length - most)];
    record Ranked(Node node, double measure, long time, String id) {}
    return IntStream.range(0, tweets.length)
        .filter(i -> measure[i] >= least)
        .mapToObj(
            i -> {
              graph.check();
              Node node = graph.numbered(tweets[i]);
              return new Ranked(
                  node,
                  measure[i],
                  Values.toTime(node.getProperty("createdAt", null)),
                  Nodes.id(node));
            })
        .sorted(
            Comparator.<Ranked>comparingDouble(each -> -each.measure)
                .thenComparingLong(Ranked::time)
                .thenComparing(Ranked::id, Ids::compare))
        .limit(most)
        .map(Ranked::node)
        .toList();
  }
}
