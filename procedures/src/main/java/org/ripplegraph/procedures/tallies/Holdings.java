package org.ripplegraph.procedures.tallies;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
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

  /** In one loop, since a page waits for it after every change. */
  private void addUsers() {
    int[] users = projection.nodes(Column.USER);
    Cells leanings = projection.get(Column.LEANING);
    Cells engagement = projection.get(Column.ENGAGEMENT);
    Cells botness = projection.get(Column.BOTNESS);
    Cells sources = projection.get(Column.BOTNESS_SOURCE);
    long neutralCell = projection.cell(Column.LEANING, "neutral");
    long declaredCell = projection.cell(Column.BOTNESS_SOURCE, Schema.SELF_DECLARED);
    long estimatedCell = projection.cell(Column.BOTNESS_SOURCE, Schema.ESTIMATED);
    long placed = 0;
    long neutral = 0;
    long engaged = 0;
    long scored = 0;
    long declared = 0;
    long estimated = 0;
    for (int user : users) {
      long source = sources.get(user);
      placed += leanings.has(user) ? 1 : 0;
      neutral += leanings.get(user) == neutralCell ? 1 : 0;
      engaged += engagement.count(user) > 0 ? 1 : 0;
      scored += botness.has(user) && source != declaredCell ? 1 : 0;
      declared += source == declaredCell ? 1 : 0;
      estimated += source == estimatedCell ? 1 : 0;
    }
    facts.put("users", (long) users.length);
    facts.put("placedUsers", placed);
    facts.put("neutralUsers", neutral);
    facts.put("engagedUsers", engaged);
    facts.put("scoredUsers", scored);
    facts.put("selfDeclaredBots", declared);
    facts.put("estimatedUsers", estimated);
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
}
