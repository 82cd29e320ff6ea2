package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.export.Export;
import org.ripplegraph.export.Pseudonyms;
import org.ripplegraph.schema.Values;
import org.ripplegraph.study.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ripplegraph export}. */
@Command(
    name = "export",
    description =
        "Write users, tweets or cascades as CSV, JSON or Parquet; the user-to-user network, and the"
            + " pairs that retweet together (coordination), also as GEXF or GraphML.",
    footer = {
      "  ripplegraph export users --out users.csv",
      "  ripplegraph export network --out network.gexf"
    })
final class ExportCommand implements JobAction {
  @Parameters(
      paramLabel = "users|tweets|cascades|network|coordination",
      description = "What to export.")
  private Export what = Export.USERS;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write; - for standard output.")
  private Path out = Path.of("-");

  @Option(
      names = "--format",
      paramLabel = "csv|json|parquet|gexf|graphml",
      description = "Default: by the file's extension.")
  private @Nullable String format;

  @Option(
      names = "--window",
      paramLabel = "SECONDS",
      description = "For coordination: within how long two retweets count as together. Default: 60")
  private @Nullable Double window;

  @Option(
      names = "--sitting",
      paramLabel = "SECONDS",
      description =
          "For coordination: within how long one account's retweets count as one occasion. Default:"
              + " 600")
  private @Nullable Double sitting;

  @Option(
      names = "--fdr",
      paramLabel = "SHARE",
      description = "For coordination: the share of false pairs to allow. Default: 0.05")
  private @Nullable Double fdr;

  @Mixin private PseudonymOption pseudonyms;
  @Mixin private StoreOptions store;

  @Override
  public void run(Terminal terminal) throws IOException {
    Download export = request(terminal);
    store.address().readSteadily(terminal, view -> export.writer().accept(view, terminal));
  }

  @Override
  public Download request(Listener listener) {
    String name = out.toString();
    String chosen =
        (format != null
                ? format
                : name.equals("-")
                    ? what.formats().get(0)
                    : name.substring(name.lastIndexOf('.') + 1))
            .toLowerCase(Locale.ROOT);
    if (!what.formats().contains(chosen)) {
      throw new InvalidSetting(
          "This can be exported as "
              + String.join(", ", what.formats())
              + ". End the file's name with one of those, or pass --format.");
    }
    Map<String, Object> config = new HashMap<>();
    Values.into(config).accept("window", window);
    Values.into(config).accept("sitting", sitting);
    Values.into(config).accept("fdr", fdr);
    if (!config.isEmpty() && what != Export.COORDINATION) {
      throw new InvalidSetting("--window, --sitting and --fdr are for `export coordination`.");
    }
    OutFile.check(out);
    return new Download("export", (view, told) -> write(view, config, chosen, told));
  }

  private void write(View view, Map<String, Object> config, String chosen, Listener listener)
      throws IOException {
    view.warn(listener);
    Pseudonyms disguise = pseudonyms.of(view);
    OutFile.Bytes rows =
        bytes ->
            listener
                .progress()
                .run("Exporting", () -> what.write(view.graph(), config, disguise, chosen, bytes));
    view.atOneRevision(out, listener, () -> OutFile.writeBytes(out, listener, rows));
  }
}
