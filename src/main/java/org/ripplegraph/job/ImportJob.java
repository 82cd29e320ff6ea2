package org.ripplegraph.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.tweet.Removed;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.store.DiskRoom;
import org.ripplegraph.store.EmbeddedGraph;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.Study;
import org.ripplegraph.write.Analysis;
import org.ripplegraph.write.BulkWriter;
import org.ripplegraph.write.MergingWriter;
import org.ripplegraph.write.WholeGraph;

/**
 * Reads everything first, so that input which fails changes nothing; then writes it, and analyses.
 */
public final class ImportJob {
  private final Input input;
  private final List<Path> leaveOut;
  private final Request request;
  private final Terminal terminal;
  private final Summary summary = new Summary();
  private boolean synthetic;
  private Set<String> formats = Set.of();
  private Set<String> gaps = Set.of();
  private boolean clean;
  private Removed removed = Removed.NONE;
  private List<Path> skipped = List.of();

  /** {@code leaveOut} names files and folders that are not tweets. */
  public ImportJob(Input input, List<Path> leaveOut, Request request, Terminal terminal) {
    this.input = input;
    this.leaveOut = leaveOut;
    this.request = request;
    this.terminal = terminal;
  }

  /** Marks a new store as made up, so that nothing presents it as real. */
  public ImportJob synthetic() {
    synthetic = true;
    return this;
  }

  /** Imports into a folder that holds no store yet. */
  public Summary intoNew(Path path) throws IOException {
    try (StoreFolder folder = StoreFolder.claim(path)) {
      if (folder.hasDatabase()) {
        throw new Problem(
            "Another import has just made a store in " + path + ". Run this one again.");
      }
      ScoreJoin join = scoresFor(folder);
      Settings settings = request.settingsFor(Map.of());
      WholeFiles files = new WholeFiles(input, leaveOut, folder);
      Path home = folder.startBuilding();
      writeInBulk(home, firstGraph(folder, settings, join));
      analyze(home, folder, analysis -> {}, job -> job.finish(join, folder));
      folder.finishBuilding();
      files.keep(clean ? folder : null);
      return summary;
    }
  }

  /** Imports into a graph that exists. */
  public Summary into(Study study) throws IOException {
    Map<String, Object> state = study.state();
    request.settingsFor(state);
    if (state.containsKey("synthetic")) {
      terminal.note(
          "Warning: this store holds the synthetic demo, and these tweets will be mixed with it.");
    }
    Checkup.run(study, false, terminal);
    WholeFiles files = leaveOutWhatIsSettled(study);
    Rebuild rebuild = mergeUnlessLarge(study);
    if (rebuild != null) {
      buildAgain(study, rebuild);
      terminal.note("Built the store again, which is quicker than merging so many tweets.");
    } else {
      summary.recomputed(new AnalysisJob(study.graph(), request, terminal).run(study.folder()));
      summary.describe(study.figures());
    }
    files.keep(clean ? study.folder() : null);
    return summary;
  }

  private WholeFiles leaveOutWhatIsSettled(Study study) throws IOException {
    removed = Removed.in(study.state());
    WholeFiles files = new WholeFiles(input, leaveOut, study.folder());
    skipped = files.skipped;
    summary.skipped(skipped.size());
    return files;
  }

  /**
   * Writes a store anew from what it holds, so that nothing that was deleted lingers in its files.
   */
  static Summary purge(Study study, Terminal terminal) throws IOException {
    ImportJob job =
        new ImportJob(
            new Input(List.of(), ReadOptions.DEFAULT, false, null),
            List.of(),
            Request.NO_CHANGE,
            terminal);
    job.buildAgain(study, Rebuild.of(study, terminal));
    return job.summary;
  }

  /** Only reports. {@code study} is null where there is no store yet. */
  public Summary dryRun(@Nullable Study study) throws IOException {
    MergingWriter stored =
        study == null ? null : new MergingWriter(study.graph(), terminal.progress());
    if (study != null) {
      leaveOutWhatIsSettled(study);
    }
    try (Rejects rejects = new Rejects(input.strict())) {
      Batch batch = read(stored, rejects);
      if (stored != null) {
        stored.countKnown(batch.cascades, batch.intake);
      }
      report(batch, null);
      summary.describeDryRun(batch.cascades, request.sides().lexicon());
    }
    return summary;
  }

  /** Returns null if the tweets are in the graph now. */
  private @Nullable Rebuild mergeUnlessLarge(Study study) throws IOException {
    if (study.folder() == null && study.graph() instanceof RemoteGraph server) {
      server.requirePlugin();
      new Analysis(server).installIfNeeded();
    }
    MergingWriter writer = new MergingWriter(study.graph(), terminal.progress());
    StoreFolder folder = study.folder();
    Batch batch;
    Rebuild rebuild;
    try (Rejects rejects = new Rejects(input.strict())) {
      batch = read(writer, rejects);
      rebuild =
          request.forgetBotness()
              ? null
              : Rebuild.ifQuicker(study, batch.cascades, batch.intake, terminal);
      if (rebuild == null) {
        writer.countKnown(batch.cascades, batch.intake);
      }
      report(batch, folder == null ? null : folder.rejectsFile());
    }
    if (rebuild == null) {
      writer.merge(batch.cascades, input.name());
      describeInput(new Analysis(study.graph()));
    }
    return rebuild;
  }

  private void describeInput(Analysis analysis) {
    analysis.addTo("formats", formats);
    analysis.addTo("gaps", gaps);
  }

  private record Batch(Cascades cascades, Intake intake) {}

  private Batch read(@Nullable MergingWriter stored, Rejects rejects) throws IOException {
    TweetSet set = new TweetSet(true);
    Intake intake = new Intake(set, rejects);
    intake.keepOut(removed);
    if (!skipped.isEmpty()) {
      intake.goOn();
    }
    input.read(
        intake,
        Stream.concat(leaveOut.stream(), skipped.stream()).toList(),
        stored == null ? CascadeNames.NONE : stored.cascadeNames(),
        stored != null,
        terminal);
    return new Batch(new Cascades(set), intake);
  }

  /** Comes after the intake has been told which of its tweets are stored already. */
  private void report(Batch batch, @Nullable Path rejectsFile) throws IOException {
    input.reportRejects(batch.intake.rejects(), rejectsFile, terminal);
    summary.count(batch.intake, batch.cascades);
    formats = Set.copyOf(batch.intake.formats().keySet());
    gaps = batch.intake.gaps();
    clean = batch.intake.rejects().count() == 0;
  }

  private @Nullable ScoreJoin scoresFor(StoreFolder folder) {
    List<Score> scores = WaitingScores.and(request.scores(), folder);
    return scores.isEmpty() ? null : new ScoreJoin(scores);
  }

  private Supplier<WholeGraph> firstGraph(
      StoreFolder folder, Settings settings, @Nullable ScoreJoin join) throws IOException {
    try (Rejects rejects = new Rejects(input.strict())) {
      Batch batch = read(null, rejects);
      report(batch, folder.rejectsFile());
      Cascades cascades = batch.cascades;
      return () -> new WholeGraph(cascades, settings, join);
    }
  }

  /** Builds a database beside the folder's own, and then puts it in its place. */
  private void buildAgain(Study study, Rebuild rebuild) throws IOException {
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
          analysis.listImport(input.name(), false);
        },
        job -> job.finish(join, null));
    folder.finishBuilding();
    // Not before: until now, the scores that found their users were only in that file.
    WaitingScores.write(
        folder, join == null ? List.of() : join.unmatched(), Removed.in(rebuild.state));
  }

  /** Indexes and analyses the database that was just written in {@code home}. */
  private void analyze(
      Path home, StoreFolder folder, Consumer<Analysis> restore, IOConsumer<AnalysisJob> finish)
      throws IOException {
    Runtime heap = Runtime.getRuntime();
    if (heap.totalMemory() - heap.freeMemory() > 1L << 30) {
      // The analysis then takes the tweets' place in the heap, and not memory that is yet
      // untouched.
      System.gc();
    }
    try (EmbeddedGraph graph = EmbeddedGraph.justBuilt(home)) {
      Analysis analysis = new Analysis(graph);

      // Neo4j builds an index on about one core, so the analysis takes the other.
      CompletableFuture<Void> indexed = CompletableFuture.runAsync(analysis::indexTweets);
      terminal.progress().run("Indexing users and hashtags", analysis::install);
      restore.accept(analysis);
      describeInput(analysis);
      if (synthetic) {
        analysis.remember("synthetic", true);
      }
      finish.accept(new AnalysisJob(graph, request, terminal));
      Figures figures = new Figures(graph, folder.figures());
      summary.describe(figures);
      terminal.progress().run("Indexing tweets", indexed::join);
    }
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
}
