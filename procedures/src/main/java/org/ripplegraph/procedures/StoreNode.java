package org.ripplegraph.procedures;

import java.util.Collection;
import java.util.Map;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.Values;

/** The node with the settings in force, and the flags that say which results are out of date. */
final class StoreNode {
  /** Users' means and percentiles may not match their tweets. */
  static final String STALE_INFLUENCE = "staleInfluence";

  /** Polarization and populations may not match the tweets, lexicon, scores or thresholds. */
  static final String STALE_POLITICS = "stalePolitics";

  /** Results may be out of date anywhere, not just where an import left its marks. */
  static final String RECOMPUTE_ALL = "recomputeAll";

  private StoreNode() {}

  /** Empty in a graph that Ripplegraph did not make. */
  static Map<String, Object> properties(Transaction tx) {
    Node node = tx.findNode(Labels.Ripplegraph, "id", "store");
    Map<String, Object> properties = node == null ? Map.of() : node.getAllProperties();
    Schema.requireReadable(Values.toCount(properties.get("formatVersion")), "This graph");
    return properties;
  }

  static Settings settings(Transaction tx) {
    return Settings.from(properties(tx));
  }

  static Node forWriting(Transaction tx) {
    Node node = tx.findNode(Labels.Ripplegraph, "id", "store");
    if (node == null) {
      node = tx.createNode(Labels.Ripplegraph);
      Schema.storeProperties(Settings.DEFAULT).forEach(node::setProperty);
      node.setProperty(RECOMPUTE_ALL, true);
    }
    tx.acquireWriteLock(node);
    return node;
  }

  /**
   * Refuses to ignore a setting that a procedure cannot honour, since it reads results stored under
   * another.
   */
  static void requireInForce(Transaction tx, Settings asked, Collection<String> keys) {
    Map<String, Object> inForce = settings(tx).toMap();
    asked
        .toMap()
        .forEach(
            (key, value) -> {
              if (keys.contains(key) && !value.equals(inForce.get(key))) {
                throw new Problem(
                    "This reads results that were stored with "
                        + key
                        + " "
                        + inForce.get(key)
                        + ". Run `ripplegraph analyze` to change it.");
              }
            });
  }
}
