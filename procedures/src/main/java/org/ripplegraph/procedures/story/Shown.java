package org.ripplegraph.procedures.story;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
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
  static List<Node> first(
      GuardedGraph graph,
      long[] tweets,
      LongToDoubleFunction measure,
      LongUnaryOperator time,
      long most) {
    record Ranked(long tweet, double measure, long time) {}
    Comparator<Ranked> order =
        Comparator.<Ranked>comparingDouble(each -> -each.measure)
            .thenComparingLong(Ranked::time)
            .thenComparing(each -> Nodes.id(graph.numbered(each.tweet)), Ids::compare);
    PriorityQueue<Ranked> best = new PriorityQueue<>(order.reversed());
    // From the last too, since tweets that come in order would each displace the one before.
    for (int k = 0; k < tweets.length; k++) {
      graph.check();
      long tweet = tweets[k % 2 == 0 ? k / 2 : tweets.length - 1 - k / 2];
      double value = measure.applyAsDouble(tweet);
      Ranked last = best.size() < most ? null : best.peek();
      if (last == null
          || value > last.measure
          || (value == last.measure && time.applyAsLong(tweet) <= last.time)) {
        best.add(new Ranked(tweet, value, time.applyAsLong(tweet)));
        if (best.size() > most) {
          best.remove();
        }
      }
    }
    return best.stream().sorted(order).map(each -> graph.numbered(each.tweet)).toList();
  }
}
