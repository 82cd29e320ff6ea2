package org.ripplegraph.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.ripplegraph.botness.Scores;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.NamedQuery;
import org.ripplegraph.cypher.Row;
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
    long cascades = update(graph);
    settle(graph);
    return cascades;
  }

  /** The same, but {@link #settle} must follow. */
  public long update(Graph graph) throws IOException {
    long cascades = run(graph, Map.of("percentiles", !job.isServed()), true);
    StoreNode.update(graph, state -> state.with(StoreState.FED_AT, ""));
    return cascades;
  }

  /**
   * For a feed's round, which need not settle. Unless {@code thorough}, it leaves sides from the
   * network as they are.
   *
   * @param roughly whether small changes in large cascades, and in percentiles, are left to {@link
   *     #settle}
   */
  public void updateForPages(Graph graph, boolean thorough, boolean roughly) throws IOException {
    run(graph, Map.of("percentiles", thorough && roughly, "roughly", roughly), thorough);
  }

  /** Pages need not wait for a million percentiles, and so have the result from here on. */
  public void settle(Graph graph) {
    if (StoreNode.read(graph).get(StoreState.STALE_PERCENTILES)) {
      job.beginWriting();
      job.show();
      job.progress()
          .run("Storing percentiles", () -> graph.write("CALL ripplegraph.settle()", Map.of()));
    }
  }

  private long run(Graph graph, Map<String, Boolean> how, boolean withNetwork) throws IOException {
    Map<String, Object> config = settingsFor(StoreNode.read(graph)).toMap();
    config.put("changedOnly", true);
    config.putAll(how);
    // Those are settled with the sides.
    config.keySet().removeAll(List.of("leaningFrom", "leaningThreshold"));
    StoreNode.installIfNeeded(graph);
    follows.writeTo(graph);
    if (job.folder() == null) {
      SearchIndexes.ensureOnServer(graph);
    }
    StoreNode.update(graph, state -> state.with(StoreState.STALE_POLITICS, true));
    List<Row> computed =
        job.progress()
            .during(
                "Computing influence",
                () -> graph.write("CALL influence.all($config)", Map.of("config", config)));
    graph.write("CALL ripplegraph.mentions()", Map.of());
    scores.importInto(graph);
    scores.keepUnmatched(StoreNode.read(graph));
    finish(graph, withNetwork);
    return computed.get(0).whole("cascades", 0);
  }

  /** The steps after influence and imported scores, which a bulk import has written already. */
  public void finish(Graph graph) {
    finish(graph, true);
  }

  private void finish(Graph graph, boolean withNetwork) {
    StoreState before = StoreNode.read(graph);
    StoreState after = withSides(before);
    sides.write(graph, before, after);
    scores.complete(graph);
    job.progress()
        .run("Computing polarization and populations", () -> computePolitics(graph, withNetwork));
    Checkup.record(graph);
  }

  private static void computePolitics(Graph graph, boolean withNetwork) {
    // Polarization is about a pair of sides, so it comes after whatever chooses the two largest.
    StoreState before = StoreNode.read(graph);
    if (before.pairsTheLargest() && !before.settings().leansByNetwork()) {
      long[] users =
          graph.read("CALL ripplegraph.sideSizes()", Map.of()).stream()
              .mapToLong(row -> row.whole("users", 0))
              .toArray();
      StoreNode.write(graph, before, before.withLargestPair(users));
    }
    if (withNetwork) {
      NetworkSides.update(graph);
    }
    compute(graph, "compute-polarization");
    compute(graph, "compute-populations");
    StoreNode.update(graph, state -> state.with(StoreState.STALE_POLITICS, false));
  }

  private static void compute(Graph graph, String name) {
    NamedQuery step = Catalog.get(name);
    graph.writeInBatches(step.cypher(), step.bind(Map.of()));
  }
}
