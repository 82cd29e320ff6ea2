package org.ripplegraph.study;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Failures;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.job.Request;

/** The record of a study's jobs: a small file for each, with what was asked and how it ended. */
public record History(Path folder) {
  /**
   * One job.
   *
   * @param state queued, running, done, failed, cancelled, or interrupted if its process is gone
   * @param process the number of the one that did the job
   */
  public record Line(
      String kind,
      String state,
      String asked,
      @Nullable String ended,
      @Nullable String error,
      Map<String, Object> request,
      long process) {
    private Line then(String next, @Nullable String at, @Nullable String why) {
      return new Line(kind, next, asked, at, why, request, process);
    }

    /** A process that started later only has the same number. */
    private boolean wasInterrupted() {
      return ended == null
          && ProcessHandle.of(process)
              .flatMap(handle -> handle.info().startInstant())
              .filter(start -> start.isBefore(Instant.parse(asked).plusSeconds(2)))
              .isEmpty();
    }
  }

  /** A job's file, while the job lasts. */
  static final class Entry {
    private final Path file;
    private final boolean confidential;
    private Line line;

    private Entry(Path file, boolean confidential, Line line) {
      this.file = file;
      this.confidential = confidential;
      this.line = line;
      keep(line);
    }

    synchronized void begin() {
      keep(line.then("running", null, null));
    }

    synchronized void done() {
      keep(line.then("done", now(), null));
    }

    /** Whatever the message quotes is left out: it may be of someone who is removed later. */
    synchronized void end(Throwable failure, boolean cancelled) {
      String why = BadRecord.withoutQuoted(Failures.explain(failure).replaceFirst("(?s)\n.*", ""));
      keep(
          line.then(
              cancelled ? "cancelled" : "failed", now(), cancelled || confidential ? null : why));
    }

    private void keep(Line next) {
      if (line.ended != null) {
        return;
      }
      line = next;
      try {
        Files.createDirectories(requireNonNull(file.getParent()));
        OutFile.write(file, out -> out.write(JsonText.of(next) + "\n"));
      } catch (IOException | Problem e) {
        // A job must not fail for its record, least of all a removal on a full disk.
      }
    }
  }

  Entry add(Request request) {
    return new Entry(
        folder.resolve(
            ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now())
                + "-"
                + UUID.randomUUID()
                + ".json"),
        request.isConfidential(),
        new Line(
            request.kind(),
            "queued",
            now(),
            null,
            null,
            Requests.describe(request.recorded()),
            ProcessHandle.current().pid()));
  }

  /** The oldest comes first. */
  public List<Line> lines() throws IOException {
    List<Line> lines = new ArrayList<>();
    for (Path file :
        Files.isDirectory(folder) ? Sources.files(folder, List.of()) : List.<Path>of()) {
      try {
        Line line = JsonText.read(Files.readAllBytes(file), Line.class);
        lines.add(line.wasInterrupted() ? line.then("interrupted", null, null) : line);
      } catch (Problem e) {
        throw new Problem(file + " is no record of a job: " + e.getMessage());
      }
    }
    return lines;
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
