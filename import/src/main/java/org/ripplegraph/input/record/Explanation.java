package org.ripplegraph.input.record;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one table's columns were taken for.
 *
 * @param holds "posts", "accounts", or "nothing" for a table that cannot be read
 * @param notes what else was concluded, as sentences
 * @param questions what could not be decided, each with the flags that decide it
 */
public record Explanation(
    String file, String holds, List<Column> columns, List<String> notes, List<String> questions) {
  /** A column, with a few of its values. It has no role if it stays unread. */
  public record Column(String name, List<String> values, List<Role> roles) {}

  /** {@code inferred} is false for a role that the user gave, or a known name. */
  public record Role(Field field, String evidence, boolean inferred) {}

  /** As {@code --column} takes them. */
  public Map<String, String> mapping() {
    Map<Field, String> names = new EnumMap<>(Field.class);
    columns.forEach(column -> column.roles.forEach(role -> names.put(role.field, column.name)));
    Map<String, String> mapping = new LinkedHashMap<>();
    names.forEach((field, name) -> mapping.put(field.key(), name));
    return mapping;
  }

  /** The roles that were inferred, and the notes, in a few sentences. Empty if there are none. */
  public String inferred() {
    List<String> taken =
        columns.stream()
            .flatMap(
                column ->
                    column.roles.stream()
                        .filter(Role::inferred)
                        .map(role -> Map.entry(role.field, BadRecord.quote(column.name))))
            .sorted(Map.Entry.comparingByKey())
            .map(role -> role.getValue() + " for " + role.getKey().meaning)
            .toList();
    return Stream.concat(
            taken.isEmpty() ? Stream.empty() : Stream.of("Took " + Messages.listed(taken) + "."),
            notes.stream())
        .collect(Collectors.joining(" "));
  }
}
