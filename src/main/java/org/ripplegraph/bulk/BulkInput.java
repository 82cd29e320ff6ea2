package org.ripplegraph.bulk;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.batchimport.api.InputIterable;
import org.neo4j.batchimport.api.InputIterator;
import org.neo4j.batchimport.api.input.InputChunk;
import org.neo4j.batchimport.api.input.InputEntityVisitor;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Columns;

/** Feeds a numbered range of work to the batch importer's threads, with no files in between. */
record BulkInput(int count, Emitter emitter, @Nullable Columns projection, LongConsumer onProgress)
    implements InputIterable {
  private static final int CHUNK = Cells.PAGE;

  /** Gives the sink the entities that belong to one number. */
  interface Emitter {
    void emit(int number, GraphSink sink);
  }

  @Override
  public InputIterator iterator() {
    AtomicLong next = new AtomicLong();
    return new InputIterator() {
      @Override
      public InputChunk newChunk() {
        return new Range();
      }

      @Override
      public boolean next(InputChunk chunk) {
        Range range = (Range) chunk;
        range.from = (int) Math.min(count, next.getAndAdd(CHUNK));
        range.to = (int) Math.min(count, (long) range.from + CHUNK);
        return range.from < range.to;
      }

      @Override
      public void close() {}
    };
  }

  private final class Range implements InputChunk {
    int from;
    int to;

    @Override
    public boolean next(InputEntityVisitor visitor) {
      if (from == to) {
        return false;
      }
      GraphSink sink =
          new GraphSink(visitor, projection == null ? null : new Projector(projection));
      for (int number = from; number < to; number++) {
        emitter.emit(number, sink);
      }
      onProgress.accept(to - from);
      from = to;
      return true;
    }

    @Override
    public void close() {}
  }
}
