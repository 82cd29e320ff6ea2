package org.ripplegraph.store;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.SystemUtils;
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

  private static final long PART = 1 << 30;

  private final Path path;

  ProjectionFile(Path path) {
    this.path = path;
  }

  /** The pages come first, then their table of contents, its length, and a checksum of all that. */
  @Nullable Saved read() {
    try (FileChannel file = FileChannel.open(path)) {
      long end = file.size() - 2 * Long.BYTES;
      ByteBuffer last = map(file, end, 2 * Long.BYTES);
      long length = last.getLong();
      ByteBuffer contents = map(file, end - length, length);
      CRC32C sum = new CRC32C();
      for (long at = 0; at < end; at += PART) {
        sum.update(map(file, at, Math.min(PART, end - at)));
      }
      if (sum.getValue() != last.getLong()) {
        return null;
      }
      byte[] bytes = new byte[contents.remaining()];
      contents.get(bytes);
      return read(new DataInputStream(new ByteArrayInputStream(bytes)), file);
    } catch (IOException | IllegalArgumentException unusable) {
      return null;
    }
  }

  private static @Nullable Saved read(DataInputStream contents, FileChannel file)
      throws IOException {
    if (!contents.readUTF().equals(LAYOUT)) {
      return null;
    }
    Saved saved = new Saved(contents.readUTF(), new Columns());
    for (int left = contents.readInt(); left > 0; left--) {
      saved.columns.cellOf(contents.readUTF());
    }
    long at = 0;
    for (Cells cells : saved.columns.parts()) {
      int pages = contents.readInt();
      int words = cells.wordsOfAPage();
      LongBuffer all = map(file, at, (long) pages * words * Long.BYTES).asLongBuffer();
      for (int k = 0; k < pages; k++) {
        cells.setPage(contents.readInt(), all.slice(k * words, words));
      }
      at += (long) all.capacity() * Long.BYTES;
    }
    return saved;
  }

  private static ByteBuffer map(FileChannel file, long from, long length) throws IOException {
    if (!SystemUtils.IS_OS_WINDOWS) {
      return file.map(FileChannel.MapMode.READ_ONLY, from, length).order(ByteOrder.LITTLE_ENDIAN);
    }
    // There, a file that is mapped cannot be deleted.
    ByteBuffer copy = ByteBuffer.allocate((int) length);
    IOUtils.readFully(file.position(from), copy);
    return copy.flip().order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Leaves no file if that fails, on a full disk perhaps. */
  void write(Saved saved) {
    // A new file, since pages of the old may be in use. It is not forced to disk: the checksum
    // tells if it was cut short.
    delete();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream contents = new DataOutputStream(bytes);
    ByteBuffer buffer = ByteBuffer.allocate(Cells.PAGE * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    try (CheckedOutputStream out =
        new CheckedOutputStream(
            Files.newOutputStream(path, StandardOpenOption.CREATE_NEW), new CRC32C())) {
      contents.writeUTF(LAYOUT);
      contents.writeUTF(saved.revision);
      List<String> words = List.copyOf(saved.columns.words());
      contents.writeInt(words.size());
      for (String word : words) {
        contents.writeUTF(word);
      }
      for (Cells cells : saved.columns.parts()) {
        int[] pages =
            IntStream.range(0, cells.pages()).filter(page -> cells.page(page) != null).toArray();
        contents.writeInt(pages.length);
        for (int page : pages) {
          contents.writeInt(page);
          buffer.asLongBuffer().put(requireNonNull(cells.page(page)).duplicate());
          out.write(buffer.array(), 0, cells.wordsOfAPage() * Long.BYTES);
        }
      }
      bytes.writeTo(out);
      out.write(
          buffer.putLong(bytes.size()).putLong(out.getChecksum().getValue()).array(),
          0,
          buffer.position());
    } catch (IOException e) {
      delete();
    }
  }

  void delete() {
    FileUtils.deleteQuietly(path.toFile());
  }
}
