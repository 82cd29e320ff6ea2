package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.live.Feed;
import org.ripplegraph.store.StoreFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
final class ImportCommand implements JobAction {
  @CommandLine.Spec private CommandSpec typed;

  @Mixin private InputOptions inputs;
  @Mixin private StoreOptions store;
  @Mixin private AnalysisOptions analysis;
  @Mixin private TweetOptions files;

  @Option(names = "--dry-run", description = "Only report what the files hold.")
  private boolean dryRun;

  @Option(names = "--format", paramLabel = "text|json", description = "How to print the summary.")
  private SummaryFormat format = SummaryFormat.TEXT;

  @Option(
      names = "--serve",
      description = "Serve the dashboard afterwards; with --watch, meanwhile.")
  private boolean serve;

  @Option(
      names = "--watch",
      description =
          "Go on until Ctrl-C, importing what the files and folders gain, and applying their"
              + " deletion notices.")
  private boolean watch;

  @Mixin private ServeOptions server;

  @Override
  public ImportRequest request(Listener listener) {
    ReadOptions options = files.options(listener);
    return new ImportRequest(
        inputs.input(options), List.of(store.folder()), analysis.request(options), false);
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    if (serve) {
      server.check(store);
    }
    ImportRequest request = request(terminal);
    if (watch) {
      watch(request, terminal);
    } else if (!dryRun) {
      format.print(store.address().run(request, TypedWords.of(typed), terminal), terminal);
      if (serve) {
        server.serve(store, terminal);
      }
    } else if (store.uri() == null && !StoreFolder.holdsStore(store.folder())) {
      format.print(request.dryRun(null, null, terminal), terminal);
    } else {
      Path folder = store.uri() == null ? store.folder() : null;
      store
          .address()
          .read(
              terminal,
              view -> format.print(request.dryRun(view.graph(), folder, terminal), terminal));
    }
  }

  private void watch(ImportRequest request, Terminal terminal) throws IOException {
    if (dryRun) {
      throw new InvalidSetting("Give --watch or --dry-run, not both.");
    }
    Feed feed = new Feed(request, terminal);
    // A mistake in a path must not leave an empty study behind.
    request.input().partsBut(List.of());
    terminal.note(
        "Watching "
            + String.join(", ", request.input().typed())
            + ". Press Ctrl-C to stop; the same command goes on from there.");
    new Watching(store, TypedWords.of(typed), terminal)
        .run(
            door -> feed.run(door, terminal::status),
            feed::stop,
            format,
            serve ? server : null,
            new ParsedCommands(List.of()));
  }
}
