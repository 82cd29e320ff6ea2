package org.ripplegraph.procedures.tallies;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Projection;

/** The projection has no texts, and Cypher would go through a user's properties once for each. */
public class NameProcedures extends ProcedureCall {
  private static final int BATCH = 10_000;

  /** Some users: a list of their nodes' numbers, and their names in the same order. */
  public record NamesRow(Object nodes, List<String> names) {}

  @Procedure(name = "ripplegraph.names", mode = Mode.READ)
  @Description(
      "Used by the dashboard: every user's screen name, name and id as one text, in batches.")
  public Stream<NamesRow> names() {
    GuardedGraph graph = graph();
    int[] users = Projection.of(graph).nodes(Column.USER);
    return IntStream.iterate(0, from -> from < users.length, from -> from + BATCH)
        .mapToObj(from -> Arrays.copyOfRange(users, from, Math.min(users.length, from + BATCH)))
        .map(
            some ->
                new NamesRow(
                    some, Arrays.stream(some).mapToObj(user -> namesOf(graph, user)).toList()));
  }

  private static String namesOf(GuardedGraph graph, int user) {
    Map<String, Object> found = graph.properties(user, "screenName", "name", "id");
    return found.getOrDefault("screenName", "")
        + " "
        + found.getOrDefault("name", "")
        + " "
        + found.getOrDefault("id", "");
  }
}
