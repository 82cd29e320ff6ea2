package org.ripplegraph.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.bulk.BulkWriter;
import org.ripplegraph.bulk.WholeGraph;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.store.DiskRoom;
import org.ripplegraph.store.EmbeddedGraph;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.study.Study;

/** Writes a whole database beside a folder's own, analyses it, and then puts it in its place. */
final class StoreBuilder {
  private final Request request;
  private final Terminal terminal;
  private final Summary summary;

  /** Gives the tweets' graph once it is known which scores there are to join. */
  interface Content {
    Supplier<WholeGraph> with(Settings settings, @Nullable ScoreJoin join) throws IOException;
  }

  StoreBuilder(Request request, Terminal terminal, Summary summary) {
    this.request = request;
    this.terminal = terminal;
    this.summary = summary;
  }

  /** For a folder with no database. {@code describe} writes on the store's own node. */
  void first(StoreFolder folder, Content content, Consumer<Analysis> describe) throws IOException {
    ScoreJoin join = scoresFor(folder);
    Settings settings = request.settingsFor(Map.of());
    Path home = folder.startBuilding();
    writeInBulk(home, content.with(settings, join));
    analyze(home, folder, describe, job -> job.finish(join, folder));
    folder.finishBuilding();
  }

  /** Closes the study's graph. */
  void again(Study study, Rebuild rebuild, Consumer<Analysis> describe) throws IOException {
    study.graph().close();
    StoreFolder folder = requireNonNull(study.folder());
    ScoreJoin join = scoresFor(folder);
    Settings settings = request.settingsFor(rebuild.state);
    Path home = folder.startRebuilding();
    writeInBulk(home, () -> rebuild.takeGraph(settings, join, summary));
    analyze(
        home,
        folder,
        analysis -> {
          analysis.restore(rebuild.sides, rebuild.state);
          describe.accept(analysis);
        },
        job -> job.finish(join, null));
    folder.finishBuilding();
    // Not before: until now, the scores that found their users were only in that file.
    WaitingScores.write(
        folder, join == null ? List.of() : join.unmatched(), Removed.in(rebuild.state));
  }

  private @Nullable ScoreJoin scoresFor(StoreFolder folder) {
    List<Score> scores = WaitingScores.and(request.scores(), folder);
    return scores.isEmpty() ? null : new ScoreJoin(scores);
  }

  /** A method of its own, so that the tweets can be collected once it returns. */
  private void writeInBulk(Path home, Supplier<WholeGraph> graph) throws IOException {
    WholeGraph whole = terminal.progress().during("Computing influence", graph);
    DiskRoom.whileThereIsAny(
        home,
        () -> {
          BulkWriter.write(whole, home, terminal.progress());
          return true;
        });
  }

  /** Indexes and analyses the database that was just written in {@code home}. */
  private void analyze(
      Path home, StoreFolder folder, Consumer<Analysis> describe, IOConsumer<AnalysisJob> finish)
      throws IOException {
    Runtime heap = Runtime.getRuntime();
    if (heap.totalMemory() - heap.freeMemory() > 1L << 30) {
      // The analysis then takes the tweets' place in the heap, not memory that is yet untouched.
      System.gc();
    }
    try (EmbeddedGraph graph = EmbeddedGraph.justBuilt(home)) {
      Analysis analysis = new Analysis(graph);
      // Neo4j builds an index on about one core, so the analysis takes the other.
      CompletableFuture<Void> indexed = CompletableFuture.runAsync(analysis::indexTweets);
      terminal.progress().run("Indexing users and hashtags", analysis::install);
      describe.accept(analysis);
      finish.accept(new AnalysisJob(graph, request, terminal));
      summary.describe(new Figures(graph, folder.figures()));
      terminal.progress().run("Indexing tweets", indexed::join);
    }
  }
}
