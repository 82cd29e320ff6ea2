package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.importing.LoadRequest;
import org.ripplegraph.study.Address;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ripplegraph load}. */
@Command(
    name = "load",
    description = "Make a new store from the graph files that the Spark job wrote.",
    footer = "  ripplegraph load results/graph --hashtags sides.csv --store study")
final class LoadCommand implements Action {
  @CommandLine.Spec private CommandSpec typed;

  @Parameters(paramLabel = "DIR", description = "The job's graph/ folder.")
  private Path graphFiles = Path.of("");

  @Option(
      names = "--store",
      paramLabel = "DIR",
      description = "A new folder for the study. Default: ./ripplegraph-store")
  private Path store = Path.of("ripplegraph-store");

  @Mixin private AnalysisOptions analysis;
  @Mixin private FileOptions files;

  @Override
  public void run(Terminal terminal) throws IOException {
    LoadRequest request = new LoadRequest(graphFiles, analysis.request(files.options(terminal)));
    SummaryFormat.TEXT.print(
        Address.of(store).run(request, TypedWords.of(typed), terminal), terminal);
  }
}
