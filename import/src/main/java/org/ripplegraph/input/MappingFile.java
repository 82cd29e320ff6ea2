package org.ripplegraph.input;

import static java.util.Objects.requireNonNullElse;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.Spelling;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.ReadOptions;

/** What {@code inspect} saves, and {@code --mapping} applies: each table's roles and columns. */
public record MappingFile(
    List<Map<String, String>> tables, @Nullable String dateOrder, @Nullable String timeZone)
    implements Serializable {
  public static final MappingFile NONE = new MappingFile(List.of(), null, null);

  private static final Set<String> KEYS = Set.of("tables", "columns", "dateOrder", "timeZone");

  public static MappingFile read(Path file) {
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new Problem(file + ": no such file.");
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      Map<String, Object> all = JsonText.readObject(in.readNBytes(ReadOptions.MAX_RECORD));
      for (String key : all.keySet()) {
        if (!KEYS.contains(key)) {
          throw new Problem(Spelling.unknown("key", key, List.copyOf(new TreeSet<>(KEYS))));
        }
      }
      List<?> tables = all.get("tables") instanceof List<?> list ? list : List.of(all);
      String order = text(all.get("dateOrder"));
      if (order != null && !order.matches("dmy|mdy")) {
        throw new Problem("dateOrder must be dmy or mdy.");
      }
      String zone = text(all.get("timeZone"));
      return new MappingFile(
          tables.stream().map(MappingFile::columns).toList(),
          order,
          zone == null ? null : ReadOptions.zone(zone).getId());
    } catch (IOException | Problem e) {
      throw new Problem(file + " is not a mapping: " + e.getMessage(), e);
    }
  }

  private static @Nullable String text(@Nullable Object value) {
    return value == null ? null : value.toString();
  }

  private static Map<String, String> columns(Object table) {
    if (!(table instanceof Map<?, ?> fields
        && fields.get("columns") instanceof Map<?, ?> columns)) {
      throw new Problem("a table needs \"columns\", as in {\"tweet_id\": \"ID\"}.");
    }
    Map<String, String> named = new LinkedHashMap<>();
    columns.forEach(
        (ours, theirs) ->
            named.put(
                Field.named(String.valueOf(ours)).key(), requireNonNullElse(text(theirs), "")));
    return named;
  }

  /** With a line for each column, to be corrected by hand. */
  public String json() {
    StringJoiner all = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
    Optional.ofNullable(dateOrder)
        .ifPresent(order -> all.add("\"dateOrder\": " + JsonText.of(order)));
    Optional.ofNullable(timeZone).ifPresent(zone -> all.add("\"timeZone\": " + JsonText.of(zone)));
    StringJoiner each = new StringJoiner(",", "\"tables\": [", "\n  ]");
    for (Map<String, String> table : tables) {
      StringJoiner columns =
          new StringJoiner(",\n      ", "\n    {\"columns\": {\n      ", "\n    }}");
      table.forEach((ours, theirs) -> columns.add(JsonText.of(ours) + ": " + JsonText.of(theirs)));
      each.add(columns.toString());
    }
    return all.add(each.toString()).toString();
  }

  /** Reading options, in which the flags overrule this file. */
  public ReadOptions options(
      Map<String, String> columns,
      @Nullable Charset encoding,
      @Nullable String order,
      @Nullable String zone) {
    String chosenOrder = order != null ? order : dateOrder;
    return new ReadOptions(
        columns,
        tables,
        encoding,
        chosenOrder == null ? null : chosenOrder.equalsIgnoreCase("dmy"),
        zone != null ? ReadOptions.zone(zone).getId() : timeZone,
        Set.of(),
        warning -> {});
  }
}
