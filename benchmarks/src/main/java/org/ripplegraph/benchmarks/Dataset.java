package org.ripplegraph.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;

/**
 * A folder of tweets, perhaps with hashtags.csv, botness.csv and truth.json. Parts can be cut only
 * from JSON lines.
 */
record Dataset(Path folder) {
  private static final Pattern FIRST_ID = Pattern.compile("\"id_str\": ?\"");

  /** The arguments of {@code import}. */
  List<String> arguments() {
    List<String> arguments =
        new ArrayList<>(List.of("import", folder.toString(), "--format", "json"));
    for (String table : List.of("hashtags", "botness")) {
      if (Files.exists(folder.resolve(table + ".csv"))) {
        Collections.addAll(arguments, "--" + table, folder.resolve(table + ".csv").toString());
      }
    }
    return arguments;
  }

  /** The counts that an import must reach; empty if the folder does not say. */
  Map<String, Object> truth() throws IOException {
    return Files.exists(folder.resolve("truth.json"))
        ? JsonText.readObject(Files.readAllBytes(folder.resolve("truth.json")))
        : Map.of();
  }

  /** The last {@code count} of its {@code lines}. */
  List<String> lastLines(long lines, long count) throws IOException {
    AtomicLong line = new AtomicLong();
    List<String> last = new ArrayList<>();
    Sources.visitAll(
        folder,
        ReadOptions.DEFAULT,
        source -> {
          BufferedReader in = new BufferedReader(new InputStreamReader(source.bytes(), UTF_8));
          for (String text = in.readLine();
              source.kind() == Source.Kind.JSON && text != null;
              text = in.readLine()) {
            if (line.incrementAndGet() > lines - count && FIRST_ID.matcher(text).find()) {
              last.add(text);
            }
          }
        });
    return last;
  }

  /**
   * Writes lines with a digit put before their ids: late retweets of the same cascades, and new
   * originals.
   */
  static Path renumbered(List<String> lines, int digit, Path folder) throws IOException {
    Path file = folder.resolve("added-" + digit + ".jsonl.gz");
    try (Writer out =
        new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
      for (String text : lines) {
        out.write(FIRST_ID.matcher(text).replaceFirst("$0\\" + digit) + "\n");
      }
    }
    return file;
  }
}
