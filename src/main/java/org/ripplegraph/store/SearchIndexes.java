package org.ripplegraph.store;

import java.util.Map;
import java.util.Set;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.schema.Schema;

/**
 * The indexes that make a search quick. Neo4j fills them in the background, and begins again if it
 * is stopped before they are full. So they wait for a database that stays open.
 */
public final class SearchIndexes {
  private static final long QUICKLY_INDEXED = 100_000;

  private SearchIndexes() {}

  static boolean areQuick(Graph graph) {
    return StoreNode.tweetCount(graph) <= QUICKLY_INDEXED;
  }

  /** A server has no projection to find times in. */
  public static void ensureOnServer(Graph graph) {
    graph.write(Schema.CREATE_TIME_INDEX, Map.of());
    try {
      graph.write(Schema.CREATE_WORDS_INDEX, Map.of());
    } catch (QueryFailed e) {
      // A server finds a plugin's analyzer only if its launcher puts plugins/ on the class path.
      if (!String.valueOf(e.getMessage()).contains(Schema.WORDS_ANALYZER)) {
        throw e;
      }
    }
  }

  /** Returns from the revision that the index made, to the one before it; or nothing. */
  static Map<String, String> ensureInFolder(Graph graph) {
    String before = graph.revision();
    graph.write(Schema.CREATE_WORDS_INDEX, Map.of());
    String after = graph.revision();
    return !after.equals(before) && Set.of().equals(graph.changedBetween(before, after))
        ? Map.of(after, before)
        : Map.of();
  }
}
