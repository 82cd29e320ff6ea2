package org.ripplegraph.input.json;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.ReadOptions;

/**
 * Cuts a stream into records without parsing them, so that parsing can be parallel and a broken
 * record costs only itself. The last chunk before a damaged part of the stream is still delivered.
 */
public abstract sealed class JsonRecords permits JsonLines, JsonBlocks {
  static final int CHUNK = 1 << 19;

  /**
   * What comes before the records in Mastodon's archive. As one record it may be over the limit.
   */
  private static final Pattern COLLECTION =
      Pattern.compile(
          "(?s)\\s*\\{\\s*\"@context\".{0,20000}?\"orderedItems\"\\s*:(?=\\s*\\[\\s*\\{)");

  private final InputStream in;
  private @Nullable IOException damage;
  byte[] buffer = new byte[0];
  int filled;
  boolean ended;
  long line = 1;

  JsonRecords(InputStream in) {
    this.in = in;
  }

  /**
   * Goes line by line if the first lines look like whole records, which is faster and recovers
   * best.
   */
  public static JsonRecords of(InputStream in) {
    JsonLines lines = new JsonLines(in);
    lines.refill(0);
    String head = new String(lines.buffer, 0, lines.filled, StandardCharsets.ISO_8859_1);
    Matcher collection = COLLECTION.matcher(head);
    if (collection.lookingAt()) {
      for (int i = 0; i < collection.end(); i++) {
        lines.buffer[i] = lines.buffer[i] == '\n' ? (byte) '\n' : (byte) ' ';
      }
    } else if (!head.stripLeading().startsWith("[")
        && head.indexOf('\n') > 0
        && head.lines().limit(20).anyMatch(JsonRecords::isWholeRecord)) {
      return lines;
    }
    JsonRecords blocks = new JsonBlocks(in);
    blocks.takeOver(lines);
    return blocks;
  }

  private static boolean isWholeRecord(String line) {
    return line.startsWith("{") && line.stripTrailing().endsWith("}");
  }

  private void takeOver(JsonRecords other) {
    buffer = other.buffer;
    filled = other.filled;
    ended = other.ended;
    damage = other.damage;
  }

  /** The line that reading has reached. */
  public long line() {
    return line;
  }

  /** The next records, or null at the end. */
  public @Nullable Chunk next() throws IOException {
    if (filled == 0 && ended) {
      if (damage != null) {
        throw damage;
      }
      return null;
    }
    Chunk chunk = new Chunk(buffer);
    int used = cut(chunk);
    refill(ended ? filled : used);
    return chunk;
  }

  /**
   * Adds the buffer's whole records, and at the end of the stream the rest. Returns how many bytes
   * are done with.
   */
  abstract int cut(Chunk chunk);

  /** Reads on into a new buffer that starts with the old one's bytes from {@code keepFrom}. */
  final void refill(int keepFrom) {
    int kept = filled - keepFrom;
    byte[] next =
        new byte
            [ended ? kept : kept + Math.max(CHUNK, Math.min(kept, ReadOptions.MAX_RECORD - kept))];
    System.arraycopy(buffer, keepFrom, next, 0, kept);
    buffer = next;
    filled = kept;
    try {
      while (!ended && filled < buffer.length) {
        int count = in.read(buffer, filled, buffer.length - filled);
        ended = count < 0;
        filled += Math.max(count, 0);
      }
    } catch (IOException e) {
      damage = e;
      ended = true;
    }
  }

  /**
   * White space, NUL bytes, commas between records, and the byte-order marks of files that were
   * joined.
   */
  static boolean isFiller(byte b) {
    return (b >= 0 && b <= ' ')
        || b == ','
        || b == (byte) 0xEF
        || b == (byte) 0xBB
        || b == (byte) 0xBF;
  }
}
