package org.ripplegraph.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.ripplegraph.core.Problem;

/** A result file that appears whole or not at all. */
public final class OutFile {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private OutFile() {}

  /** Fails early if the file's folder is missing. */
  public static void check(Path file) {
    if (Files.isDirectory(file)) {
      throw new Problem(file + " is a folder; name a file.");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new Problem(file + ": its folder does not exist.");
    }
  }

  /** Writes to standard output if the file is {@code -}. */
  public static void write(Path file, Terminal terminal, Content content) throws IOException {
    if (file.toString().equals("-")) {
      content.writeTo(terminal.out());
      return;
    }
    write(file, content);
    terminal.note("Wrote " + file);
  }

  public static void write(Path file, Content content) throws IOException {
    check(file);
    // A device, pipe or link must be written through, not replaced.
    boolean replace =
        !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
            || Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    Path partial = replace ? file.resolveSibling(file.getFileName() + ".partial") : file;
    try {
      try (Writer out =
          new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(partial), UTF_8))) {
        content.writeTo(out);
      }
      if (replace) {
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      if (replace) {
        Files.deleteIfExists(partial);
      }
    }
  }
}
