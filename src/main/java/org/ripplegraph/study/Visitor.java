package org.ripplegraph.study;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.ripplegraph.console.Listener;
import org.ripplegraph.input.Progress;
import org.ripplegraph.job.Job;

/** A command in another process, as the server sees it. */
final class Visitor implements Listener {
  private static final long EVERY_NANOS = Duration.ofMillis(200).toNanos();

  private final CompletableFuture<Boolean> left = new CompletableFuture<>();
  private final Wire wire;
  private volatile CompletableFuture<Boolean> answer = new CompletableFuture<>();

  Visitor(Wire wire, Executor threads) {
    this.wire = wire;
    threads.execute(
        () -> {
          for (Wire.Message said = wire.receive(); said != null; said = wire.receive()) {
            answer.complete(Boolean.parseBoolean(said.text()));
          }
          left.complete(false);
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling only starts a thread.
  void cancelOnLeaving(Job job) {
    left.thenRun(job::cancel);
  }

  boolean awaitLeaving() {
    return left.join();
  }

  @Override
  public void print(String line) {
    wire.send(Wire.Type.PRINT, line);
  }

  @Override
  public void note(String message) {
    wire.send(Wire.Type.NOTE, message);
  }

  @Override
  public boolean confirm(String question) {
    answer = new CompletableFuture<>();
    wire.send(Wire.Type.QUESTION, question);
    return answer.applyToEither(left, yes -> yes).join();
  }

  @Override
  public Progress progress() {
    return (label, total, unit) -> {
      wire.send(Wire.Type.STEP, label, unit, total);
      return new Progress.Step() {
        private final AtomicLong unsent = new AtomicLong();
        private volatile long sentAt = System.nanoTime();

        @Override
        public void advance(long amount) {
          unsent.addAndGet(amount);
          if (System.nanoTime() - sentAt > EVERY_NANOS) {
            sentAt = System.nanoTime();
            wire.send(Wire.Type.ADVANCE, label, "", unsent.getAndSet(0));
          }
        }

        @Override
        public void close() {
          wire.send(Wire.Type.STEP_END, label);
        }
      };
    };
  }
}
