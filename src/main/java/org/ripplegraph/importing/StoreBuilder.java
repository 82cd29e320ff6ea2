package org.ripplegraph.importing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.analysis.StoreSummary;
import org.ripplegraph.bulk.BulkWriter;
import org.ripplegraph.bulk.WholeGraph;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.job.HeapWatch;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Summary;
import org.ripplegraph.procedures.projection.Columns;
import org.ripplegraph.store.DiskRoom;
import org.ripplegraph.store.EmbeddedGraph;
import org.ripplegraph.store.FolderGraph;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;

/**
 * Writes a whole database beside a folder's own, analyses it, and then puts it in its place. Until
 * then, a served store's readers go on with the old one.
 */
public final class StoreBuilder {
  static final String NO_ROOM = "The server has too little memory to write the store anew.";

  /** The store is as it was. */
  static final class GaveUp extends Problem {
    private static final long serialVersionUID = 1L;

    GaveUp(String why) {
      super(why);
    }
  }

  private StoreBuilder() {}

  public static void build(Contents contents, Analysis analysis, Job job, Summary summary)
      throws IOException {
    FolderGraph store = requireNonNull(job.local());
    StoreFolder folder = store.folder();
    Settings settings = analysis.settingsFor(contents.state);
    ScoreJoin join = analysis.scores().startJoin();
    try {
      contents.add(analysis.follows());
      store.rest();
      Path home = folder.startBuilding();
      Columns projection =
          writeInBulk(home, () -> contents.takeGraph(settings, join, summary), job);
      if (FileUtils.sizeOfDirectory(home.toFile()) > FileUtils.ONE_GB) {
        // The analysis then takes the tweets' place in the heap, not memory that is yet untouched.
        System.gc();
      }
      store.secure(home);
      try (EmbeddedGraph built = EmbeddedGraph.justBuilt(home, projection)) {
        Graph graph = job.beside(built);
        // Neo4j builds an index on about one core, so the analysis takes the other.
        CompletableFuture<Void> indexed =
            CompletableFuture.runAsync(() -> StoreNode.indexTweets(graph));
        job.progress().run("Indexing users and hashtags", () -> StoreNode.install(graph));
        Figures figures = new Figures(built, folder.nextFigures());
        // A new index would make Neo4j plan again.
        CompletableFuture<Void> planned = indexed.thenRunAsync(() -> figures.plan("summary"));
        if (!contents.sides.isEmpty()) {
          graph.write(Steps.get("set-sides"), Map.of("sideOf", contents.sides));
        }
        StoreNode.update(graph, fresh -> contents.state.computedWith(settings));
        analysis.finish(graph);
        StoreSummary.add(summary, graph, figures);
        job.progress().run("Indexing tweets", planned::join);
      }
      boolean first = !folder.hasDatabase();
      // Until an old database is replaced, the scores that found their users are only in that file.
      if (first) {
        analysis.scores().keepUnmatched(contents.state);
      }
      job.beginWriting();
      if (!store.exchange(contents.revision, job::check)) {
        throw new GaveUp("Someone's own Cypher changed the store while it was being written anew.");
      }
      if (!first) {
        analysis.scores().keepUnmatched(contents.state);
      }
    } catch (RuntimeException e) {
      throw ExceptionUtils.indexOfType(e, HeapWatch.Full.class) < 0 ? e : new GaveUp(NO_ROOM);
    } finally {
      folder.stopBuilding();
    }
  }

  /** A method of its own, so that the tweets can be collected once it returns. */
  private static @Nullable Columns writeInBulk(Path home, Supplier<WholeGraph> graph, Job job) {
    WholeGraph whole = job.progress().during("Computing influence", graph);
    return DiskRoom.whileThereIsAny(
            home, () -> Optional.ofNullable(BulkWriter.write(whole, home, job.progress())))
        .orElse(null);
  }
}
