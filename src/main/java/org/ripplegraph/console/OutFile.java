package org.ripplegraph.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.ripplegraph.core.Problem;

/** A result file that appears whole or not at all. */
public final class OutFile {
  /** Writes a file's content. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** The same, for what is not text. */
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutFile() {}

  public static Bytes encoded(Content content) {
    return bytes -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
      content.writeTo(out);
      out.flush();
    };
  }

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

  /** Writes to a terminal's standard output if the file is {@code -}. */
  public static void write(Path file, Listener listener, Content content) throws IOException {
    writeBytes(file, listener, encoded(content));
  }

  public static void writeBytes(Path file, Listener listener, Bytes content) throws IOException {
    if (file.toString().equals("-") && listener instanceof Terminal terminal) {
      terminal.out().flush();
      content.writeTo(terminal.bytes());
      return;
    }
    replace(file, content);
    listener.note("Wrote " + file);
  }

  public static void write(Path file, Content content) throws IOException {
    replace(file, encoded(content));
  }

  private static void replace(Path file, Bytes content) throws IOException {
    check(file);
    // A device, pipe or link must be written through, not replaced.
    boolean replace =
        !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
            || Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS);
    // Under a name that no other file has, and that no import reads if a crash leaves it.
    Path partial = replace ? file.resolveSibling("." + UUID.randomUUID() + ".partial") : file;
    try {
      try (OutputStream out = Files.newOutputStream(partial)) {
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
