package org.ripplegraph.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.importing.Inspection;
import org.ripplegraph.input.MappingFile;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.record.Explanation;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.ReadOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ripplegraph inspect}. It never starts Neo4j. */
@Command(
    name = "inspect",
    description =
        "Show what each column of some files would be taken for, and why, and what a study of them"
            + " could compute.",
    footer = {
      "  ripplegraph inspect posts.csv",
      "  ripplegraph inspect posts.csv --column retweet_of=source --out mapping.json",
      "  ripplegraph import posts.csv --mapping mapping.json"
    })
final class InspectCommand implements Action {
  private static final int WIDEST = 70;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files, folders or archives; - for standard input.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private TweetOptions files;

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text")
  private SummaryFormat format = SummaryFormat.TEXT;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Save the columns' roles, to be corrected and given to --mapping.")
  private @Nullable Path out;

  @Override
  public void run(Terminal terminal) throws IOException {
    if (out != null) {
      OutFile.check(out);
    }
    ReadOptions options = files.options(terminal);
    Inspection inspection = inspection(terminal);
    if (format == SummaryFormat.JSON) {
      terminal.print(JsonText.of(inspection.facts()));
    } else {
      print(inspection, terminal);
    }
    if (out != null && inspection.mappings().isEmpty()) {
      throw new Problem("There is no mapping to save, as no column of a table has a role.");
    } else if (out != null) {
      Boolean dayFirst = options.dayFirst();
      String order = dayFirst == null ? null : dayFirst ? "dmy" : "mdy";
      MappingFile mapping = new MappingFile(inspection.mappings(), order, options.timeZone());
      OutFile.write(out, terminal, writer -> writer.write(mapping.json()));
    }
  }

  Inspection inspection(Listener listener) throws IOException {
    return new Inspection(paths, files.options(listener), listener.progress());
  }

  private static void print(Inspection inspection, Terminal terminal) {
    Map<Object, List<Explanation>> alike =
        inspection.tables.stream()
            .collect(
                Collectors.groupingBy(
                    table ->
                        List.of(
                            table.mapping(),
                            table.columns().size(),
                            table.notes(),
                            table.questions()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    alike.values().forEach(tables -> print(tables.get(0), tables.size() - 1, terminal));
    if (inspection.tweets == 0) {
      terminal.print("No posts would be imported.");
    } else {
      terminal.print(
          "In the first "
              + Terminal.count(Audit.INSPECTED)
              + " records of each file: "
              + Terminal.count(inspection.tweets, "post")
              + ", read as "
              + Messages.listed(List.copyOf(inspection.formats.keySet()))
              + ". A study of them can compute:");
      for (Inspection.Ability ability : inspection.abilities) {
        terminal.print(
            "  "
                + (ability.possible() ? "yes  " : "no   ")
                + ability.what()
                + ": "
                + ability.why());
      }
    }
    inspection.warnings.forEach(warning -> terminal.print("Warning: " + warning));
  }

  private static void print(Explanation table, int others, Terminal terminal) {
    terminal.print(
        table.file()
            + (others > 0 ? ", like " + Terminal.count(others, "more file") + "," : "")
            + (table.holds().equals("nothing")
                ? " cannot be read as it stands."
                : " holds " + table.holds() + "."));
    int width =
        table.columns().stream()
            .mapToInt(column -> Math.min(column.name().length(), 30))
            .max()
            .orElse(0);
    for (boolean read : new boolean[] {true, false}) {
      List<Explanation.Column> columns =
          table.columns().stream().filter(column -> column.roles().isEmpty() != read).toList();
      if (!columns.isEmpty()) {
        terminal.print(read ? "\nRead:" : "\nUnread:");
      }
      for (Explanation.Column column : columns) {
        String values =
            column.values().isEmpty()
                ? "(empty)"
                : String.join(" | ", column.values()).replaceAll("\\s+", " ");
        terminal.print(
            "  "
                + StringUtils.rightPad(column.name(), width)
                + "  "
                + StringUtils.abbreviate(values, "…", WIDEST));
        for (Explanation.Role role : column.roles()) {
          terminal.print(
              " ".repeat(width + 4)
                  + "= "
                  + role.field().key()
                  + ", "
                  + role.field().meaning
                  + ": "
                  + role.evidence());
        }
      }
    }
    terminal.print("");
    table.notes().forEach(terminal::print);
    table.questions().forEach(question -> terminal.print("To settle: " + question + "."));
    if (!table.notes().isEmpty() || !table.questions().isEmpty()) {
      terminal.print("");
    }
  }
}
