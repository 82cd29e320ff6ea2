package org.ripplegraph.core.settings;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Typed access to a map of keys. A wrong key gets a suggestion, a wrong value its range. */
public final class Config {
  private final Map<String, ?> values;

  public Config(Map<String, ?> values, Collection<String> allowed) {
    for (String key : values.keySet()) {
      if (!allowed.contains(key)) {
        throw new InvalidSetting(Spelling.unknown("key", key, allowed));
      }
    }
    this.values = values;
  }

  public boolean has(String key) {
    return values.get(key) != null;
  }

  public double number(String key, double fallback, double min, double max) {
    Object value = values.get(key);
    if (value == null) {
      return fallback;
    }
    if (value instanceof Number n && n.doubleValue() >= min && n.doubleValue() <= max) {
      return n.doubleValue();
    }
    throw wrong(key, "a number from " + plain(min) + " to " + plain(max));
  }

  /** A list as long as {@code fallback}. Neo4j gives one that it has stored as an array. */
  public List<Double> numbers(String key, List<Double> fallback, double min, double max) {
    Object value = values.get(key);
    if (value == null) {
      return fallback;
    }
    if ((value instanceof double[] array ? Arrays.stream(array).boxed().toList() : value)
            instanceof List<?> list
        && list.size() == fallback.size()
        && list.stream()
            .allMatch(
                item ->
                    item instanceof Number n && n.doubleValue() >= min && n.doubleValue() <= max)) {
      return list.stream().map(item -> ((Number) item).doubleValue()).toList();
    }
    throw wrong(
        key, "a list of " + fallback.size() + " numbers from " + plain(min) + " to " + plain(max));
  }

  public long whole(String key, long fallback, long min, long max) {
    Object value = values.get(key);
    if (value == null) {
      return fallback;
    }
    if (value instanceof Number n
        && n.doubleValue() == Math.rint(n.doubleValue())
        && n.longValue() >= min
        && n.longValue() <= max) {
      return n.longValue();
    }
    throw wrong(key, "a whole number from " + min + " to " + max);
  }

  public long seed() {
    return whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  public boolean flag(String key, boolean fallback) {
    Object value = values.get(key);
    if (value == null) {
      return fallback;
    }
    if (value instanceof Boolean b) {
      return b;
    }
    throw wrong(key, "true or false");
  }

  /**
   * Null if it is absent or blank. An id may be given as a whole number, and a time as one of
   * Cypher's.
   */
  public @Nullable String text(String key) {
    Object value = values.get(key);
    if (value != null
        && !(value instanceof String || value instanceof Long || value instanceof Temporal)) {
      throw wrong(key, "a text");
    }
    return value == null || value.toString().isBlank() ? null : value.toString().strip();
  }

  public String choice(String key, String fallback, List<String> choices) {
    Object value = values.get(key);
    if (value == null) {
      return fallback;
    }
    if (value instanceof String s && choices.contains(s)) {
      return s;
    }
    throw wrong(key, "one of " + String.join(", ", choices));
  }

  private InvalidSetting wrong(String key, String expected) {
    return new InvalidSetting(key + " must be " + expected + ", not '" + values.get(key) + "'.");
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
