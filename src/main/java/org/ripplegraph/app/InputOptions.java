package org.ripplegraph.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.importing.Input;
import org.ripplegraph.input.record.ReadOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files of tweets that a command reads. */
final class InputOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders or archives of any known format; - for standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--strict",
      description =
          "Fail on the first rejected record, and where a file seems to hold more than was read.")
  private boolean strict;

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description =
          "Where to list rejected records. `import` keeps them in the store's rejects.csv"
              + " otherwise.")
  private @Nullable Path rejects;

  Input input(ReadOptions options) {
    if (rejects != null) {
      OutFile.check(rejects);
    }
    return new Input(paths, options, strict, rejects);
  }
}
