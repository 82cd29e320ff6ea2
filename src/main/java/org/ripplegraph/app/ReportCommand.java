package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.export.Pseudonyms;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.View;
import org.ripplegraph.web.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ripplegraph report}. */
@Command(
    name = "report",
    description = "Write every figure and the settings into one HTML file that opens offline.",
    footer = "  ripplegraph report --out debate.html")
final class ReportCommand implements Action {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The HTML file to write.")
  private Path out = Path.of("-");

  @Mixin private PseudonymOption pseudonyms;
  @Mixin private StoreOptions store;

  @Override
  public void run(Terminal terminal) throws IOException {
    OutFile.check(out);
    store.address().readSteadily(terminal, view -> write(view, terminal));
  }

  private void write(View view, Terminal terminal) throws IOException {
    StoreNode.requireData(view.graph());
    view.warn(terminal);
    Pseudonyms disguise = pseudonyms.of(view);
    Supplier<String> report =
        () ->
            Report.html(
                view.graph(),
                view.figures(),
                Main.version(),
                disguise == null ? (name, json) -> json : disguise::answer);
    view.atOneRevision(
        out,
        terminal,
        () -> {
          String html = terminal.progress().during("Preparing figures", report);
          OutFile.write(out, terminal, writer -> writer.write(html));
        });
  }
}
