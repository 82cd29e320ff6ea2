package org.ripplegraph.importing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.analysis.Checkup;
import org.ripplegraph.analysis.StoreSummary;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;

/**
 * Reads everything first, so that input which fails changes nothing. Then it builds a database, or
 * merges into the one that there is, and analyses.
 */
public final class Import {
  private final ImportRequest request;
  private final Job job;
  private final Analysis analysis;
  private final @Nullable StoreFolder folder;
  private final boolean first;
  private boolean built;
  private @Nullable WholeFiles files;

  public Import(ImportRequest request, Job job) {
    this.request = request;
    this.job = job;
    analysis = new Analysis(request.analysis(), job);
    folder = job.folder();
    first = folder != null && !folder.hasDatabase();
  }

  Summary run() throws IOException {
    Summary summary = add();
    if (!built) {
      summary.recomputed(analysis.run(job.graph()));
      StoreSummary.add(summary, job);
    }
    if (folder != null && summary.number("rejected") == 0) {
      requireNonNull(files).keep(folder.path());
    }
    return summary;
  }

  /**
   * What remains to be run after {@link #add}. Null if that built a database, which it also
   * analysed.
   */
  public @Nullable Analysis remaining() {
    return built ? null : analysis;
  }

  /** Puts the tweets in the graph. Watched files may have none yet, and then make no database. */
  public Summary add() throws IOException {
    StoreState state = first ? StoreState.NONE : StoreNode.read(job.graph());
    analysis.settingsFor(state);
    if (state.get(StoreState.SYNTHETIC)) {
      job.warn("this store holds the synthetic demo, and these tweets will be mixed with it.");
    }
    if (!first) {
      Checkup.run(job, false);
    }
    if (folder == null) {
      StoreNode.installIfNeeded(job.graph());
    }
    try {
      return add(!request.analysis().botness().forget());
    } catch (StoreBuilder.GaveUp e) {
      job.note(e.getMessage() + " So the tweets are merged into it, which takes longer.");
      return add(false);
    }
  }

  private Summary add(boolean mayBuildAgain) throws IOException {
    Summary summary = new Summary();
    files = new WholeFiles(request, first || folder == null ? null : folder.path());
    Contents contents = readAndMergeUnlessLarge(files, mayBuildAgain, summary);
    if (contents != null) {
      StoreBuilder.build(contents, analysis, job, summary);
      built = true;
      if (!first) {
        job.note("Built the store again, which is quicker than merging so many tweets.");
      }
    }
    return summary;
  }

  /**
   * Returns what to build a database from, or null if the tweets are in the graph now. A method of
   * its own, so that what was read can be collected once it is written.
   */
  private @Nullable Contents readAndMergeUnlessLarge(
      WholeFiles files, boolean mayBuildAgain, Summary summary) throws IOException {
    Path rejects = folder == null ? null : folder.rejectsFile();
    Graph graph = job.graph();
    try (Reading reading = new Reading(request, files, first ? null : graph, job)) {
      if (first) {
        reading.report(summary, rejects);
        return reading.cascades.tweets().isEmpty() && request.input().parts() != null
            ? null
            : new Contents(
                reading.cascades,
                reading.addTo(StoreState.NONE).with(StoreState.SYNTHETIC, request.synthetic()));
      }
      MergingWriter writer = new MergingWriter(graph, job.progress());
      int withdrawn = writer.withdraw(reading.intake.optedOut());
      Contents joined = mayBuildAgain ? Contents.joinedIfQuicker(job, reading) : null;
      if (joined == null) {
        analysis.follows().readFor(graph, reading.cascades::authorKeys);
        writer.countKnown(reading.cascades, reading.intake);
      }
      ImportSummary.addLeftOut(summary, files.skipped.size(), withdrawn);
      reading.report(summary, rejects);
      if (joined == null) {
        // Until the last batch is in, the store lists the import as unfinished.
        List<String> name = List.of(request.input().name());
        StoreNode.update(graph, state -> state.adding(StoreState.UNFINISHED_IMPORTS, name));
        writer.merge(reading.cascades);
        StoreNode.update(graph, reading::addTo);
      }
      return joined;
    }
  }
}
