package org.ripplegraph.input.json;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The threads that work ahead of a reader. The reader has a core to itself, since all else waits
 * for it, and it does their work whenever it would wait for them.
 */
public final class Parsers implements Executor, AutoCloseable {
  private final ThreadPoolExecutor pool;

  public Parsers(int cores) {
    int threads = Math.max(1, cores - 1);
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(task, "json-parser");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public void execute(Runnable task) {
    pool.execute(task);
  }

  public <T> T await(CompletableFuture<T> result) {
    Runnable other;
    while (!result.isDone() && (other = pool.getQueue().poll()) != null) {
      other.run();
    }
    return result.join();
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
