package org.ripplegraph.input.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Sources;

/**
 * A table that a flag names, such as a lexicon. Any other file, and any bad row, is an error.
 *
 * @param wanted what to tell someone who gave another file
 * @param unnamed as for {@link Table#open}
 */
public record TableKind(
    String wanted, Predicate<Header> isHeader, UnaryOperator<List<String>> unnamed) {
  /** {@code reader} takes each file's header, and then its rows. */
  public void read(Path path, ReadOptions options, Function<Header, Consumer<Row>> reader) {
    Sources.visitAll(
        path,
        options,
        source -> {
          try {
            Table table = Table.open(source, options, isHeader, unnamed);
            table.forEachOrStop(reader.apply(table.header()));
          } catch (NotTweets e) {
            throw e.instead(source.name(), wanted);
          }
        });
  }
}
