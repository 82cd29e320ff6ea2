package org.ripplegraph.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.time.DateTimeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;

/**
 * A Parquet file: its column names, then its rows. A struct or a list is one cell of JSON. Folders
 * named {@code column=value} above it are columns too.
 */
final class ParquetRows implements Rows {
  private static final Pattern PARTITION = Pattern.compile("([^/\\\\!=]+)=([^/\\\\!]*)");

  private final ParquetFileReader file;
  private final Map<String, Integer> durations;
  private final Map<String, String> partitions = new LinkedHashMap<>();
  private int group = -1;
  private final MessageType schema;
  private @Nullable RecordReader<Group> rows;
  private long leftInGroup;
  private long lost;
  private long line;

  ParquetRows(FileChannel channel, String folder) throws IOException {
    try {
      file =
          ParquetFileReader.open(
              new Channel(channel),
              ParquetReadOptions.builder(new PlainParquetConfiguration())
                  .withCodecFactory(new ParquetCodecs())
                  .usePageChecksumVerification()
                  .build());
      schema = file.getFileMetaData().getSchema();
      durations =
          Durations.in(file.getFileMetaData().getKeyValueMetaData(), schema.getFieldCount());
    } catch (RuntimeException e) {
      throw new IOException("not a whole Parquet file", e);
    }
    PARTITION
        .matcher(folder)
        .results()
        .filter(step -> !schema.containsField(step.group(1)))
        .forEach(step -> partitions.put(step.group(1), unescaped(step.group(2))));
  }

  private static String unescaped(String value) {
    try {
      return value.equals("__HIVE_DEFAULT_PARTITION__")
          ? ""
          : URLDecoder.decode(value.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return value;
    }
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public @Nullable List<String> next() {
    line += 1 + lost;
    lost = 0;
    if (line == 1) {
      return Stream.concat(
              schema.getFields().stream().map(Type::getName), partitions.keySet().stream())
          .toList();
    }
    Group row = nextRow();
    if (row == null) {
      return null;
    }
    try {
      List<String> cells = Cells.of(schema.getFieldCount(), column -> value(row, column));
      cells.addAll(partitions.values());
      return cells;
    } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
      throw new BadRecord("a cell holds a value that its type cannot have");
    }
  }

  /** A group is packed as one, so damage costs the rest of it, and no other. */
  private @Nullable Group nextRow() {
    try {
      while (leftInGroup <= 0) {
        if (++group >= file.getRowGroups().size()) {
          return null;
        }
        BlockMetaData block = file.getRowGroups().get(group);
        leftInGroup = block.getRowCount();
        if (leftInGroup > 0) {
          ParquetCodecs.requireRoom("a group of rows", block.getCompressedSize(), 2);
          rows =
              new ColumnIOFactory()
                  .getColumnIO(schema)
                  .getRecordReader(file.readRowGroup(group), new GroupRecordConverter(schema));
        }
      }
      Group row = requireNonNull(rows).read();
      leftInGroup--;
      return row;
    } catch (IOException | RuntimeException e) {
      lost = leftInGroup - 1;
      leftInGroup = 0;
      throw new BadRecord(
          (lost > 0 ? "this row and the next " + lost : "this row")
              + " cannot be read: "
              + ExceptionUtils.getRootCause(e).getMessage());
    }
  }

  private @Nullable Object value(Group row, int column) {
    Object value = ParquetValues.field(row, column);
    Integer decimals = durations.get(schema.getFieldName(column));
    return decimals != null && value instanceof Long ticks
        ? ParquetValues.decimal(BigInteger.valueOf(ticks), decimals)
        : value;
  }

  /** The channel stays open, as its owner closes it. */
  private record Channel(FileChannel channel) implements InputFile {
    @Override
    public long getLength() throws IOException {
      return channel.size();
    }

    @Override
    public SeekableInputStream newStream() {
      return new DelegatingSeekableInputStream(
          CloseShieldInputStream.wrap(Channels.newInputStream(channel))) {
        @Override
        public long getPos() throws IOException {
          return channel.position();
        }

        @Override
        public void seek(long position) throws IOException {
          channel.position(position);
        }
      };
    }
  }
}
