package org.ripplegraph.app;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ripplegraph.console.Format;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.study.History;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ripplegraph jobs}. */
@Command(
    name = "jobs",
    description = "List the changes that were asked of a store, and how each ended.",
    footer = "  ripplegraph jobs --store study --format json")
final class JobsCommand implements Action {
  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table")
  private Format format = Format.TABLE;

  @Mixin private StoreOptions store;

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (History.Line line : store.address().history().lines().values()) {
      Map<String, Object> row = JsonText.toMap(line);
      row.keySet().removeAll(List.of("process", "job"));
      row.put("command", requireNonNullElse(line.commandLine(), ""));
      rows.add(row);
    }
    format.print(terminal.out(), rows);
    if (rows.isEmpty()) {
      terminal.note(
          "No job is on record for " + requireNonNullElse(store.uri(), store.folder()) + ".");
    }
  }
}
