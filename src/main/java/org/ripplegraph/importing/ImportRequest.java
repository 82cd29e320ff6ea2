package org.ripplegraph.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.console.Listener;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.follows.Follows;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;

/**
 * Adds tweets to a store, which it makes if there is none, and analyses them.
 *
 * @param leaveOut files and folders that are not tweets
 * @param synthetic marks a new store as made up, so that nothing presents it as real
 */
public record ImportRequest(
    Input input, List<Path> leaveOut, AnalyzeRequest analysis, boolean synthetic)
    implements Request {
  @Override
  public String kind() {
    return "import";
  }

  @Override
  public boolean makesStore() {
    return true;
  }

  @Override
  public Summary run(Job job) throws IOException {
    return new Import(this, job).run();
  }

  public List<Path> notTweets() {
    return Stream.concat(leaveOut.stream(), analysis.files()).toList();
  }

  /** Only reports, and so is no job. {@code graph} is null where there is no store yet. */
  public Summary dryRun(@Nullable Graph graph, @Nullable Path store, Listener listener)
      throws IOException {
    ReadOptions options = analysis.options().warningTo(listener::warn);
    Lexicon lexicon = analysis.sides().read(options).lexicon();
    // Only to find their faults.
    analysis.botness().read(options);
    WholeFiles files = new WholeFiles(this, store);
    Summary summary = new Summary();
    try (Reading reading = new Reading(this, files, graph, listener)) {
      if (graph != null) {
        new MergingWriter(graph, listener.progress()).countKnown(reading.cascades, reading.intake);
        ImportSummary.addLeftOut(summary, files.skipped.size(), 0);
      }
      if (graph == null) {
        new Follows(analysis.follows(), options, listener).read(reading.cascades::authorKeys);
      } else {
        new Follows(analysis.follows(), options, listener)
            .readFor(graph, reading.cascades::authorKeys);
      }
      reading.report(summary, null);
      ImportSummary.addDryRun(summary, reading.intake, reading.cascades, lexicon);
    }
    return summary;
  }
}
