package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.export.Pseudonyms;
import org.ripplegraph.study.Study;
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
    try (Study study = store.open()) {
      study.requireData();
      study.caveats().forEach(caveat -> terminal.note("Warning: " + caveat));
      Pseudonyms disguise = pseudonyms.of(study);
      String html =
          terminal
              .progress()
              .during(
                  "Preparing figures",
                  () ->
                      Report.html(
                          study.graph(),
                          study.figures(),
                          Main.version(),
                          disguise == null ? (name, json) -> json : disguise::answer));
      OutFile.write(out, terminal, writer -> writer.write(html));
    }
  }
}
