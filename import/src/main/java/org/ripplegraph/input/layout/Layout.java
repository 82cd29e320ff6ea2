package org.ripplegraph.input.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.input.infer.Findings;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.table.Header;

/**
 * One tool's fields, be they a table's columns or the dotted paths in its JSON.
 *
 * @param signature names that together mark the layout
 * @param names {@code ours=theirs} pairs, with {@code |} between a field's spellings; empty for the
 *     usual names
 */
record Layout(String tool, String signature, String names, Set<Trait> traits) {
  /** What sets a layout apart beyond its names. */
  enum Trait {
    /** Its records are profiles, and {@code time} is when one was seen. */
    ACCOUNTS,
    /** It is nested in JSON, so a table of it has to be unwrapped. */
    NESTED,
    /** Its ids have an x before them. */
    PREFIXED_IDS,
    /** Its tool repeats the columns of its own input first, so the last of a name counts. */
    LAST_OF_A_NAME,
    /** An original names itself as what it retweets. */
    SELF_LINKS,
    /** Its workbook has the accounts on a sheet of their own. */
    VERTICES
  }

  Layout(String tool, String signature, String names, Trait... traits) {
    this(tool, signature, names, Set.of(traits));
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  boolean isPlain() {
    return names.isEmpty();
  }

  boolean marks(Header header) {
    return Stream.of(signature.split(" ")).allMatch(header::mentions);
  }

  /** Where each field stands under a header, by its name, the user's word, or the findings. */
  Columns bind(Header header, Map<String, String> asked, Findings findings) {
    Map<Field, Header.Column> columns = new EnumMap<>(Field.class);
    if (isPlain()) {
      // A column that the user gave one meaning must not also keep its usual one.
      // The text alone can say what kind a row is, and be its text too.
      Set<String> taken =
          asked.entrySet().stream()
              .filter(
                  pair -> Field.named(pair.getKey()) != Field.TYPE && !pair.getValue().isEmpty())
              .map(pair -> Header.normal(pair.getValue()))
              .collect(Collectors.toSet());
      for (Field field : Field.values()) {
        Header.Column usual =
            header.find(
                taken.isEmpty()
                    ? field.usualNames()
                    : field.usualNames().stream().filter(name -> !taken.contains(name)).toList());
        columns.put(field, taken.contains(usual.name()) ? Header.Column.ABSENT : usual);
      }
    } else {
      for (String pair : names.strip().split("\\s+", -1)) {
        String[] sides = pair.split("=", -1);
        Header.Column column = header.find(List.of(sides[1].split("\\|")));
        columns.put(Field.named(sides[0]), is(Trait.LAST_OF_A_NAME) ? column.last() : column);
      }
    }
    for (Field field : Field.values()) {
      if (field.isAside() && !isPlain() && !is(Trait.ACCOUNTS)) {
        columns.put(field, header.find(field.usualNames()).last());
      }
    }
    BiConsumer<Field, String> put =
        (field, name) -> {
          Header.Column column = header.find(List.of(Header.normal(name)));
          if (name.isEmpty() || column.present()) {
            columns.put(
                field,
                name.isEmpty()
                    ? Header.Column.ABSENT
                    : is(Trait.LAST_OF_A_NAME) ? column.last() : column);
          }
        };
    asked.forEach((ours, theirs) -> put.accept(Field.named(ours), theirs));
    findings.roles().forEach((field, role) -> put.accept(field, role.column()));
    // "retweets" may as well be the post that is retweeted. Only a cell of entities serves twice.
    Set<String> needed =
        columns.entrySet().stream()
            .filter(found -> !found.getKey().isAside() && found.getKey() != Field.HASHTAGS)
            .map(found -> found.getValue().name())
            .collect(Collectors.toSet());
    columns
        .entrySet()
        .removeIf(
            found ->
                found.getKey().isAside()
                    && !asked.containsKey(found.getKey().key())
                    && (needed.contains(found.getValue().name())
                        || findings.holds() != Findings.Holds.POSTS));
    return new Columns(this, header, columns, asked, findings);
  }
}
