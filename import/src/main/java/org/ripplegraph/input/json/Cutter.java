package org.ripplegraph.input.json;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks and cuts a stream on other threads, some chunks ahead. If it were only one ahead, it and
 * its reader would keep waiting for each other, and leave a core idle.
 */
public final class Cutter implements AutoCloseable {
  private static final int AHEAD = 4;

  private final JsonRecords records;
  private final Parsers threads;
  private final Deque<CompletableFuture<Optional<Chunk>>> cuts = new ArrayDeque<>();

  public Cutter(JsonRecords records, Parsers threads) {
    this.records = records;
    this.threads = threads;
    cuts.add(CompletableFuture.supplyAsync(this::cut, threads));
  }

  /**
   * Null at the end. Damage comes after all before it, as the cause of a {@link
   * CompletionException}.
   */
  public @Nullable Chunk next() {
    while (cuts.size() <= AHEAD) {
      cuts.add(cuts.getLast().thenApplyAsync(last -> last.isEmpty() ? last : cut(), threads));
    }
    return threads.await(cuts.remove()).orElse(null);
  }

  private Optional<Chunk> cut() {
    try {
      return Optional.ofNullable(records.next());
    } catch (IOException e) {
      throw new CompletionException(e);
    }
  }

  /** Begins no further cut. */
  @Override
  public void close() {
    cuts.forEach(cut -> cut.cancel(false));
  }
}
