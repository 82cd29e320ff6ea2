package org.ripplegraph.procedures.tallies;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Kind;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.StateSummary;
import org.ripplegraph.schema.StoreState;

/** What a store holds, by the columns of the query {@code summary}. */
final class Holdings {
  private final Map<String, @Nullable Object> facts;
  private final Projection projection;

  private Holdings(GuardedGraph graph, StoreState state) {
    facts = new HashMap<>(StateSummary.of(state));
    projection = Projection.of(graph);
  }

  static Map<String, @Nullable Object> of(GuardedGraph graph, StoreState state) {
    Holdings holdings = new Holdings(graph, state);
    holdings.addTweets(new Counts(graph));
    holdings.addCascades(state.get(StoreState.FOLLOWS) > 0);
    holdings.addUsers();
    return holdings.facts;
  }

  private void addTweets(Counts counts) {
    facts.put("tweets", counts.of(Labels.Tweet));
    facts.put("retweets", counts.of(Edges.RETWEETS));
    facts.put("replies", counts.of(Edges.REPLIES_TO));
    facts.put("quotes", counts.of(Edges.QUOTES));
    facts.put(
        "answersToCited",
        counts.of(Edges.REPLIES_TO, Labels.Cited) + counts.of(Edges.QUOTES, Labels.Cited));
    facts.put("links", counts.of(Labels.Link));
    // Those of a lexicon are nodes before any tweet uses them.
    LongAdder used = new LongAdder();
    projection
        .graph()
        .forEach(
            Labels.Hashtag,
            hashtag ->
                used.add(hashtag.hasRelationship(Direction.INCOMING, Edges.HAS_TAG) ? 1 : 0));
    facts.put("hashtags", used.sum());
  }

  private void addCascades(boolean hasFollows) {
    int[] cascades = projection.nodes(Column.CASCADE);
    IntToLongFunction size = orZero(Column.SIZE);
    Cells starts = projection.get(Column.START);
    Cells observed = projection.get(Column.OBSERVED);
    facts.put("cascades", (long) cascades.length);
    count("cascadesOfThreeOrMore", cascades, node -> size.applyAsLong(node) >= 3);
    facts.put("largestCascade", Arrays.stream(cascades).mapToLong(size).max().orElse(0));
    count(
        "rebuiltOriginals",
        cascades,
        node -> observed.get(starts.node(node)) == Kind.ofFlag(false));
    count(
        "roughCascades",
        projection.nodes(Column.CHANGED_FROM),
        projection.get(Column.COMPUTED)::has);
    facts.put("unknownFollowers", sum(cascades, Column.UNKNOWN_FOLLOWERS));
    facts.put("followingRetweets", hasFollows ? sum(cascades, Column.FOLLOWING) : 0L);
  }

  private void addUsers() {
    int[] users = projection.nodes(Column.USER);
    IntToLongFunction engagement = orZero(Column.ENGAGEMENT);
    IntPredicate declared = has(Column.BOTNESS_SOURCE, Schema.SELF_DECLARED);
    facts.put("users", (long) users.length);
    count("placedUsers", users, projection.get(Column.LEANING)::has);
    count("neutralUsers", users, has(Column.LEANING, "neutral"));
    count("engagedUsers", users, user -> engagement.applyAsLong(user) > 0);
    count("scoredUsers", users, declared.negate().and(projection.get(Column.BOTNESS)::has));
    count("selfDeclaredBots", users, declared);
    count("estimatedUsers", users, has(Column.BOTNESS_SOURCE, Schema.ESTIMATED));
  }

  private void count(String name, int[] nodes, IntPredicate test) {
    facts.put(name, Arrays.stream(nodes).filter(test).count());
  }

  private long sum(int[] nodes, Column column) {
    return Arrays.stream(nodes).mapToLong(orZero(column)).sum();
  }

  private IntToLongFunction orZero(Column column) {
    Cells cells = projection.get(column);
    return node -> cells.has(node) ? cells.count(node) : 0;
  }

  private IntPredicate has(Column column, String word) {
    IntUnaryOperator place = projection.placeIn(List.of(word), column);
    return node -> place.applyAsInt(node) != Projection.NONE;
  }
}
