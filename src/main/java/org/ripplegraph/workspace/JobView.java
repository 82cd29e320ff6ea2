package org.ripplegraph.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.study.History;

/**
 * A job as the API gives it.
 *
 * @param job what the API was sent, which it can be sent again; null for a command's, or an
 *     account's removal
 * @param file the name of what there is to download
 */
record JobView(
    String id,
    String kind,
    String state,
    String asked,
    @Nullable String ended,
    @Nullable String error,
    @Nullable String command,
    @Nullable Map<String, Object> job,
    Telling.@Nullable Step step,
    List<String> messages,
    List<String> warnings,
    Map<String, Object> facts,
    @Nullable String file) {

  static JobView of(
      String id, History.Line line, Outcome outcome, Telling.@Nullable Step step, Path outputs) {
    boolean interrupted = line.state().equals("interrupted");
    String error = outcome.error() != null ? outcome.error() : line.error();
    return new JobView(
        id,
        line.kind(),
        interrupted ? "failed" : line.state(),
        line.asked(),
        line.ended(),
        interrupted ? "It was stopped from outside. The same job finishes it." : error,
        line.commandLine(),
        line.job(),
        line.state().equals("running") ? step : null,
        outcome.messages(),
        outcome.warnings(),
        outcome.facts(),
        file(line, outcome, outputs));
  }

  private static @Nullable String file(History.Line line, Outcome outcome, Path outputs) {
    String name = line.job() == null ? null : JobWords.output(line.kind(), line.job());
    boolean worthIt =
        line.kind().equals("import")
            ? outcome.messages().stream().anyMatch(message -> message.startsWith("Rejected: "))
                || line.state().equals("failed")
            : line.state().equals("done");
    return name != null && worthIt && line.ended() != null && Files.exists(outputs.resolve(name))
        ? name
        : null;
  }
}
