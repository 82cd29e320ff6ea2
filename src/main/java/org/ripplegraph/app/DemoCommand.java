package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.demo.SyntheticDebate;
import org.ripplegraph.importing.DemoRequest;
import org.ripplegraph.job.Request;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;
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
final class DemoCommand implements JobAction {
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
      List<String> words = List.of("demo", "--no-serve");
      SummaryFormat.TEXT.print(store.address().run(request(terminal), words, terminal), terminal);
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

  @Override
  public Request request(Listener listener) {
    return new DemoRequest(SyntheticDebate.DEMO_TWEETS);
  }
}
