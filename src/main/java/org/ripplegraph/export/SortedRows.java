package org.ripplegraph.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.OfflineSorter;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;

/**
 * Sorts rows on disk, by all their cells from the left, so that nothing is left of the order that
 * they came in. Texts of one length, as pseudonyms are, come out in the order of the alphabet.
 */
final class SortedRows implements Graph.Rows, Closeable {
  private static final int BUFFER_MEGABYTES = 32;
  private static final int FILES_PER_MERGE = 100;

  private final Path folder = Files.createTempDirectory("ripplegraph-sort");

  /** An export that is stopped must not leave its rows behind in their first order. */
  private final Thread onExit = new Thread(() -> FileUtils.deleteQuietly(folder.toFile()));

  private final Directory files = new NIOFSDirectory(folder);
  private final IndexOutput unsorted = files.createOutput("rows", IOContext.DEFAULT);
  private final OfflineSorter.ByteSequencesWriter writer =
      new OfflineSorter.ByteSequencesWriter(unsorted);
  private final ByteBuffersDataOutput packed = ByteBuffersDataOutput.newResettableInstance();
  private List<String> names = List.of();

  SortedRows() throws IOException {
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  @Override
  public void columns(List<String> columns) {
    names = columns;
  }

  @Override
  public void row(List<@Nullable Object> values) {
    try {
      packed.reset();
      for (Object value : values) {
        pack(value);
      }
      writer.write(packed.toArrayCopy());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write a temporary file in " + folder.getParent(), e);
    }
  }

  /** Must follow the last row. */
  void passTo(Graph.Rows rows) throws IOException {
    CodecUtil.writeFooter(unsorted);
    writer.close();
    String sorted =
        new OfflineSorter(
                files,
                "sorted",
                OfflineSorter.DEFAULT_COMPARATOR,
                OfflineSorter.BufferSize.megabytes(BUFFER_MEGABYTES),
                FILES_PER_MERGE,
                /* valueLength= */ -1,
                /* exec= */ null,
                /* maxPartitionsInRAM= */ 1)
            .sort(unsorted.getName());
    files.deleteFile(unsorted.getName());
    rows.columns(names);
    try (OfflineSorter.ByteSequencesReader reader =
        new OfflineSorter.ByteSequencesReader(
            files.openChecksumInput(sorted, IOContext.READONCE), sorted)) {
      for (BytesRef row = reader.next(); row != null; row = reader.next()) {
        ByteArrayDataInput cells = new ByteArrayDataInput(row.bytes, row.offset, row.length);
        List<@Nullable Object> values = new ArrayList<>(names.size());
        while (!cells.eof()) {
          values.add(unpack(cells));
        }
        rows.row(values);
      }
    }
  }

  private void pack(@Nullable Object value) throws IOException {
    if (value == null) {
      packed.writeByte((byte) '-');
    } else if (value instanceof String text) {
      packed.writeByte((byte) 's');
      packed.writeString(text);
    } else if (value instanceof Long whole) {
      packed.writeByte((byte) 'l');
      packed.writeZLong(whole);
    } else if (value instanceof Double number) {
      packed.writeByte((byte) 'd');
      packed.writeLong(Double.doubleToLongBits(number));
    } else if (value instanceof Boolean flag) {
      packed.writeByte((byte) (flag ? 'y' : 'n'));
    } else if (value instanceof ZonedDateTime time) {
      packed.writeByte((byte) 't');
      packed.writeZLong(time.toEpochSecond());
      packed.writeVInt(time.getNano());
      packed.writeString(time.getZone().getId());
    } else {
      packed.writeByte((byte) 'j');
      packed.writeString(JsonText.of(value));
    }
  }

  private static @Nullable Object unpack(ByteArrayDataInput cells) throws IOException {
    return switch (cells.readByte()) {
      case 's' -> cells.readString();
      case 'l' -> cells.readZLong();
      case 'd' -> Double.longBitsToDouble(cells.readLong());
      case 'y' -> true;
      case 'n' -> false;
      case 't' ->
          Instant.ofEpochSecond(cells.readZLong(), cells.readVInt())
              .atZone(ZoneId.of(cells.readString()));
      case 'j' -> JsonText.readOrText(cells.readString());
      default -> null;
    };
  }

  @Override
  public void close() throws IOException {
    try (files) {
      writer.close();
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
  }
}
