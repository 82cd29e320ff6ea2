package org.ripplegraph.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.CollectedFiles;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.store.StoreFolder;

/**
 * Which of a collector's files a store has whole, so that importing their folder again skips them.
 */
final class WholeFiles {
  private static final String LIST = "whole-files";

  private final Set<String> whole = new TreeSet<>();
  private final List<String> beingRead = new ArrayList<>();
  final List<Path> skipped = new ArrayList<>();

  /**
   * Looks at the input before it is read. {@code folder} is null on a server, which keeps no list.
   */
  WholeFiles(Input input, List<Path> leaveOut, @Nullable StoreFolder folder) throws IOException {
    if (folder != null && folder.hasDatabase() && Files.exists(folder.path().resolve(LIST))) {
      whole.addAll(Files.readAllLines(folder.path().resolve(LIST)));
    }
    // The same file gives other tweets under other options.
    String options =
        " " + Stream.of(ReadOptions.Switch.values()).filter(input.options()::has).toList();
    for (Path path : input.paths()) {
      for (Path file : Files.isDirectory(path) ? Sources.files(path, leaveOut) : List.<Path>of()) {
        String mark =
            CollectedFiles.isOne(file) ? CollectedFiles.fingerprint(file) + options : null;
        if (mark != null && whole.contains(mark)) {
          skipped.add(file);
        } else if (mark != null) {
          beingRead.add(mark);
        }
      }
    }
  }

  /** Once the import is complete, if it rejected nothing. */
  void keep(@Nullable StoreFolder folder) throws IOException {
    if (folder != null && whole.addAll(beingRead)) {
      OutFile.write(folder.path().resolve(LIST), out -> out.write(String.join("\n", whole) + "\n"));
    }
  }

  static void forget(@Nullable StoreFolder folder) throws IOException {
    if (folder != null) {
      Files.deleteIfExists(folder.path().resolve(LIST));
    }
  }
}
