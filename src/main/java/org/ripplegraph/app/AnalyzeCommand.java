package org.ripplegraph.app;

import java.io.IOException;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.job.AnalysisJob;
import org.ripplegraph.job.Checkup;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
final class AnalyzeCommand implements Action {
  @Mixin private StoreOptions store;
  @Mixin private AnalysisOptions analysis;
  @Mixin private FileOptions files;

  @Option(names = "--format", paramLabel = "text|json", description = "How to print the summary.")
  private SummaryFormat format = SummaryFormat.TEXT;

  @Override
  public void run(Terminal terminal) throws IOException {
    Request request = analysis.request(files.options(terminal));
    Summary summary = new Summary();
    try (Study study = store.openToWrite(terminal)) {
      study.requireData();
      Checkup.run(study, true, terminal);
      summary.recomputed(new AnalysisJob(study.graph(), request, terminal).run(study.folder()));
      summary.describe(study.figures());
    }
    summary.print(terminal, format == SummaryFormat.JSON);
  }
}
