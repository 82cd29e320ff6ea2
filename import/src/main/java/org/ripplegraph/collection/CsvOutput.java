package org.ripplegraph.collection;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.value.FormulaGuard;

/**
 * Writes CSV in which text stays text: what a spreadsheet would run as a formula gets a leading
 * apostrophe.
 */
public final class CsvOutput implements Closeable, Flushable {
  private final CsvWriter csv;

  public CsvOutput(Writer out, List<String> header) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    row(header);
  }

  /** Writes numbers as they are, and null as an empty cell. */
  public void row(List<? extends @Nullable Object> values) {
    CsvWriter.CsvWriterRecord record = csv.writeRecord();
    for (Object value : values) {
      record.writeField(
          value == null
              ? ""
              : value instanceof Number ? value.toString() : FormulaGuard.add(value.toString()));
    }
    record.endRecord();
  }

  @Override
  public void flush() throws IOException {
    csv.flush();
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
