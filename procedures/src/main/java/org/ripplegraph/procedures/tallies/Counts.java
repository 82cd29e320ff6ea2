package org.ripplegraph.procedures.tallies;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Result;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.projection.Engine;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/** The numbers of nodes and edges, which Neo4j has at hand. */
final class Counts {
  private final GuardedGraph graph;
  private final @Nullable Engine engine;

  Counts(GuardedGraph graph) {
    this.graph = graph;
    engine = Engine.of(graph);
  }

  long of(Labels label) {
    return engine == null ? ask("(:" + label + ")") : engine.count(graph.tx(), label);
  }

  long of(Edges type) {
    return of(type, null);
  }

  /** With a label, only those that end at such a node. */
  long of(Edges type, @Nullable Labels end) {
    return engine == null
        ? ask("()-[:" + type + "]->(" + (end == null ? "" : ":" + end) + ")")
        : engine.count(graph.tx(), type, end);
  }

  private long ask(String pattern) {
    try (Result result = graph.tx().execute("MATCH " + pattern + " RETURN count(*) AS count")) {
      return result.<Long>columnAs("count").next();
    }
  }

  /** See {@link org.ripplegraph.schema.StoreState#SHAPE}. Stores keep these, in this order. */
  List<Long> shape() {
    return List.of(
        of(Labels.Tweet),
        of(Labels.User),
        of(Labels.Cascade),
        of(Edges.POSTED),
        of(Edges.RETWEETS),
        of(Edges.MAY_RETWEET),
        of(Edges.STARTS_WITH),
        of(Edges.HAS_TAG));
  }
}
