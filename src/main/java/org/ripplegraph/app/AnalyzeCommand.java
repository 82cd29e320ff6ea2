package org.ripplegraph.app;

import java.io.IOException;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.job.Request;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code ripplegraph analyze}. */
@Command(
    name = "analyze",
    description =
        "Bring a store's results up to date, or compute them with other settings. What is not given"
            + " stays as it was.",
    footer = {
      "  ripplegraph analyze --hashtags sides.csv --botness scores.csv",
      "  ripplegraph analyze --model casin --bot-threshold 0.5"
    })
final class AnalyzeCommand implements JobAction {
  @CommandLine.Spec private CommandSpec typed;

  @Mixin private StoreOptions store;
  @Mixin private AnalysisOptions analysis;
  @Mixin private FileOptions files;

  @Option(names = "--format", paramLabel = "text|json", description = "How to print the summary.")
  private SummaryFormat format = SummaryFormat.TEXT;

  @Override
  public Request request(Listener listener) {
    return analysis.request(files.options(listener));
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    format.print(store.address().run(request(terminal), TypedWords.of(typed), terminal), terminal);
  }
}
