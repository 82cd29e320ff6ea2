package org.ripplegraph.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.bulk.WholeGraph;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.importing.MergingWriter;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.study.Study;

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
      Reading reading = new Reading(input, leaveOut, folder, Map.of(), terminal, summary);
      new StoreBuilder(request, terminal, summary)
          .first(
              folder,
              (settings, join) -> {
                Cascades cascades = readFirst(reading, folder);
                return () -> new WholeGraph(cascades, settings, join);
              },
              analysis -> {
                reading.describe(analysis);
                if (synthetic) {
                  analysis.remember("synthetic", true);
                }
              });
      reading.finish(folder);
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
    Reading reading = readingFor(study);
    Rebuild rebuild = mergeUnlessLarge(reading, study);
    if (rebuild != null) {
      new StoreBuilder(request, terminal, summary)
          .again(
              study,
              rebuild,
              analysis -> {
                analysis.listImport(input.name(), false);
                reading.describe(analysis);
              });
      terminal.note("Built the store again, which is quicker than merging so many tweets.");
    } else {
      summary.recomputed(new AnalysisJob(study.graph(), request, terminal).run(study.folder()));
      summary.describe(study.figures());
    }
    reading.finish(study.folder());
    return summary;
  }

  private Reading readingFor(Study study) throws IOException {
    Reading reading =
        new Reading(input, leaveOut, study.folder(), study.state(), terminal, summary);
    summary.skipped(reading.skippedFiles());
    return reading;
  }

  /** Only reports. {@code study} is null where there is no store yet. */
  public Summary dryRun(@Nullable Study study) throws IOException {
    MergingWriter stored =
        study == null ? null : new MergingWriter(study.graph(), terminal.progress());
    Reading reading =
        study == null
            ? new Reading(input, leaveOut, null, Map.of(), terminal, summary)
            : readingFor(study);
    try (Rejects rejects = new Rejects(input.strict())) {
      Reading.Batch batch = reading.read(stored, rejects);
      if (stored != null) {
        stored.countKnown(batch.cascades(), batch.intake());
      }
      reading.report(batch, null);
      summary.describeDryRun(batch.cascades(), request.sides().lexicon());
    }
    return summary;
  }

  /** Returns null if the tweets are in the graph now. */
  private @Nullable Rebuild mergeUnlessLarge(Reading reading, Study study) throws IOException {
    if (study.folder() == null && study.graph() instanceof RemoteGraph server) {
      server.requirePlugin();
      new Analysis(server).installIfNeeded();
    }
    MergingWriter writer = new MergingWriter(study.graph(), terminal.progress());
    StoreFolder folder = study.folder();
    Reading.Batch batch;
    Rebuild rebuild;
    try (Rejects rejects = new Rejects(input.strict())) {
      batch = reading.read(writer, rejects);
      summary.optedOut(writer.withdraw(batch.intake().optedOut()));
      rebuild =
          request.forgetBotness()
              ? null
              : Rebuild.ifQuicker(study, batch.cascades(), batch.intake(), terminal);
      if (rebuild == null) {
        writer.countKnown(batch.cascades(), batch.intake());
      }
      reading.report(batch, folder == null ? null : folder.rejectsFile());
    }
    if (rebuild == null) {
      writer.merge(batch.cascades(), input.name());
      reading.describe(new Analysis(study.graph()));
    }
    return rebuild;
  }

  private Cascades readFirst(Reading reading, StoreFolder folder) throws IOException {
    try (Rejects rejects = new Rejects(input.strict())) {
      Reading.Batch batch = reading.read(null, rejects);
      reading.report(batch, folder.rejectsFile());
      return batch.cascades();
    }
  }
}
