package org.ripplegraph.cypher;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One row of a result. */
public record Row(List<String> columns, List<@Nullable Object> values) {
  public @Nullable Object get(String column) {
    return values.get(columns.indexOf(column));
  }

  public String text(String column) {
    return requireNonNull(get(column), column).toString();
  }

  public @Nullable String optionalText(String column) {
    return get(column) instanceof String text ? text : null;
  }

  public long whole(String column, long fallback) {
    return get(column) instanceof Number n ? n.longValue() : fallback;
  }

  /** NaN where there is none. */
  public double number(String column) {
    return get(column) instanceof Number n ? n.doubleValue() : Double.NaN;
  }

  /** A column that holds a list of numbers. */
  public double[] numbers(String column) {
    return ((List<?>) requireNonNull(get(column), column))
        .stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray();
  }

  public boolean is(String column) {
    return Boolean.TRUE.equals(get(column));
  }

  /** A column that holds a node or a map, without its nulls. */
  public Map<String, Object> map(String column) {
    Map<String, Object> copy = new TreeMap<>();
    if (get(column) instanceof Map<?, ?> map) {
      map.forEach(
          (key, value) -> {
            if (value != null) {
              copy.put(key.toString(), value);
            }
          });
    }
    return copy;
  }

  public Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      map.put(columns.get(i), values.get(i));
    }
    return map;
  }
}
