package org.ripplegraph.study;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.job.Request;

/**
 * The files of a request that goes to a server, which has its own working folder and none of the
 * command's pipes. What comes through a pipe is copied into the store's folder meanwhile.
 */
final class SentFiles implements Closeable {
  private final Path copies;
  private final @Nullable Path output;
  private final Map<Path, Path> places = new LinkedHashMap<>();

  SentFiles(Path incoming, Request request) {
    copies = incoming.toAbsolutePath().resolve(UUID.randomUUID().toString());
    output = request instanceof ImportRequest asked ? asked.input().rejectsFile() : null;
  }

  /** Where the server finds it. */
  Path place(Path typed) {
    return places.computeIfAbsent(typed, first -> Uncheck.apply(this::find, typed));
  }

  private Path find(Path typed) throws IOException {
    Path whole = typed.toAbsolutePath();
    boolean stream =
        (typed.toString().equals(Sources.STANDARD_INPUT) && !typed.equals(output))
            || (Files.exists(typed) && !Files.isRegularFile(typed) && !Files.isDirectory(typed))
            // These lead to a process's own open files.
            || Stream.of("/dev/stdin", "/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self")
                .anyMatch(whole::startsWith);
    if (!stream) {
      return whole;
    }
    // Under the same name, since a table without ids is named after its file.
    Path copy =
        Files.createDirectories(copies.resolve(String.valueOf(places.size())))
            .resolve(Path.of(Sources.nameOf(typed)).getFileName());
    if (!typed.equals(output)) {
      try (InputStream in = Sources.open(typed)) {
        Files.copy(in, copy);
      }
    }
    return copy;
  }

  /** A message of the server's, which may be JSON, with the files named as the user named them. */
  String asTyped(String message, boolean json) {
    UnaryOperator<String> spelled =
        name -> json ? new String(JsonStringEncoder.getInstance().quoteAsString(name)) : name;
    String text = message;
    for (Map.Entry<Path, Path> each : places.entrySet()) {
      text =
          text.replace(
              spelled.apply(each.getValue().toString()),
              spelled.apply(Sources.nameOf(each.getKey())));
    }
    return text;
  }

  @Override
  public void close() throws IOException {
    Path written = places.get(output);
    try {
      if (output != null
          && written != null
          && written.startsWith(copies)
          && Files.exists(written)) {
        try (OutputStream out = Files.newOutputStream(output)) {
          Files.copy(written, out);
        }
      }
    } finally {
      FileUtils.deleteQuietly(copies.toFile());
    }
  }
}
