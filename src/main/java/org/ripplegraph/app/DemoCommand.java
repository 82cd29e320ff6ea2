package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.demo.SyntheticDebate;
import org.ripplegraph.input.botness.ScoreFiles;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.job.ImportJob;
import org.ripplegraph.job.Input;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.SideSources;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ripplegraph demo}. */
@Command(
    name = "demo",
    description =
        "Generate a synthetic debate of 50,000 tweets, import it, analyze it and serve the"
            + " dashboard. None of it is real.",
    footer = {"  ripplegraph demo", "  ripplegraph demo --no-serve --store /tmp/demo"})
final class DemoCommand implements Action {
  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "Default: ./ripplegraph-demo, apart from your own data.")
  private Path folder = Path.of("ripplegraph-demo");

  @Option(names = "--no-serve", description = "Stop after the analysis.")
  private boolean noServe;

  @Mixin private ServeOptions server;

  @Override
  public void run(Terminal terminal) throws IOException {
    StoreOptions store = StoreOptions.at(folder);
    if (StoreFolder.holdsStore(folder)) {
      try (Study study = store.open()) {
        if (!study.state().containsKey("synthetic")) {
          throw new Problem(
              folder
                  + " holds other data, which the demo must not be mixed with. Name another folder"
                  + " with --store.");
        }
      }
      terminal.note("The synthetic debate is already in " + folder + ".");
    } else {
      if (!noServe) {
        server.check(store);
      }
      build(terminal);
    }
    if (!noServe) {
      server.serve(store, terminal);
    }
  }

  private void build(Terminal terminal) throws IOException {
    terminal.note(
        "Generating a synthetic debate. Its tweets, accounts and scores are all made up.");
    Path files = Files.createTempDirectory("ripplegraph-demo");
    try {
      new SyntheticDebate(SyntheticDebate.DEMO_TWEETS, 1).withSittings().withRing().writeTo(files);
      Request request =
          new Request(
              Map.of(),
              new SideSources(
                  Lexicon.read(files.resolve("hashtags.csv"), List.of(), ReadOptions.DEFAULT),
                  null,
                  List.of(),
                  false),
              ScoreFiles.read(
                  files.resolve("botness.csv"), ScoreFiles.Options.DEFAULT, ReadOptions.DEFAULT),
              null,
              false);
      Input input =
          new Input(List.of(files.resolve("tweets.jsonl.gz")), ReadOptions.DEFAULT, true, null);
      new ImportJob(input, List.of(), request, terminal)
          .synthetic()
          .intoNew(folder)
          .print(terminal, false);
    } finally {
      org.apache.commons.io.FileUtils.deleteDirectory(files.toFile());
    }
  }
}
