package org.ripplegraph.input.json;

import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.ripplegraph.input.record.ReadOptions;

/** One record a line. */
final class JsonLines extends JsonRecords {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  private boolean dropping;

  JsonLines(InputStream in) {
    super(in);
  }

  @Override
  int cut(Chunk chunk) {
    int start = 0;
    while (start < filled) {
      int end = lineEnd(start);
      if (!dropping && end - start > ReadOptions.MAX_RECORD) {
        chunk.addTooLong(line);
        dropping = true;
      }
      if (end == filled && !ended) {
        return dropping ? filled : start;
      }
      if (!dropping) {
        addTrimmed(chunk, start, end);
      }
      dropping = false;
      line++;
      start = end + 1;
    }
    return filled;
  }

  private void addTrimmed(Chunk chunk, int start, int end) {
    int from = start;
    int to = end;
    while (from < to && isFiller(buffer[from])) {
      from++;
    }
    while (to > from && buffer[to - 1] >= 0 && isFiller(buffer[to - 1])) {
      to--;
    }
    if (from < to) {
      chunk.add(line, from, to);
    }
  }

  /** Looks at eight bytes at a time: every byte of the input passes through here. */
  private int lineEnd(int start) {
    int i = start;
    for (; i + 8 <= filled; i += 8) {
      long word = (long) WORDS.get(buffer, i) ^ (ONES * '\n');
      long zeros = (word - ONES) & ~word & (ONES << 7);
      if (zeros != 0) {
        return i + (Long.numberOfTrailingZeros(zeros) >>> 3);
      }
    }
    while (i < filled && buffer[i] != '\n') {
      i++;
    }
    return i;
  }
}
