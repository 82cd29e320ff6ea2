package org.ripplegraph.benchmarks;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ripplegraph.cypher.Graph;

/**
 * The baseline of an import: neo4j-admin loading the same finished graph from CSV, with its own
 * string ids.
 */
final class Baseline {
  private static final List<String> LABELS = List.of("Tweet", "User", "Hashtag", "Cascade");
  private static final List<String> EDGES =
      List.of(
          "User POSTED Tweet",
          "Tweet RETWEETS Tweet",
          "Tweet MAY_RETWEET Tweet",
          "Tweet HAS_TAG Hashtag",
          "Cascade STARTS_WITH Tweet");
  private static final Map<Class<?>, String> TYPES =
      Map.of(
          Long.class,
          "long",
          Double.class,
          "double",
          Boolean.class,
          "boolean",
          String.class,
          "string",
          ZonedDateTime.class,
          "datetime");

  private Baseline() {}

  /** Writes the CSV files, and returns the command that loads them. */
  static List<String> prepare(Graph graph, Path folder) throws IOException {
    Files.createDirectories(folder.resolve("conf"));
    Files.writeString(folder.resolve("conf/neo4j.conf"), "");
    List<String> command =
        new ArrayList<>(
            List.of(
                "env",
                "NEO4J_HOME=" + folder,
                "NEO4J_CONF=" + folder.resolve("conf"),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx4g",
                "-XX:+UseParallelGC",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "--add-opens=java.base/java.io=ALL-UNNAMED",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                "org.neo4j.cli.AdminTool",
                "database",
                "import",
                "full",
                "--report-file=" + folder.resolve("report")));
    for (String label : LABELS) {
      command.add(
          "--nodes="
              + label
              + "="
              + write(
                  graph, "MATCH (n:" + label + ") RETURN n", "n", label, folder.resolve(label)));
    }
    for (String edge : EDGES) {
      String[] p = edge.split(" ", -1);
      String cypher =
          "MATCH (a)-[r:%s]->(b) RETURN r {.*, `:START_ID(%s)`: a.id, `:END_ID(%s)`: b.%s} AS r"
              .formatted(p[1], p[0], p[2], key(p[2]));
      command.add(
          "--relationships=" + p[1] + "=" + write(graph, cypher, "r", "", folder.resolve(p[1])));
    }
    return command;
  }

  private static String key(String label) {
    return label.equals("Hashtag") ? "name" : "id";
  }

  /** A first pass finds the columns. */
  private static String write(Graph graph, String cypher, String column, String label, Path stem)
      throws IOException {
    Map<String, String> header = new LinkedHashMap<>();
    graph.forEach(
        cypher,
        Map.of(),
        row ->
            row.map(column)
                .forEach(
                    (name, value) ->
                        header.computeIfAbsent(
                            name,
                            first ->
                                name.startsWith(":")
                                    ? name
                                    : name
                                        + ":"
                                        + (!label.isEmpty() && name.equals(key(label))
                                            ? "ID(" + label + ")"
                                            : TYPES.get(value.getClass())))));
    try (CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(Path.of(stem + ".csv"))) {
      csv.writeRecord(header.values());
      graph.forEach(
          cypher,
          Map.of(),
          row -> {
            Map<String, Object> values = row.map(column);
            // Line breaks would need an option that slows the baseline down.
            csv.writeRecord(
                header.keySet().stream()
                    .map(
                        name ->
                            values
                                .getOrDefault(name, "")
                                .toString()
                                .replace('\n', ' ')
                                .replace('\r', ' '))
                    .toList());
          });
    }
    return stem + ".csv";
  }
}
