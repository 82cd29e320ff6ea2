package org.ripplegraph.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.botness.ScoreSources;
import org.ripplegraph.follows.FollowFile;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.sides.SideFiles;

/**
 * Brings a store's results up to date. Whatever it does not give stays as the store has it. An
 * import ends with one too.
 *
 * @param keys settings
 * @param options how to read the files of sides, scores and follows
 */
public record AnalyzeRequest(
    Map<String, Object> keys,
    SideFiles sides,
    ScoreSources botness,
    FollowFile follows,
    ReadOptions options)
    implements Request {
  public static final AnalyzeRequest NO_CHANGE =
      new AnalyzeRequest(
          Map.of(), SideFiles.NONE, ScoreSources.NONE, FollowFile.NONE, ReadOptions.DEFAULT);

  @Override
  public String kind() {
    return "analyze";
  }

  /** The files that it names, which are not tweets even if they lie among them. */
  public Stream<Path> files() {
    return Stream.concat(
        Stream.<@Nullable Path>of(sides.hashtags(), sides.seeds(), follows.file())
            .filter(Objects::nonNull),
        botness.files().stream());
  }

  @Override
  public Summary run(Job job) throws IOException {
    Analysis analysis = new Analysis(this, job);
    Checkup.run(job, true);
    Summary summary = new Summary();
    summary.recomputed(analysis.run(job.graph()));
    StoreSummary.add(summary, job);
    return summary;
  }
}
