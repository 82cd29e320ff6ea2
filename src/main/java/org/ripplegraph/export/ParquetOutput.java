package org.ripplegraph.export;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.input.table.ParquetCodecs;
import org.ripplegraph.schema.Values;

/** Rows as Parquet. A column's type goes by its name, so that an empty one has it too. */
final class ParquetOutput implements Graph.Rows, Closeable {
  private static final long ROW_GROUP = 32 << 20;

  private enum Kind {
    WHOLE(
        "optional int64 %s;",
        "followers following statuses favourites listed tweets retweets cascadesStarted size"
            + " unknownFollowers reportedRetweets"),
    NUMBER(
        "optional double %s;",
        "meanCascadeSize influence influencePercentile polarization engagement botness"
            + " parentProbability structuralVirality decay power followerExponent rootWeight"
            + " burstExponent rootFollowerExponent rootAgeExponent rootRateExponent"
            + " networkPolarization expected pValue weight spread coverage"),
    FLAG("optional boolean %s;", "retweet observed includeSelf knownParents linkedByText"),
    TIME("optional int64 %s (TIMESTAMP(MICROS,true));", "createdAt accountCreatedAt"),
    NUMBERS(
        "optional group %s (LIST) { repeated group list { required double element; } }",
        "affinities"),
    TEXTS(
        "optional group %s (LIST) { repeated group list { required binary element (STRING); } }",
        "hashtags links mentions"),
    TEXT("optional binary %s (STRING);", "");

    private final String declaration;
    private final String names;

    Kind(String declaration, String names) {
      this.declaration = declaration;
      this.names = names;
    }

    static Kind of(String column) {
      return Stream.of(values())
          .filter(kind -> List.of(kind.names.split(" ")).contains(column))
          .findFirst()
          .orElse(TEXT);
    }
  }

  private final OutputStream out;
  private List<Kind> kinds = List.of();
  private @Nullable MessageType schema;
  private @Nullable ParquetWriter<Group> writer;

  ParquetOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void columns(List<String> names) {
    kinds = names.stream().map(Kind::of).toList();
    schema =
        MessageTypeParser.parseMessageType(
            names.stream()
                .map(name -> Kind.of(name).declaration.replace("%s", name))
                .collect(Collectors.joining(" ", "message ripplegraph { ", " }")));
    try {
      writer =
          ExampleParquetWriter.builder(new Destination(out))
              .withConf(new PlainParquetConfiguration())
              .withType(schema)
              .withCodecFactory(new ParquetCodecs())
              .withCompressionCodec(ParquetCodecs.WRITTEN)
              .withRowGroupSize(ROW_GROUP)
              .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void row(List<@Nullable Object> values) {
    Group row = new SimpleGroup(requireNonNull(schema));
    for (int column = 0; column < values.size(); column++) {
      Object value = values.get(column);
      if (value != null) {
        add(row, column, value);
      }
    }
    try {
      requireNonNull(writer).write(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(Group row, int column, Object value) {
    switch (kinds.get(column)) {
      case WHOLE -> row.add(column, ((Number) value).longValue());
      case NUMBER -> row.add(column, ((Number) value).doubleValue());
      case FLAG -> row.add(column, (Boolean) value);
      case TIME -> row.add(column, Math.floorDiv(Values.toTime(value), 1000));
      case NUMBERS -> {
        Group list = row.addGroup(column);
        ((List<?>) value)
            .forEach(element -> list.addGroup(0).add(0, ((Number) element).doubleValue()));
      }
      case TEXTS -> {
        Group list = row.addGroup(column);
        ((List<?>) value).forEach(element -> list.addGroup(0).add(0, element.toString()));
      }
      case TEXT -> row.add(column, value.toString());
    }
  }

  @Override
  public void close() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }

  /** Parquet is written from start to end, so any stream will do. It is left open. */
  private record Destination(OutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSize) {
      org.apache.commons.io.output.CountingOutputStream counted =
          new org.apache.commons.io.output.CountingOutputStream(
              new BufferedOutputStream(
                  org.apache.commons.io.output.CloseShieldOutputStream.wrap(out)));
      return new DelegatingPositionOutputStream(counted) {
        @Override
        public long getPos() {
          return counted.getByteCount();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return create(blockSize);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
