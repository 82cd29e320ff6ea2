package org.ripplegraph.procedures.importing;

import org.neo4j.graphdb.Node;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.schema.Schema;

/**
 * Scores the Bluesky accounts that label themselves bots, and no longer those that have stopped. An
 * imported score always wins, and an account without the label gets no score.
 */
final class DeclaredBots {
  private DeclaredBots() {}

  /** Returns how many users changed. */
  static long update(Projection projection) {
    Cells labelled = projection.get(Column.SELF_DECLARED_BOT);
    long changed = 0;
    for (int user : projection.nodes(Column.USER)) {
      boolean bot = labelled.has(user);
      String source = projection.word(Column.BOTNESS_SOURCE, user);
      if (bot != Schema.SELF_DECLARED.equals(source)
          && !Schema.IMPORTED.equals(source)
          && projection.id(Column.USER_ID, user).startsWith("did:")) {
        Node node = projection.graph().numbered(user);
        Nodes.set(node, Column.BOTNESS.key, bot ? 1.0 : null);
        Nodes.set(node, Column.BOTNESS_SOURCE.key, bot ? Schema.SELF_DECLARED : null);
        changed++;
      }
    }
    return changed;
  }
}
