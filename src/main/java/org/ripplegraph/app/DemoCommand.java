package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.botness.ScoreSources;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.demo.SyntheticDebate;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.importing.Input;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.sides.SideFiles;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.View;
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
      store.address().read(terminal, this::requireDemo);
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

  private void requireDemo(View view) {
    if (!StoreNode.read(view.graph()).get(StoreState.SYNTHETIC)) {
      throw new Problem(
          folder
              + " holds other data, which the demo must not be mixed with. Name another folder"
              + " with --store.");
    }
  }

  private void build(Terminal terminal) throws IOException {
    terminal.note(
        "Generating a synthetic debate. Its tweets, accounts and scores are all made up.");
    Path files = Files.createTempDirectory("ripplegraph-demo");
    try {
      new SyntheticDebate(SyntheticDebate.DEMO_TWEETS, 1).withSittings().withRing().writeTo(files);
      AnalyzeRequest analysis =
          new AnalyzeRequest(
              Map.of(),
              new SideFiles(files.resolve("hashtags.csv"), null, List.of(), false),
              ScoreSources.of(List.of(files.resolve("botness.csv"))),
              ReadOptions.DEFAULT);
      Input input =
          new Input(List.of(files.resolve("tweets.jsonl.gz")), ReadOptions.DEFAULT, true, null);
      ImportRequest request = new ImportRequest(input, List.of(), analysis, true);
      SummaryFormat.TEXT.print(Address.of(folder).run(request, terminal), terminal);
    } finally {
      org.apache.commons.io.FileUtils.deleteDirectory(files.toFile());
    }
  }
}
