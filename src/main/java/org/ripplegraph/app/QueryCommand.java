package org.ripplegraph.app;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Format;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.settings.Spelling;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.NamedQuery;
import org.ripplegraph.cypher.Parameter;
import org.ripplegraph.study.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ripplegraph query}. */
@Command(
    name = "query",
    description = "Run Cypher, or one of the named queries.",
    footer = {
      "  ripplegraph query --list",
      "  ripplegraph query --name top-users --param limit=50 --format csv",
      "  ripplegraph query 'CALL influence.cascade.stream($id)' --param id=780560000000000000"
    })
final class QueryCommand implements Action {
  @Parameters(arity = "0..1", paramLabel = "CYPHER", description = "One statement. It may write.")
  private @Nullable String cypher;

  @Option(names = "--name", paramLabel = "NAME", description = "A named query.")
  private @Nullable String name;

  @Option(names = "--list", description = "List the named queries and their parameters.")
  private boolean list;

  @Option(
      names = "--show",
      description = "Print the named query's Cypher, ready for Neo4j Browser, and do not run it.")
  private boolean show;

  @Option(
      names = "--param",
      paramLabel = "K=V",
      description =
          "A parameter. In your own Cypher a value is JSON if it can be, and else text. One whose"
              + " name is or ends in id stays text; for any other write K='\"123\"'.")
  private Map<String, String> arguments = new LinkedHashMap<>();

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "json is an array of row objects. Default: table")
  private Format format = Format.TABLE;

  @Mixin private StoreOptions store;

  @Override
  public void run(Terminal terminal) throws IOException {
    if (Stream.of(cypher != null, name != null, list).filter(given -> given).count() != 1
        || (show && name == null)) {
      throw new InvalidSetting(
          "Give one of: a Cypher statement, --name NAME (perhaps with --show), or --list.");
    }
    if (list) {
      list(terminal);
    } else if (name != null) {
      runNamed(name, terminal);
    } else {
      Map<String, @Nullable Object> parameters = new HashMap<>();
      arguments.forEach((key, text) -> parameters.put(key, value(key, text)));
      execute(requireNonNull(cypher), parameters, terminal);
    }
  }

  private void runNamed(String wanted, Terminal terminal) throws IOException {
    if (!Catalog.names().contains(wanted)) {
      throw new InvalidSetting(
          Spelling.unknown("query", wanted, Catalog.names()) + " --list shows them all.");
    }
    NamedQuery query = Catalog.get(wanted);
    Map<String, Object> parameters;
    try {
      parameters = query.bind(arguments);
    } catch (IllegalArgumentException e) {
      throw new InvalidSetting(String.valueOf(e.getMessage()));
    }
    if (show) {
      terminal.print(query.sourceWith(parameters).stripTrailing());
    } else {
      execute(query.cypher(), parameters, terminal);
    }
  }

  private void execute(String statement, Map<String, ?> parameters, Terminal terminal)
      throws IOException {
    store
        .address()
        .query(new Query(statement, parameters, format, name != null), terminal.out(), terminal);
  }

  /** Ids are strings in the graph, so one that became a number would silently match nothing. */
  private static @Nullable Object value(String key, String text) {
    return key.matches("id|.*(?:Id|_id|ID)") && Ids.isNumeric(text)
        ? text
        : JsonText.readOrText(text);
  }

  private void list(Terminal terminal) {
    if (format != Format.TABLE) {
      format.print(terminal.out(), Catalog.all().stream().map(NamedQuery::describe).toList());
      return;
    }
    for (NamedQuery query : Catalog.all()) {
      terminal.print(String.format(Locale.ROOT, "%-22s%s", query.name(), query.title()));
      for (Parameter p : query.parameters()) {
        terminal.print(
            " ".repeat(24)
                + p.name()
                + "="
                + p.defaultValue()
                + "  "
                + p.description()
                + (p.choices().isEmpty() ? "" : ": " + String.join(", ", p.choices())));
      }
    }
  }
}
