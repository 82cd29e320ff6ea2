package org.ripplegraph.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.neo4j.cli.AdminTool;
import org.neo4j.cli.ExecutionContext;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import org.ripplegraph.core.Problem;

/** Runs {@code neo4j-admin database import full} in this process. */
public final class AdminImport {
  private static final Pattern FILES =
      Pattern.compile("(--(?:nodes|relationships)=\\w+=)([^,]+),(.+)");

  private AdminImport() {}

  /** Loads a folder that has an import.args into an empty Neo4j home. */
  public static void run(Path graphFiles, Path home) {
    Path listing = graphFiles.resolve("import.args");
    if (!Files.isRegularFile(listing)) {
      throw new Problem(
          graphFiles + " has no import.args. Name the graph/ folder of a Spark job that finished.");
    }
    if (graphFiles.toAbsolutePath().toString().contains(",")) {
      throw new Problem(
          "Neo4j's importer cannot read a path with a comma. Move " + graphFiles + ".");
    }
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (PrintStream errors = new PrintStream(printed, true, UTF_8);
        PrintStream quiet = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8)) {
      List<String> arguments =
          new ArrayList<>(
              List.of(
                  "database",
                  "import",
                  "full",
                  "--multiline-fields=true",
                  "--report-file=" + home.resolve("import.report").toAbsolutePath()));
      String folder = graphFiles.toAbsolutePath() + File.separator;
      Files.readAllLines(listing).stream()
          .map(FILES::matcher)
          .filter(Matcher::matches)
          .forEach(
              m -> arguments.add(m.group(1) + folder + m.group(2) + "," + folder + m.group(3)));
      Path conf = Files.createDirectories(home.resolve("conf")).toAbsolutePath();
      Files.writeString(conf.resolve("neo4j.conf"), "db.tx_log.preallocate=false\n");
      if (AdminTool.execute(
              new ExecutionContext(
                  home.toAbsolutePath(), conf, quiet, errors, new DefaultFileSystemAbstraction()),
              arguments.toArray(String[]::new))
          != 0) {
        throw new Problem(
            "Neo4j's importer refused " + graphFiles + ":\n" + printed.toString(UTF_8).strip());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
