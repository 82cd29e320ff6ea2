package org.ripplegraph.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Format;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;

/** What can be exported. Each streams, so its size does not matter, and begins with its ids. */
public enum Export {
  USERS(Steps.get("export-users")),
  TWEETS(Steps.get("export-tweets")),
  CASCADES(Steps.get("export-cascades")),
  NETWORK(Catalog.get("user-network").source()),
  COORDINATION(Steps.get("export-pairs"));

  private final String cypher;

  Export(String cypher) {
    this.cypher = cypher;
  }

  public List<String> formats() {
    return this == NETWORK || this == COORDINATION
        ? List.of("gexf", "graphml", "csv", "json", "parquet")
        : List.of("csv", "json", "parquet");
  }

  /** Takes one of {@link #formats}, and the keys of {@code coordination.pairs}. */
  public void write(
      Graph graph,
      Map<String, Object> config,
      @Nullable Pseudonyms pseudonyms,
      String format,
      OutputStream bytes) {
    Consumer<Graph.Rows> source = rows -> read(graph, config, pseudonyms, rows);
    Consumer<Graph.Rows> users = rows -> USERS.read(graph, config, pseudonyms, rows);
    try {
      if (format.equals("parquet")) {
        try (ParquetOutput rows = new ParquetOutput(bytes)) {
          source.accept(rows);
        }
      } else {
        OutFile.encoded(out -> write(users, source, format, out)).writeTo(bytes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read(
      Graph graph, Map<String, Object> config, @Nullable Pseudonyms pseudonyms, Graph.Rows rows) {
    Map<String, Object> parameters = Map.of("config", config);
    if (pseudonyms == null) {
      graph.run(cypher, parameters, rows);
      return;
    }
    // The graph gives its rows in the order of the input, which would tell whose each is.
    try (SortedRows sorted = new SortedRows()) {
      graph.run(cypher, parameters, pseudonyms.before(sorted, this));
      sorted.passTo(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(
      Consumer<Graph.Rows> users, Consumer<Graph.Rows> source, String format, Writer out) {
    switch (format) {
      case "gexf" -> new Gexf(out, this == COORDINATION).write(users, source);
      case "graphml" -> new GraphMl(out, this == COORDINATION).write(users, source);
      default -> {
        Format.Printer printer = (format.equals("csv") ? Format.CSV : Format.JSON).printer(out);
        source.accept(printer);
        printer.finish();
      }
    }
  }
}
