package org.ripplegraph.store;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOConsumer;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.StoreState;

/**
 * The way from each format version to the next. The first step takes version 1 to version 2.
 *
 * @param steps each must be repeatable, since one that is cut short runs again from its start
 */
public record Migrations(List<Consumer<Graph>> steps) {
  /** Has one step for each version before {@link Schema#FORMAT_VERSION}. */
  public static final Migrations ALL = new Migrations(List.of(Migrations::toFormat2));

  private static void toFormat2(Graph graph) {
    if (graph instanceof RemoteGraph server) {
      server.requirePlugin();
      SearchIndexes.ensureOnServer(server);
    }
    StoreNode.install(graph);
    graph.write("CALL ripplegraph.spread()", Map.of());
    StoreNode.update(graph, state -> state.withSides(state.sides(), state.pair()));
    graph.writeInBatches(Steps.get("first-affinities"), Map.of("batch", 250_000L));
    long older =
        graph
            .read("MATCH (t:Tweet {observed: true}) RETURN count(t) AS tweets", Map.of())
            .get(0)
            .whole("tweets", 0);
    StoreNode.update(graph, state -> state.with(StoreState.OLDER_TWEETS, older));
  }

  /** Whether a graph needs any. Fails for one that is newer than this release. */
  public boolean areDue(Graph graph, String name) {
    StoreState state = StoreNode.read(graph);
    Schema.requireReadable(state.formatVersion(), name);
    return state.exists() && state.formatVersion() <= steps.size();
  }

  /** {@code beginning} is told each new version first, to keep older releases out from then on. */
  public void apply(Graph graph, IOConsumer<Long> beginning) throws IOException {
    for (long from = StoreNode.read(graph).formatVersion(); from <= steps.size(); from++) {
      long next = from + 1;
      beginning.accept(next);
      steps.get((int) from - 1).accept(graph);
      StoreNode.update(graph, state -> state.withFormatVersion(next));
    }
  }
}
