package org.ripplegraph.bluesky;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.source.Sources;

/** The lines that are safely in some of a collection's files, one at a time. */
final class KeptLines {
  private final List<Path> files;
  private int opened;
  private BufferedReader reader = new BufferedReader(Reader.nullReader());

  KeptLines(List<Path> files) {
    this.files = files;
  }

  /** Null at the end. */
  @Nullable String next() {
    try {
      String line = reader.readLine();
      while (line == null && opened < files.size()) {
        reader.close();
        // Whole, as the last may grow meanwhile. None is much above 16 MB.
        try (InputStream in = Sources.open(files.get(opened++))) {
          reader =
              new BufferedReader(
                  new InputStreamReader(
                      new GZIPInputStream(new ByteArrayInputStream(in.readAllBytes())), UTF_8));
        }
        line = reader.readLine();
      }
      return line;
    } catch (IOException e) {
      throw new Problem(
          files.get(opened - 1) + ": " + Sources.damage(e) + ". Move it away to go on collecting.",
          e);
    }
  }
}
