package org.ripplegraph.store;

import java.util.Map;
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

  /** Returns before they are full. */
  public static void ensure(Graph graph) {
    // An embedded store finds times in its projection.
    if (!(graph instanceof EmbeddedGraph)) {
      graph.write(Schema.CREATE_TIME_INDEX, Map.of());
    }
    try {
      graph.write(Schema.CREATE_WORDS_INDEX, Map.of());
    } catch (QueryFailed e) {
      // A server finds a plugin's analyzer only if its launcher puts plugins/ on the class path.
      if (!String.valueOf(e.getMessage()).contains(Schema.WORDS_ANALYZER)) {
        throw e;
      }
    }
  }
}
