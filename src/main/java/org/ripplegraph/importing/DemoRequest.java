package org.ripplegraph.importing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.botness.ScoreSources;
import org.ripplegraph.core.Problem;
import org.ripplegraph.demo.SyntheticDebate;
import org.ripplegraph.follows.FollowFile;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.sides.SideFiles;

/** Makes up a debate, and imports it into a study that has no tweets yet. */
public record DemoRequest(int tweets) implements Request {

  @Override
  public String kind() {
    return "demo";
  }

  @Override
  public boolean makesStore() {
    return true;
  }

  @Override
  public Summary run(Job job) throws IOException {
    if (requireNonNull(job.folder()).hasDatabase()) {
      throw new Problem("The study has tweets already, which the demo must not be mixed with.");
    }
    job.note("Generating a synthetic debate. Its tweets, accounts and scores are all made up.");
    Path files = Files.createTempDirectory("ripplegraph-demo");
    try {
      new SyntheticDebate(tweets, 1).withSittings().withRing().writeTo(files);
      AnalyzeRequest analysis =
          new AnalyzeRequest(
              Map.of(),
              new SideFiles(files.resolve("hashtags.csv"), null, List.of(), false),
              ScoreSources.of(List.of(files.resolve("botness.csv"))),
              FollowFile.NONE,
              ReadOptions.DEFAULT);
      Input input =
          new Input(List.of(files.resolve("tweets.jsonl.gz")), ReadOptions.DEFAULT, true, null);
      return new ImportRequest(input, List.of(), analysis, true).run(job);
    } finally {
      FileUtils.deleteDirectory(files.toFile());
    }
  }
}
