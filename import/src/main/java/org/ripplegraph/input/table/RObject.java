package org.ripplegraph.input.table;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A vector or a list of R's.
 *
 * @param elements gives a Boolean, Integer, Double, String or RObject; null for NA
 */
record RObject(
    int length, IntFunction<@Nullable Object> elements, Map<String, RObject> attributes) {
  static final RObject NULL = of(List.of());

  static RObject of(List<? extends @Nullable Object> values) {
    return new RObject(values.size(), values::get, Map.of());
  }

  RObject with(Map<String, RObject> others) {
    return others.isEmpty() ? this : new RObject(length, elements, others);
  }

  @Nullable Object get(long index) {
    return index >= 0 && index < length ? elements.apply((int) index) : null;
  }

  RObject part(int index) {
    return get(index) instanceof RObject part ? part : NULL;
  }

  RObject attribute(String name) {
    return attributes.getOrDefault(name, NULL);
  }

  boolean is(String kind) {
    RObject classes = attribute("class");
    return IntStream.range(0, Math.min(classes.length, 20))
        .anyMatch(i -> kind.equals(classes.get(i)));
  }
}
