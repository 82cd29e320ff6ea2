package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BinaryOperator;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.export.Pseudonyms;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.input.Progress;
import org.ripplegraph.job.Request;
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
final class ReportCommand implements JobAction {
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

  @Override
  public Request request(Listener listener) {
    return new Download("report", this::write);
  }

  private void write(View view, Listener listener) throws IOException {
    StoreNode.requireData(view.graph());
    view.warn(listener);
    Pseudonyms disguise = pseudonyms.of(view);
    BinaryOperator<String> filter = disguise == null ? (name, json) -> json : disguise::answer;
    view.atOneRevision(
        out,
        listener,
        () -> {
          prepare(view.figures(), listener);
          String html = Report.html(view.graph(), view.figures(), filter);
          OutFile.write(out, listener, writer -> writer.write(html));
        });
  }

  /** Each figure is a point at which a job can be cancelled. */
  private static void prepare(Figures figures, Listener listener) {
    try (Progress.Step step =
        listener.progress().start("Preparing figures", Figures.REQUESTS.size(), "figures")) {
      figures.prepare(
          () -> {
            step.advance(1);
            return true;
          });
    }
  }
}
