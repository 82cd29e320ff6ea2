package org.ripplegraph.procedures.tallies;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.schema.StoreState;

/**
 * Nearly every command asks for these. As Cypher, they would take far longer to plan than to run.
 */
public class SummaryProcedures extends ProcedureCall {
  /** The columns of the query {@code summary}. */
  public record SummaryRow(Map<String, @Nullable Object> summary) {}

  /** See {@link StoreState#SHAPE}. */
  public record ShapeRow(List<Long> shape) {}

  @Procedure(name = "ripplegraph.summary", mode = Mode.READ)
  @Description("What the store holds, its settings, and whether its results are up to date.")
  public Stream<SummaryRow> summary() {
    return Stream.of(StoreNode.read(tx))
        .filter(StoreState::exists)
        .map(state -> new SummaryRow(Holdings.of(graph(), state)));
  }

  @Procedure(name = "ripplegraph.shape", mode = Mode.READ)
  @Description(
      "Used by `analyze`: counts of nodes and edges, which show whether someone else has written.")
  public Stream<ShapeRow> shape() {
    return Stream.of(new ShapeRow(new Counts(graph()).shape()));
  }
}
