package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import org.ripplegraph.bulk.AdminImport;
import org.ripplegraph.bulk.BulkWriter;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.job.AnalysisJob;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.store.EmbeddedGraph;
import org.ripplegraph.store.StoreFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ripplegraph load}. */
@Command(
    name = "load",
    description = "Make a new store from the graph files that the Spark job wrote.",
    footer = "  ripplegraph load results/graph --hashtags sides.csv --store study")
final class LoadCommand implements Action {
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
    Request request = analysis.request(files.options(terminal));
    Summary summary = new Summary();
    try (StoreFolder folder = StoreFolder.claim(store)) {
      if (folder.hasDatabase()) {
        throw new Problem(store + " already holds a store. Name a new folder with --store.");
      }
      Path home = folder.startBuilding();
      terminal.progress().run("Writing the store", () -> AdminImport.run(graphFiles, home));
      BulkWriter.trimLog(home);
      try (EmbeddedGraph graph = new EmbeddedGraph(home, null)) {
        new AnalysisJob(graph, request, terminal).run(folder);
        summary.describe(new Figures(graph, folder.figures()));
      }
      folder.finishBuilding();
    }
    summary.print(terminal, false);
  }
}
