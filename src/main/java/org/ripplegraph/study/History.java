package org.ripplegraph.study;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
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
   * @param command its words, without the store; null in the records of earlier releases
   * @param job what the API was sent, if it came that way and names no account
   * @param process the number of the one that did the job
   */
  public record Line(
      String kind,
      String state,
      String asked,
      @Nullable String ended,
      @Nullable String error,
      Map<String, Object> request,
      @Nullable List<String> command,
      @Nullable Map<String, Object> job,
      long process) {

    /** As it would be typed into a shell. */
    public @Nullable String commandLine() {
      return command == null
          ? null
          : command.stream().map(Line::quoted).collect(Collectors.joining(" ", "ripplegraph ", ""));
    }

    private static String quoted(String word) {
      return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private Line then(String next, @Nullable String at, @Nullable String why) {
      return new Line(kind, next, asked, at, why, request, command, job, process);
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
  public static final class Entry {
    private final Path file;
    private final boolean confidential;
    private Line line;

    private Entry(Path file, boolean confidential, Line line) {
      this.file = file;
      this.confidential = confidential;
      this.line = line;
      keep(line);
    }

    public synchronized Line line() {
      return line;
    }

    public synchronized void begin() {
      keep(line.then("running", null, null));
    }

    public synchronized void done() {
      keep(line.then("done", now(), null));
    }

    /** Whatever the message quotes is left out: it may be of someone who is removed later. */
    public synchronized void end(Throwable failure, boolean cancelled) {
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

  /** Ids sort by their time. */
  public static String newId() {
    return ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()) + "-" + UUID.randomUUID();
  }

  /** {@code request} is null for a job that does not touch the graph. */
  public Entry add(
      String id,
      List<String> command,
      @Nullable Request request,
      @Nullable Map<String, Object> job) {
    boolean confidential = request != null && request.isConfidential();
    return new Entry(
        folder.resolve(id + ".json"),
        confidential,
        new Line(
            command.get(0),
            "queued",
            now(),
            null,
            null,
            request == null ? Map.of() : Requests.describe(request.recorded()),
            command.stream()
                .map(word -> word.replaceFirst("(?s)^(--user(?:-id)?=).*", "$1…"))
                .toList(),
            job == null || job.get("userIds") != null || job.get("user") != null ? null : job,
            ProcessHandle.current().pid()));
  }

  /** By their ids, the oldest first. */
  public Map<String, Line> lines() throws IOException {
    Map<String, Line> lines = new LinkedHashMap<>();
    for (Path file :
        Files.isDirectory(folder) ? Sources.files(folder, List.of()) : List.<Path>of()) {
      lines.put(FilenameUtils.getBaseName(file.toString()), read(file));
    }
    return lines;
  }

  public Optional<Line> line(String id) throws IOException {
    Path file = id.matches("[\\da-f-]{1,80}") ? folder.resolve(id + ".json") : folder;
    return Files.isRegularFile(file) ? Optional.of(read(file)) : Optional.empty();
  }

  private static Line read(Path file) throws IOException {
    try {
      Line line = JsonText.read(Files.readAllBytes(file), Line.class);
      return line.wasInterrupted() ? line.then("interrupted", null, null) : line;
    } catch (Problem e) {
      throw new Problem(file + " is no record of a job: " + e.getMessage());
    }
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
