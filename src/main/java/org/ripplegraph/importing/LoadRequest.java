package org.ripplegraph.importing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.analysis.StoreSummary;
import org.ripplegraph.bulk.AdminImport;
import org.ripplegraph.bulk.BulkWriter;
import org.ripplegraph.core.Problem;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.store.EmbeddedGraph;
import org.ripplegraph.store.FolderGraph;
import org.ripplegraph.store.StoreFolder;

/** Makes a new store from the graph files that the Spark job wrote. */
public record LoadRequest(Path graphFiles, AnalyzeRequest analysis) implements Request {
  @Override
  public String kind() {
    return "load";
  }

  @Override
  public boolean makesStore() {
    return true;
  }

  @Override
  public Summary run(Job job) throws IOException {
    Analysis steps = new Analysis(analysis, job);
    FolderGraph store = requireNonNull(job.local());
    StoreFolder folder = store.folder();
    if (folder.hasDatabase()) {
      throw new Problem(folder.path() + " already holds a store. Name a new folder with --store.");
    }
    Path home = folder.startBuilding();
    job.progress().run("Writing the store", () -> AdminImport.run(graphFiles, home));
    BulkWriter.trimLog(home);
    Summary summary = new Summary();
    try (EmbeddedGraph built = new EmbeddedGraph(home, null)) {
      steps.run(job.beside(built));
      StoreSummary.add(summary, built, new Figures(built, folder.nextFigures()));
    }
    store.exchange("", job::check);
    return summary;
  }
}
