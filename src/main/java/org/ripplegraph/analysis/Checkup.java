package org.ripplegraph.analysis;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.job.Job;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.Values;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;

/** Notices a graph that the user's own Cypher has broken, and repairs it or says what is wrong. */
public final class Checkup {
  /** Up to this many tweets, {@code analyze} always looks at all of them. */
  private static final long QUICK = 200_000;

  private Checkup() {}

  private static List<Long> shape(Graph graph) {
    return ((List<?>)
            requireNonNull(graph.read("CALL ripplegraph.shape()", Map.of()).get(0).get("shape")))
        .stream().map(Values::toCount).toList();
  }

  /** Ends an analysis. Originals that an import has brought back are no longer lost. */
  static void record(Graph graph) {
    StoreNode.update(
        graph,
        state ->
            state
                .with(StoreState.SHAPE, shape(graph))
                .with(
                    StoreState.LOST_ORIGINALS,
                    missing(graph, state.get(StoreState.LOST_ORIGINALS))));
  }

  private static List<String> missing(Graph graph, List<String> ids) {
    return ids.isEmpty()
        ? ids
        : graph.read(Steps.get("missing-tweets"), Map.of("ids", ids)).stream()
            .map(row -> row.text("id"))
            .toList();
  }

  /** Unless {@code thorough}, it looks only if the numbers of nodes and edges have changed. */
  public static void run(Job job, boolean thorough) throws IOException {
    Graph graph = job.graph();
    StoreState state = StoreNode.read(graph);
    List<Long> shape = shape(graph);
    List<Long> recorded = state.get(StoreState.SHAPE);
    // Half an import looks broken too, and is mended by running it again.
    if (!state.exists()
        || !state.get(StoreState.UNFINISHED_IMPORTS).isEmpty()
        || (shape.equals(recorded) && !(thorough && shape.get(0) <= QUICK))) {
      return;
    }
    List<Row> faults =
        job.progress()
            .during("Checking the graph", () -> graph.write("CALL ripplegraph.repair()", Map.of()));
    StoreFolder folder = job.folder();
    if (!faults.isEmpty() || (!recorded.isEmpty() && !shape.equals(recorded))) {
      // Importing the files again must bring back what was deleted.
      StoreNode.update(graph, now -> now.with(StoreState.WATCHED, List.of()));
      if (folder != null) {
        Files.deleteIfExists(StoreFolder.wholeFiles(folder.path()));
      }
    }
    String refused = list(faults, "refused");
    if (!refused.isEmpty()) {
      throw new Problem(
          "The graph was changed by hand, and has "
              + refused
              + ". Correct or delete those with Cypher, and run this again.");
    }
    if (!list(faults, "repaired").isEmpty()) {
      job.note("The graph was changed by hand. Repaired " + list(faults, "repaired") + ".");
    }
    if (!list(faults, "lost").isEmpty()) {
      job.warn(
          "the graph was changed by hand, and has "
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
