package org.ripplegraph.importing;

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
import org.ripplegraph.schema.Schema;
import org.ripplegraph.store.StoreFolder;

/**
 * Which of a collector's files a store has whole, so that importing their folder again skips them.
 */
final class WholeFiles {
  private final Set<String> whole = new TreeSet<>();
  private final List<String> beingRead = new ArrayList<>();
  final List<Path> skipped = new ArrayList<>();

  /**
   * Looks at the input before it is read. {@code store} is null where there is no store's folder.
   */
  WholeFiles(ImportRequest request, @Nullable Path store) throws IOException {
    if (store != null && Files.exists(StoreFolder.wholeFiles(store))) {
      whole.addAll(Files.readAllLines(StoreFolder.wholeFiles(store)));
    }
    Input input = request.input();
    // The same file gives other tweets under other options, and more of each in a later format.
    String options =
        " "
            + Schema.FORMAT_VERSION
            + Stream.of(ReadOptions.Switch.values())
                .filter(input.options()::has)
                .filter(on -> on != ReadOptions.Switch.LIMIT_UNPACKING)
                .toList();
    for (Path path : input.parts() == null ? input.paths() : List.<Path>of()) {
      for (Path file :
          Files.isDirectory(path) ? Sources.files(path, request.notTweets()) : List.<Path>of()) {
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
  void keep(Path store) throws IOException {
    if (whole.addAll(beingRead)) {
      OutFile.write(
          StoreFolder.wholeFiles(store), out -> out.write(String.join("\n", whole) + "\n"));
    }
  }
}
