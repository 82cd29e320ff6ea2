package org.ripplegraph.core;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Long work gets a thread of its own: the common pool is too small on two cores. */
public final class Threads {
  private Threads() {}

  /** Runs each task on a new thread of this name. */
  public static Executor named(String name) {
    return task -> new Thread(task, name).start();
  }

  /**
   * Runs {@code work} on this thread and on up to three more. Once all have ended, it throws what
   * one threw.
   */
  public static void onAllCores(String name, Runnable work) {
    CompletableFuture<?> others =
        CompletableFuture.allOf(
            IntStream.range(1, Math.min(4, Runtime.getRuntime().availableProcessors()))
                .mapToObj(core -> CompletableFuture.runAsync(work, named(name)))
                .toArray(CompletableFuture<?>[]::new));
    try {
      work.run();
    } finally {
      others.handle((done, thrown) -> true).join();
    }
    try {
      others.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
    }
  }

  /** All cores take the steps in order, for as long as {@code wanted} holds. */
  public static void share(String name, List<Runnable> steps, BooleanSupplier wanted) {
    Queue<Runnable> waiting = new ConcurrentLinkedQueue<>(steps);
    onAllCores(
        name,
        () -> {
          for (Runnable next = waiting.poll();
              next != null && wanted.getAsBoolean();
              next = waiting.poll()) {
            next.run();
          }
        });
  }
}
