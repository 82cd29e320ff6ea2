package org.ripplegraph.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.ripplegraph.botness.Scores;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.NamedQuery;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.follows.Follows;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.job.Job;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.sides.NetworkSides;
import org.ripplegraph.sides.SideSources;
import org.ripplegraph.store.SearchIndexes;
import org.ripplegraph.store.StoreNode;

/**
 * The steps that bring a graph's results up to date. Each can be repeated, and the store stays
 * marked as stale until the last has ended.
 */
public final class Analysis {
  private final Map<String, Object> keys;
  private final Job job;
  private final SideSources sides;
  private final Scores scores;
  private final Follows follows;

  /** Reads the request's files, so that a mistake in them shows before any long work. */
  public Analysis(AnalyzeRequest request, Job job) {
    this.job = job;
    keys = request.keys();
    ReadOptions options = request.options().warningTo(job::warn);
    sides = request.sides().read(options);
    scores = new Scores(request.botness(), options, job);
    follows = new Follows(request.follows(), options, job);
  }

  public Follows follows() {
    return follows;
  }

  public Scores scores() {
    return scores;
  }

  /** The settings that result. Fails if the request does not fit the store. */
  public Settings settingsFor(StoreState state) {
    Settings sided = withSides(state).settings();
    return state
        .settings()
        .with(keys)
        .with(
            Map.of(
                "leaningFrom", sided.leaningFrom(), "leaningThreshold", sided.leaningThreshold()));
  }

  private StoreState withSides(StoreState state) {
    return sides.applyTo(state, keys);
  }

  /** Computes the cascades that changed, or all if the settings did. Returns how many. */
  public long run(Graph graph) throws IOException {
    Map<String, Object> config = settingsFor(StoreNode.read(graph)).toMap();
    config.put("changedOnly", true);
    // Those are settled with the sides.
    config.keySet().removeAll(List.of("leaningFrom", "leaningThreshold"));
    StoreNode.installIfNeeded(graph);
    follows.writeTo(graph);
    SearchIndexes.ensure(graph, job.folder() == null);
    StoreNode.update(graph, state -> state.with(StoreState.STALE_POLITICS, true));
    List<Row> computed =
        job.progress()
            .during(
                "Computing influence",
                () -> graph.write("CALL influence.all($config)", Map.of("config", config)));
    graph.write("CALL ripplegraph.mentions()", Map.of());
    scores.importInto(graph);
    scores.keepUnmatched(StoreNode.read(graph));
    finish(graph, false);
    return computed.get(0).whole("cascades", 0);
  }

  /** The steps after influence and imported scores, which a bulk import has written already. */
  public void finish(Graph graph, boolean justBuilt) {
    StoreState before = StoreNode.read(graph);
    StoreState after = withSides(before);
    sides.write(graph, before, after);
    scores.complete(graph);
    // Users are built without engagement, and only a lexicon gives them any.
    boolean polarized = justBuilt && !after.hasLexicon();
    job.progress()
        .run("Computing polarization and populations", () -> computePolitics(graph, polarized));
    Checkup.record(graph);
  }

  private static void computePolitics(Graph graph, boolean polarized) {
    StoreState before = StoreNode.read(graph);
    // Which sides are the largest shows only once everybody has one.
    boolean pairLater =
        before.hasLexicon()
            && before.pairsTheLargest()
            && before.settings().leansByNetwork()
            && !before.seeds().isEmpty();
    // Side by side, since each takes one core. They may get in each other's way over users' locks
    // or memory, and whichever fails is then run alone.
    CompletableFuture<Boolean> populations =
        CompletableFuture.supplyAsync(
            () -> tryToCompute(graph, "compute-populations"), Threads.named("populations"));
    boolean polarization;
    try {
      polarization = polarized || pairLater || tryToCompute(graph, "compute-polarization");
    } finally {
      // Nothing of a job may outlast it.
      populations.exceptionally(failure -> false).join();
    }
    if (!populations.exceptionally(failure -> false).join()) {
      compute(graph, "compute-populations");
    }
    if (!polarization) {
      compute(graph, "compute-polarization");
    }
    if (before.pairsTheLargest() && !before.settings().leansByNetwork()) {
      long[] users = new long[before.sides().size()];
      graph.read(Steps.get("side-sizes"), Map.of()).stream()
          .filter(row -> before.sides().contains(row.text("side")))
          .forEach(row -> users[before.sides().indexOf(row.text("side"))] = row.whole("users", 0));
      StoreNode.write(graph, before, before.withLargestPair(users));
    }
    NetworkSides.update(graph);
    if (pairLater || (before.hasLexicon() && !StoreNode.read(graph).pair().equals(before.pair()))) {
      compute(graph, "compute-polarization");
    }
    StoreNode.update(graph, state -> state.with(StoreState.STALE_POLITICS, false));
  }

  private static boolean tryToCompute(Graph graph, String name) {
    try {
      compute(graph, name);
      return true;
    } catch (QueryFailed e) {
      return false;
    }
  }

  private static void compute(Graph graph, String name) {
    NamedQuery step = Catalog.get(name);
    graph.writeInBatches(step.cypher(), step.bind(Map.of()));
  }
}
