package org.ripplegraph.collection;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.value.FormulaGuard;

/**
 * Rejected records. They wait in a temporary file until it is known that there is a store to keep
 * them in.
 */
public final class Rejects implements AutoCloseable {
  static final String WITHHELD = "a faulty record of something that was removed";
  private static final int SHOWN = 5;
  private static final String HEADER = "file,line,reason\n";

  private final boolean strict;
  private final List<String> first = new ArrayList<>();
  private long count;
  private @Nullable Path waiting;
  private @Nullable CsvOutput rows;

  /** With {@code strict}, the first reject is an error. */
  public Rejects(boolean strict) {
    this.strict = strict;
  }

  void add(String file, long line, String reason) {
    String message = file + (line > 0 ? ", line " + line : "") + ": " + reason;
    stopIfStrict(message);
    if (count++ < SHOWN) {
      first.add(message);
    }
    try {
      if (rows == null) {
        waiting = Files.createTempFile("ripplegraph-rejects", ".csv");
        rows =
            new CsvOutput(
                new OutputStreamWriter(Files.newOutputStream(waiting), UTF_8),
                List.of("file", "line", "reason"));
      }
      rows.row(List.of(file, line, reason));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void stopIfStrict(String message) {
    if (strict) {
      throw new Problem(message + "\nStopped by --strict; nothing was imported.");
    }
  }

  public long count() {
    return count;
  }

  /** The first few, as messages. */
  public List<String> first() {
    return first;
  }

  /** Whether a file is one that {@link #saveAs} wrote. */
  public static boolean isList(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEADER.length()), UTF_8).equals(HEADER);
    }
  }

  /**
   * Copies such a list without the rows of some files, and without anything that could come from
   * what was removed.
   */
  public static void copyWithout(Path list, Predicate<String> files, Removed removed, Writer out)
      throws IOException {
    CsvOutput copy = new CsvOutput(out, List.of("file", "line", "reason"));
    try (de.siegmar.fastcsv.reader.CsvReader<de.siegmar.fastcsv.reader.NamedCsvRecord> rows =
        de.siegmar.fastcsv.reader.CsvReader.builder().ofNamedCsvRecord(list)) {
      rows.stream()
          .filter(row -> !files.test(FormulaGuard.remove(row.getField("file"))))
          .forEach(
              row -> {
                // Whose text a quoted value is cannot be told, so none stays.
                String reason = FormulaGuard.remove(row.getField("reason"));
                copy.row(
                    List.of(
                        row.getField("file"),
                        row.getField("line"),
                        removed.isNamedIn(reason) ? WITHHELD : BadRecord.withoutQuoted(reason)));
              });
    }
    copy.flush();
  }

  /** Adds those that such a list does not have yet. */
  public void addTo(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !isList(file)) {
      saveAs(file);
    } else if (rows != null && waiting != null) {
      rows.flush();
      Set<String> listed = new HashSet<>(Files.readAllLines(file));
      Files.write(
          file,
          Files.readAllLines(waiting).stream().filter(listed::add).toList(),
          StandardOpenOption.APPEND);
    }
  }

  /** Writes them all as CSV of file, line and reason. */
  public void saveAs(Path file) throws IOException {
    if (rows == null || waiting == null) {
      Files.writeString(file, HEADER);
      return;
    }
    rows.flush();
    try (OutputStream out = Files.newOutputStream(file)) {
      Files.copy(waiting, out);
    }
  }

  @Override
  public void close() throws IOException {
    if (rows != null) {
      rows.close();
    }
    if (waiting != null) {
      Files.deleteIfExists(waiting);
    }
  }
}
