package org.ripplegraph.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.schema.Values;
import org.ripplegraph.study.Study;

/** Notices a graph that the user's own Cypher has broken, and repairs it or says what is wrong. */
public final class Checkup {
  /** Up to this many tweets, {@code analyze} always looks at all of them. */
  private static final long QUICK = 200_000;

  private Checkup() {}

  private static List<?> shape(Graph graph) {
    return (List<?>) requireNonNull(graph.read(Steps.get("shape"), Map.of()).get(0).get("shape"));
  }

  /** Ends an analysis. */
  static void record(Graph graph) {
    graph.write(Steps.get("record-shape"), Map.of("shape", shape(graph)));
  }

  /** Unless {@code thorough}, it looks only if the numbers of nodes and edges have changed. */
  public static void run(Study study, boolean thorough, Terminal terminal) throws IOException {
    Map<String, Object> state = study.state();
    List<?> shape = shape(study.graph());
    // Half an import looks broken too, and is mended by running it again.
    if (state.isEmpty()
        || state.containsKey("unfinishedImports")
        || (shape.equals(state.get("shape"))
            && !(thorough && Values.toCount(shape.get(0)) <= QUICK))) {
      return;
    }
    List<Row> faults =
        terminal
            .progress()
            .during(
                "Checking the graph",
                () -> study.graph().write("CALL ripplegraph.repair()", Map.of()));
    if (!faults.isEmpty() || (state.containsKey("shape") && !shape.equals(state.get("shape")))) {
      WholeFiles.forget(study.folder());
    }
    String refused = list(faults, "refused");
    if (!refused.isEmpty()) {
      throw new Problem(
          "The graph was changed by hand, and has "
              + refused
              + ". Correct or delete those with Cypher, and run this again.");
    }
    if (!list(faults, "repaired").isEmpty()) {
      terminal.note("The graph was changed by hand. Repaired " + list(faults, "repaired") + ".");
    }
    if (!list(faults, "lost").isEmpty()) {
      terminal.note(
          "Warning: the graph was changed by hand, and has "
              + list(faults, "lost")
              + ". Their retweets now count as originals. Import their files again to mend that,"
              + " and use `ripplegraph remove` to delete.");
    }
  }

  private static String list(List<Row> faults, String outcome) {
    return faults.stream()
        .filter(row -> row.text("outcome").equals(outcome))
        .map(
            row ->
                row.text("fault")
                    + ": "
                    + Terminal.count(row.whole("count", 0))
                    + ", such as "
                    + row.text("examples"))
        .collect(Collectors.joining("; "));
  }
}
