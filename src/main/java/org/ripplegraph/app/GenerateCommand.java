package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.demo.SyntheticDebate;
import org.ripplegraph.input.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ripplegraph generate}. */
@Command(
    name = "generate",
    description = "Write the demo's synthetic debate as files, at any size.",
    footer = "  ripplegraph generate debate --tweets 1000000")
final class GenerateCommand implements Action {
  @Parameters(
      paramLabel = "DIR",
      description =
          "A new or empty folder, for tweets.jsonl.gz, hashtags.csv, botness.csv and truth.json.")
  private Path folder = Path.of("");

  @Option(names = "--tweets", paramLabel = "N", description = "Default: 50000")
  private int tweets = SyntheticDebate.DEMO_TWEETS;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1")
  private long seed = 1;

  @Option(
      names = "--coordinated",
      description =
          "Plant a group of accounts that retweet together, as the demo does. truth.json lists"
              + " them.")
  private boolean coordinated;

  @Option(
      names = "--sittings",
      description = "Make ordinary accounts retweet several tweets in a sitting, as the demo does.")
  private boolean sittings;

  @Option(
      names = "--conversation",
      description = "Make a third of the originals replies or quotes, and give a fifth a link.")
  private boolean conversation;

  @Override
  public void run(Terminal terminal) throws IOException {
    if (tweets < 1) {
      throw new InvalidSetting("--tweets must be 1 or more.");
    }
    if (Files.exists(folder)
        && !(Files.isDirectory(folder)
            && org.apache.commons.io.file.PathUtils.isEmptyDirectory(folder))) {
      throw new Problem(folder + " is not empty. Name a new folder.");
    }
    Progress.Step step = terminal.progress().start("Generating", 0, "");
    try (step) {
      SyntheticDebate debate = new SyntheticDebate(tweets, seed);
      if (sittings) {
        debate.withSittings();
      }
      if (conversation) {
        debate.withConversation();
      }
      (coordinated ? debate.withRing() : debate).writeTo(folder);
    }
    terminal.note("Wrote " + Terminal.count(tweets, "synthetic tweet") + " to " + folder);
  }
}
