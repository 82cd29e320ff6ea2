package org.ripplegraph.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.QueryFailed;

/** Turns what was thrown into a message that says what to do. */
public final class Failures {
  private Failures() {}

  /** Returns the exit code. */
  public static int report(Throwable failure, boolean debug, Terminal terminal) {
    List<Throwable> chain = chain(failure);
    // The reader of a pipe, such as head, has all it wants.
    if (chain.stream()
        .anyMatch(
            e ->
                e instanceof IOException
                    && "Broken pipe".equals(e.getMessage())
                    && chain.size() <= 2)) {
      return 0;
    }
    terminal.note("ripplegraph: " + explain(failure));
    if (debug) {
      terminal.note(trace(failure));
    }
    return 1;
  }

  public static String trace(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  private static List<Throwable> chain(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(30).toList();
  }

  public static String explain(Throwable failure) {
    List<Throwable> chain = chain(failure);
    String all = chain.stream().map(Throwable::toString).collect(Collectors.joining("\n"));
    if (chain.stream()
        .anyMatch(
            e ->
                e instanceof OutOfMemoryError
                    || e.getClass().getSimpleName().equals("MemoryLimitExceededException"))) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "Out of memory, with a heap of "
          + megabytes
          + " MB. Allow more, as in RIPPLEGRAPH_HEAP="
          + (megabytes / 512 + 1)
          + "g; an import needs about 0.5 GB for a million tweets. Or import the files in parts."
          + " What the store held before is whole.";
    }
    Throwable first = chain.get(0);
    if (first instanceof Problem && !(first.getCause() instanceof RuntimeException)) {
      return String.valueOf(first.getMessage());
    }
    if (Stream.of("No space left", "File too large", "Disk quota", "not enough space")
        .anyMatch(all::contains)) {
      return "The disk is full ("
          + chain.get(chain.size() - 1).getMessage()
          + "). What the store held before is whole. Free some space, and run the same command"
          + " again.";
    }
    for (Throwable e : chain) {
      if (e instanceof Problem || e instanceof QueryFailed) {
        return String.valueOf(e.getMessage());
      }
      if (e instanceof NoSuchFileException) {
        return e.getMessage() + ": no such file or folder.";
      }
      if (e instanceof AccessDeniedException) {
        return e.getMessage() + ": permission denied.";
      }
      if (e instanceof FileSystemException) {
        return e.getMessage() + ".";
      }
    }
    return "Unexpected failure: "
        + chain.get(chain.size() - 1)
        + ". Run it again with --debug to see where.";
  }
}
