package org.ripplegraph.cypher;

import java.util.List;
import java.util.stream.Stream;

/**
 * A named query's parameter. Its default gives its type.
 *
 * @param choices the values allowed; empty for any
 */
public record Parameter(
    String name, Object defaultValue, List<String> choices, String description) {
  /** Reads a value as a person types it. Throws {@link IllegalArgumentException}. */
  Object parse(String text) {
    if (!choices.isEmpty() && !choices.contains(text)) {
      throw wrong(text, "one of " + String.join(", ", choices));
    }
    if (defaultValue instanceof Long) {
      if (!text.matches("\\d{1,18}")) {
        throw wrong(text, "a whole number");
      }
      return Long.parseLong(text);
    }
    if (defaultValue instanceof Double) {
      if (!text.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
        throw wrong(text, "a number");
      }
      return Double.parseDouble(text);
    }
    return defaultValue instanceof List
        ? Stream.of(text.split("[,\\s\\[\\]\"']+", -1)).filter(part -> !part.isEmpty()).toList()
        : text;
  }

  private IllegalArgumentException wrong(String text, String expected) {
    return new IllegalArgumentException(
        "The parameter " + name + " must be " + expected + ", not '" + text + "'.");
  }
}
