package org.ripplegraph.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.cypher.Graph;

/**
 * Figures' results in a store's folder. Each file is named by the graph's revision, so one from
 * before a write can never be taken for a fresh one.
 */
final class FigureFiles {
  private static final String REVISION = "revision";

  private final Path folder;
  private final Graph graph;
  private String known = "";

  FigureFiles(Path folder, Graph graph) {
    this.folder = folder;
    this.graph = graph;
  }

  static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8))
        .toString()
        .replace("-", "")
        .substring(0, 16);
  }

  private Path file(String revision, Figure figure) {
    return folder.resolve(digest(revision) + figure.fileName());
  }

  synchronized @Nullable String read(String revision, Figure figure) {
    try {
      if (!revision.equals(known) && revision.equals(graph.revision())) {
        carryOver(revision);
      }
      return Files.readString(file(revision, figure));
    } catch (IOException none) {
      return null;
    }
  }

  /** Keeps the results that the writes since cannot have changed, and deletes the others. */
  private void carryOver(String revision) throws IOException {
    Path mark = Files.createDirectories(folder).resolve(REVISION);
    String before = Files.exists(mark) ? Files.readString(mark) : "";
    Set<String> changed =
        before.isEmpty() || before.equals(revision) ? null : graph.changedBetween(before, revision);
    for (Figure figure : Figure.ALL) {
      if (changed != null && !figure.mayRead(changed) && Files.exists(file(before, figure))) {
        Files.move(file(before, figure), file(revision, figure), StandardCopyOption.ATOMIC_MOVE);
      }
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path old :
          files
              .filter(file -> !file.getFileName().toString().startsWith(digest(revision)))
              .toList()) {
        Files.delete(old);
      }
    }
    replace(mark, revision);
    known = revision;
  }

  /** A result that cannot be kept, on a full disk perhaps, is still right. */
  synchronized boolean keep(String revision, Figure figure, String json) {
    try {
      replace(file(revision, figure), json);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void replace(Path file, String text) throws IOException {
    Files.move(
        Files.write(folder.resolve("partial"), text.getBytes(UTF_8)),
        file,
        StandardCopyOption.ATOMIC_MOVE);
  }
}
