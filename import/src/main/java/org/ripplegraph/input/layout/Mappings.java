package org.ripplegraph.input.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.table.Header;

/** The tables of a mapping file, of which each file takes the one that fits it best. */
final class Mappings {
  private static final List<Field> NEEDED =
      List.of(Field.TWEET_ID, Field.TIME, Field.USER_ID, Field.SCREEN_NAME);

  private final List<Map<String, String>> tables;
  private boolean used;

  Mappings(List<Map<String, String>> tables) {
    this.tables = tables;
  }

  Stream<String> names() {
    return tables.stream().flatMap(table -> table.values().stream());
  }

  /** A mapping is complete, so what it leaves out has no column. {@code asked} overrules it. */
  Map<String, String> with(Map<String, String> asked, Header header, Audit audit) {
    Predicate<String> present = name -> name.isEmpty() || header.hasAll(Header.normal(name));
    Map<String, String> best =
        tables.stream()
            .filter(
                table ->
                    NEEDED.stream()
                        .map(field -> table.getOrDefault(field.key(), ""))
                        .allMatch(present))
            .max(
                Comparator.comparingInt(
                    table ->
                        table.values().stream()
                            .mapToInt(name -> present.test(name) ? 2 : -1)
                            .sum()))
            .orElse(null);
    if (best == null) {
      return asked;
    }
    used = true;
    best.values().stream()
        .filter(present.negate())
        .forEach(
            name ->
                audit.doubt(
                    "the mapping names " + BadRecord.quote(name) + ", which its first rows lack"));
    Map<String, String> all = new HashMap<>();
    Stream.of(Field.values()).forEach(field -> all.put(field.key(), ""));
    all.putAll(best);
    asked.forEach((ours, theirs) -> all.put(Field.named(ours).key(), theirs));
    return all;
  }

  void requireUsed() {
    if (!used && !tables.isEmpty()) {
      throw new Problem("No table has the columns that --mapping names.");
    }
  }
}
