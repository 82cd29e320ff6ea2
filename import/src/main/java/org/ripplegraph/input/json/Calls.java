package org.ripplegraph.input.json;

import java.time.ZoneOffset;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.value.Numbers;

/** The values that R, Python and MongoDB's shell print as calls, such as list(id = "1"). */
final class Calls {
  /** What stands between a pair of brackets. */
  record Arguments(List<@Nullable Object> plain, Map<String, @Nullable Object> named) {
    List<Object> list() {
      return plain.stream().filter(Objects::nonNull).toList();
    }
  }

  /** A vector of R's, which a data frame's rows are cut from: NA keeps its place. */
  private static final class Column extends AbstractList<Object> {
    private final List<@Nullable Object> cells;
    private final List<Object> filled;

    Column(Arguments arguments) {
      cells = arguments.plain;
      filled = arguments.list();
    }

    @Override
    public Object get(int index) {
      return filled.get(index);
    }

    @Override
    public int size() {
      return filled.size();
    }
  }

  private Calls() {}

  static @Nullable Object value(String name, Arguments arguments) {
    return switch (name) {
      case "c" -> new Column(arguments);
      case "list" ->
          arguments.named.isEmpty() ? new Column(arguments) : rowsOrObject(arguments.named);
      case "character", "integer", "numeric", "logical" -> List.of();
      case "datetime.datetime", "datetime" -> time(arguments);
      case "NumberLong", "NumberInt" ->
          arguments.plain.isEmpty()
              ? null
              : Numbers.literal(String.valueOf(arguments.plain.get(0)));
      // ObjectId("…"), Timestamp('…'), array([…]) and structure(…) only wrap their first argument.
      default -> arguments.plain.isEmpty() ? object(arguments.named) : arguments.plain.get(0);
    };
  }

  private static Json object(Map<String, @Nullable Object> fields) {
    Json object = new Json(JsonFields.ALL);
    fields.forEach(object::put);
    return object;
  }

  /** R holds an array of objects as a data frame: columns of one length, at least one of texts. */
  private static Object rowsOrObject(Map<String, @Nullable Object> fields) {
    Set<Integer> lengths =
        fields.values().stream().map(v -> cells(v).size()).collect(Collectors.toSet());
    int rows = lengths.iterator().next();
    if (lengths.size() > 1
        || rows < 2
        || fields.values().stream()
            .noneMatch(v -> cells(v).stream().anyMatch(String.class::isInstance))) {
      return object(fields);
    }
    List<Json> objects = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      Json object = new Json(JsonFields.ALL);
      for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
        object.put(field.getKey(), cells(field.getValue()).get(row));
      }
      objects.add(object);
    }
    return objects;
  }

  private static List<? extends @Nullable Object> cells(@Nullable Object value) {
    return value instanceof Column column
        ? column.cells
        : value instanceof List<?> list ? list : List.of();
  }

  /** A zone that Python prints by its name is UTC in scrapers' times. */
  private static String time(Arguments arguments) {
    Object[] filled = Arrays.copyOf(arguments.list().toArray(), 6);
    Arrays.setAll(filled, i -> filled[i] instanceof Long part ? part : 0L);
    String zone = arguments.named.containsKey("tzinfo") ? "Z" : "";
    if (arguments.named.get("tzinfo") instanceof Json delta) {
      long seconds = (delta.has("days") ? -86_400 : 0) + Math.max(0, delta.count("seconds"));
      zone =
          Math.abs(seconds) <= 18 * 3600 ? ZoneOffset.ofTotalSeconds((int) seconds).getId() : "?";
    }
    return String.format(Locale.ROOT, "%04d-%02d-%02dT%02d:%02d:%02d", filled) + zone;
  }
}
