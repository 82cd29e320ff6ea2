package org.ripplegraph.workspace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.job.Job;
import org.ripplegraph.study.History;

/** A job of the browser's, from when it is asked for until it has ended. */
final class Ticket {
  /** What the job does. It must call {@link #begin} and {@link #stopWith}. */
  interface Work {
    void run() throws IOException, InterruptedException;
  }

  final String id;
  final Telling telling;
  final boolean confidential;
  final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  private final History.Entry entry;
  private final Path outcomeFile;
  private Runnable stop = () -> {};
  private boolean taken;
  private volatile boolean cancelled;

  Ticket(String id, History.Entry entry, Telling telling, Path outcomeFile, boolean confidential) {
    this.id = id;
    this.entry = entry;
    this.telling = telling;
    this.outcomeFile = outcomeFile;
    this.confidential = confidential;
  }

  History.Line line() {
    return entry.line();
  }

  void run(Work work) {
    if (!take()) {
      return;
    }
    try {
      work.run();
      keepOutcome();
      entry.done();
    } catch (IOException
        | InterruptedException
        | RuntimeException
        | VirtualMachineError
        | LinkageError e) {
      if (!cancelled) {
        telling.add(e);
      }
      keepOutcome();
      entry.end(e, cancelled);
    } finally {
      ended.complete(true);
    }
  }

  private synchronized boolean take() {
    boolean first = !taken;
    taken = true;
    return first;
  }

  private void keepOutcome() {
    if (!confidential) {
      try {
        Files.createDirectories(requireNonNull(outcomeFile.getParent()));
        OutFile.write(outcomeFile, out -> out.write(JsonText.of(telling.outcome())));
      } catch (IOException | Problem e) {
        // The record still says how the job ended.
      }
    }
  }

  void begin() {
    entry.begin();
  }

  /** Throws if the job is to stop. */
  void check() {
    if (cancelled) {
      throw Job.cancellation();
    }
  }

  synchronized void stopWith(Runnable how) {
    stop = how;
    if (cancelled) {
      how.run();
    }
  }

  /** Returns at once. A job that has begun ends a little later. */
  synchronized void cancel() {
    cancelled = true;
    if (take()) {
      entry.end(Job.cancellation(), true);
      ended.complete(true);
    } else {
      stop.run();
    }
  }
}
