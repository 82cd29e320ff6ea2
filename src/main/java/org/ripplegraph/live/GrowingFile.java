package org.ripplegraph.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.ripplegraph.input.json.JsonFields;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.CollectedFiles;
import org.ripplegraph.input.source.Part;

/** A file that another program may be writing, and may have got halfway through a record of. */
final class GrowingFile implements Closeable {
  enum Shape {
    /** Whole gzip members, up to a length that the collector has noted. */
    COLLECTED,
    /** Each line is a record, and needs no other. */
    JSON_LINES,
    /** Rows need their header, and its meaning is inferred from all of them. */
    TABLE,
    /** Nothing tells where a record ends. */
    OTHER
  }

  private static final int HEAD = 4096;
  private static final int BLOCK = 1 << 16;

  /** A quoted cell has fewer lines. Beyond that, the quote was a stray one. */
  private static final int LINES_OF_A_CELL = 100;

  private final Path path;
  private final FileChannel channel;
  private final long size;

  /** Nothing beyond {@code size} is looked at. */
  GrowingFile(Path path, long size) throws IOException {
    this.path = path;
    this.size = size;
    channel = FileChannel.open(path);
  }

  private byte[] bytes(long from, long to) throws IOException {
    return Channels.newInputStream(channel.position(from))
        .readNBytes((int) (Math.min(size, to) - from));
  }

  Shape shape() throws IOException {
    if (CollectedFiles.isOne(path)) {
      return Shape.COLLECTED;
    }
    String head = new String(bytes(0, HEAD), UTF_8).replace("\uFEFF", "").stripLeading();
    if (head.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c)) || head.startsWith("[")) {
      return Shape.OTHER;
    } else if (!head.startsWith("{")) {
      return Shape.TABLE;
    }
    // A first line that is unfinished cannot show yet that it is no whole record.
    long end = firstLineEnd();
    return end < 0 || isRecord(0, end) ? Shape.JSON_LINES : Shape.OTHER;
  }

  /** Negative if it has none. */
  private long firstLineEnd() throws IOException {
    for (long at = 0; at < Math.min(size, ReadOptions.MAX_RECORD); at += BLOCK) {
      int found = ArrayUtils.indexOf(bytes(at, at + BLOCK), (byte) '\n');
      if (found >= 0) {
        return at + found;
      }
    }
    return -1;
  }

  private boolean isRecord(long from, long to) throws IOException {
    if (to - from > ReadOptions.MAX_RECORD) {
      return false;
    }
    byte[] line = new String(bytes(from, to), UTF_8).replace("\uFEFF", "").strip().getBytes(UTF_8);
    try {
      JsonFields.ALL.parse(line, 0, line.length, value -> {});
      return line.length > 0 && line[line.length - 1] == '}';
    } catch (BadRecord e) {
      return false;
    }
  }

  /** Where the last whole record of JSON ends, which may have no line end yet. */
  long endOfLines(long from) throws IOException {
    long end = from;
    for (long to = size; end == from && to > from; to -= BLOCK) {
      long start = Math.max(from, to - BLOCK);
      int found = ArrayUtils.lastIndexOf(bytes(start, to), (byte) '\n');
      end = found < 0 ? from : start + found + 1;
    }
    return end < size && isRecord(end, size) ? size : end;
  }

  /** Just after the last line end that is not inside quotes. */
  long endOfRows() throws IOException {
    long end = 0;
    int open = 0;
    boolean quoted = false;
    for (long at = 0; at < size; at += BLOCK) {
      byte[] block = bytes(at, at + BLOCK);
      for (int k = 0; k < block.length; k++) {
        quoted ^= block[k] == '"';
        if (block[k] == '\n' && (!quoted || ++open > LINES_OF_A_CELL)) {
          end = at + k + 1;
          open = 0;
          quoted = false;
        }
      }
    }
    return end;
  }

  /** Counted unpacked. */
  static long linesIn(Part part) {
    long lines = 0;
    byte[] block = new byte[BLOCK];
    try (InputStream raw = part.open();
        InputStream in =
            CollectedFiles.isOne(part.file())
                ? GzipCompressorInputStream.builder()
                    .setInputStream(raw)
                    .setDecompressConcatenated(true)
                    .get()
                : raw) {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        for (int k = 0; k < count; k++) {
          lines += block[k] == '\n' ? 1 : 0;
        }
      }
    } catch (IOException damaged) {
      // The import says where.
    }
    return lines;
  }

  /** Of the bytes just before a place. */
  long check(long place) throws IOException {
    CRC32C sum = new CRC32C();
    sum.update(bytes(Math.max(0, place - HEAD), place));
    return sum.getValue();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
