package org.ripplegraph.input.table;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Source;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.input.source.Spool;

/** The ways that a source might be cut into rows. */
final class Splits {
  private static final int SAMPLE = 1 << 18;

  private final Source source;
  private final byte[] head;
  private final InputStream rest;
  private final boolean carriageReturns;

  Splits(Source source) throws IOException {
    this.source = source;
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    InputStream after = source.bytes();
    try {
      if (source.kind() == Source.Kind.WORKBOOK) {
        IOUtils.copyLarge(after, read, 0, Sources.MAX_WORKBOOK);
      } else if (source.kind() == Source.Kind.TABLE
          && IOUtils.copyLarge(after, read, 0, SAMPLE) == SAMPLE
          && read.toString(StandardCharsets.ISO_8859_1).lines().limit(2).count() < 2) {
        // A header that is this long must be seen whole, or be known to be over the limit.
        IOUtils.copyLarge(after, read, 0, ReadOptions.MAX_RECORD);
      }
    } catch (IOException e) {
      // The rows before the damage are still good; it is reported when reading reaches it.
      after = new org.apache.commons.io.input.BrokenInputStream(e);
    }
    head = read.toByteArray();
    rest = after;
    if (head.length == Sources.MAX_WORKBOOK) {
      throw new Problem(
          source.name() + ": the workbook is over the limit of 128 MiB. Save it as CSV.");
    }
    carriageReturns = firstBreakIsLoneReturn();
  }

  private boolean firstBreakIsLoneReturn() {
    int i = 0;
    while (i < head.length && head[i] != '\n' && head[i] != '\r') {
      i++;
    }
    return i + 1 < head.length
        && head[i] == '\r'
        && IntStream.range(i, Math.min(i + 4, head.length)).noneMatch(k -> head[k] == '\n');
  }

  char[] delimiters() {
    return (source.kind() == Source.Kind.TABLE ? ",;\t|" : ",").toCharArray();
  }

  /** The rows of a source that always has its columns' names, which come first; else null. */
  @Nullable Rows named() throws IOException {
    return switch (source.kind()) {
      case PARQUET -> new ParquetRows(((Spool) source.bytes()).file(), source.folder());
      case DATABASE -> new SqliteRows(requireNonNull(source.database()), source.variable());
      case R_DATA -> new FrameRows(RStream.read(source.bytes()));
      default -> null;
    };
  }

  Rows sample(char delimiter) throws IOException {
    return rows(new ByteArrayInputStream(head), delimiter);
  }

  Rows whole(char delimiter) throws IOException {
    return rows(new SequenceInputStream(new ByteArrayInputStream(head), rest), delimiter);
  }

  /** A workbook's other sheet; null if there is none of this name. */
  @Nullable Rows sheet(String name) throws IOException {
    return source.kind() == Source.Kind.WORKBOOK ? SheetRows.named(head, name) : null;
  }

  private Rows rows(InputStream bytes, char delimiter) throws IOException {
    return source.kind() == Source.Kind.WORKBOOK
        ? SheetRows.first(head)
        : new DelimitedRows(new Lines(bytes, carriageReturns), delimiter);
  }
}
