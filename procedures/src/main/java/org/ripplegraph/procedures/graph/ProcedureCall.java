package org.ripplegraph.procedures.graph;

import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.settings.Settings;

/** What Neo4j gives every procedure. */
public abstract class ProcedureCall {
  protected static final String SETTINGS =
      "Settings for this call, such as model, decay or maxParents. The defaults are the store's.";

  @Context public GraphDatabaseService database;
  @Context public Transaction tx;
  @Context public TerminationGuard guard;

  protected final GuardedGraph graph() {
    return new GuardedGraph(database, tx, guard);
  }

  protected final Batches batches() {
    return new Batches(database, guard);
  }

  /** The settings in force. */
  protected final Settings settings() {
    return StoreNode.read(tx).settings();
  }
}
