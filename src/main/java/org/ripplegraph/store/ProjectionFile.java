package org.ripplegraph.store;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Columns;

/**
 * A projection on disk, with its revision. It only saves time, so one that is damaged or of another
 * layout counts as none.
 */
final class ProjectionFile {
  /** Columns, and the revision that they are of. */
  record Saved(String revision, Columns columns) {}

  /** Another release may have other columns. */
  private static final String LAYOUT =
      Cells.PAGE
          + Column.ALL.stream()
              .map(column -> " " + column + ":" + column.kind)
              .collect(Collectors.joining());

  private static final int END = -1;

  private final Path path;
  private final ByteBuffer buffer =
      ByteBuffer.allocate(Cells.PAGE * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);

  ProjectionFile(Path path) {
    this.path = path;
  }

  @Nullable Saved read() {
    CRC32C sum = new CRC32C();
    try (DataInputStream in =
        new DataInputStream(new CheckedInputStream(Files.newInputStream(path), sum))) {
      if (!in.readUTF().equals(LAYOUT)) {
        return null;
      }
      Saved saved = new Saved(in.readUTF(), new Columns());
      for (int left = in.readInt(); left > 0; left--) {
        saved.columns.cellOf(in.readUTF());
      }
      for (Cells cells : saved.columns.parts()) {
        for (int page = in.readInt(); page != END; page = in.readInt()) {
          long[] words = cells.writable(Objects.checkIndex(page, Integer.MAX_VALUE / Cells.PAGE));
          in.readFully(buffer.array(), 0, words.length * Long.BYTES);
          buffer.asLongBuffer().get(words);
        }
      }
      return sum.getValue() == in.readLong() ? saved : null;
    } catch (IOException | IndexOutOfBoundsException unusable) {
      return null;
    }
  }

  /** Leaves no file if that fails, on a full disk perhaps. */
  void write(Saved saved) {
    // In place, and not forced to disk: the checksum tells if it was cut short.
    delete();
    CRC32C sum = new CRC32C();
    try (DataOutputStream out =
        new DataOutputStream(
            new CheckedOutputStream(
                new BufferedOutputStream(Files.newOutputStream(path), 1 << 20), sum))) {
      out.writeUTF(LAYOUT);
      out.writeUTF(saved.revision);
      List<String> words = List.copyOf(saved.columns.words());
      out.writeInt(words.size());
      for (String word : words) {
        out.writeUTF(word);
      }
      for (Cells cells : saved.columns.parts()) {
        write(cells, out);
      }
      out.writeLong(sum.getValue());
    } catch (IOException e) {
      delete();
    }
  }

  private void write(Cells cells, DataOutputStream out) throws IOException {
    for (int page = 0; page < cells.pages(); page++) {
      long[] words = cells.page(page);
      if (words != null) {
        out.writeInt(page);
        buffer.asLongBuffer().put(words);
        out.write(buffer.array(), 0, words.length * Long.BYTES);
      }
    }
    out.writeInt(END);
  }

  void delete() {
    FileUtils.deleteQuietly(path.toFile());
  }
}
