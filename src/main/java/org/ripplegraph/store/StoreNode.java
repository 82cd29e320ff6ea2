package org.ripplegraph.store;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.StoreState;

/** Reads and writes a graph's {@link StoreState}. */
public final class StoreNode {
  private StoreNode() {}

  public static StoreState read(Graph graph) {
    return graph.read("MATCH (s:Ripplegraph) RETURN s", Map.of()).stream()
        .map(row -> StoreState.of(row.map("s")))
        .findFirst()
        .orElse(StoreState.NONE);
  }

  public static long tweetCount(Graph graph) {
    return graph
        .read("MATCH (t:Tweet) RETURN count(t) AS tweets", Map.of())
        .get(0)
        .whole("tweets", 0);
  }

  /** Writes only what differs, in one transaction. */
  public static void update(Graph graph, UnaryOperator<StoreState> change) {
    StoreState before = read(graph);
    write(graph, before, change.apply(before));
  }

  public static void write(Graph graph, StoreState before, StoreState after) {
    Map<String, @Nullable Object> changes = after.changesFrom(before);
    if (!changes.isEmpty()) {
      graph.write(
          "MERGE (s:Ripplegraph {id: 'store'}) SET s += $changes", Map.of("changes", changes));
    }
  }

  /**
   * Gives a graph its own node and its constraints, but for {@link #indexTweets}, where it lacks
   * them.
   */
  public static void install(Graph graph) {
    Schema.OTHER_CONSTRAINTS.forEach(constraint -> graph.write(constraint, Map.of()));
    update(graph, StoreState::orFirst);
  }

  /** No analysis waits for this, so a first import runs it beside them. */
  public static void indexTweets(Graph graph) {
    graph.write(Schema.TWEET_CONSTRAINT, Map.of());
  }

  /** For a graph that Ripplegraph did not build: an empty server, or one from neo4j-admin. */
  public static void installIfNeeded(Graph graph) {
    // The tweets' constraint is made last, so it stands for all.
    if (graph
            .read("SHOW CONSTRAINTS YIELD name WHERE name = 'tweet_id' RETURN name", Map.of())
            .isEmpty()
        || !read(graph).exists()) {
      install(graph);
      indexTweets(graph);
    }
  }

  /** Fails for a server that nothing was imported into, or that lacks the plugin. */
  public static void requireData(Graph graph) {
    if (!read(graph).exists()) {
      if (graph instanceof RemoteGraph server) {
        server.requirePlugin();
      }
      throw new Problem("The database holds no Ripplegraph data. Run `ripplegraph import` first.");
    }
  }
}
