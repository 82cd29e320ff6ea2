package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.job.ImportJob;
import org.ripplegraph.job.Summary;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ripplegraph import}. */
@Command(
    name = "import",
    description = "Import tweets into a store, then analyze them. Importing twice changes nothing.",
    footer = {
      "  ripplegraph import tweets.jsonl.gz",
      "  ripplegraph import archive/ --hashtags sides.csv --botness scores.csv --serve",
      "  ripplegraph import posts.csv --column tweet_id=ID --column time=Date --dry-run"
    })
final class ImportCommand implements Action {
  @Mixin private InputOptions inputs;
  @Mixin private StoreOptions store;
  @Mixin private AnalysisOptions analysis;
  @Mixin private TweetOptions files;

  @Option(names = "--dry-run", description = "Only report what the files hold.")
  private boolean dryRun;

  @Option(names = "--format", paramLabel = "text|json", description = "How to print the summary.")
  private SummaryFormat format = SummaryFormat.TEXT;

  @Option(names = "--serve", description = "Serve the dashboard afterwards.")
  private boolean serve;

  @Mixin private ServeOptions server;

  @Override
  public void run(Terminal terminal) throws IOException {
    if (serve) {
      server.check(store);
    }
    importInto(terminal).print(terminal, format == SummaryFormat.JSON);
    if (serve && !dryRun) {
      server.serve(store, terminal);
    }
  }

  private Summary importInto(Terminal terminal) throws IOException {
    List<Path> leaveOut =
        Stream.concat(analysis.files().stream(), Stream.of(store.folder())).toList();
    ImportJob job =
        new ImportJob(
            inputs.input(files.options(terminal)),
            leaveOut,
            analysis.request(files.options(terminal)),
            terminal);
    if (store.uri() == null && !StoreFolder.holdsStore(store.folder())) {
      return dryRun ? job.dryRun(null) : job.intoNew(store.folder());
    }
    try (Study study = dryRun ? store.open() : store.openToWrite(terminal)) {
      return dryRun ? job.dryRun(study) : job.into(study);
    }
  }
}
