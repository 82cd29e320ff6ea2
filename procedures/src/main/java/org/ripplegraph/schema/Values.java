package org.ripplegraph.schema;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;

/** Unknown values are absent properties. This converts both ways. */
public final class Values {
  private Values() {}

  public static @Nullable Long count(long value) {
    return value == Profile.UNKNOWN ? null : value;
  }

  public static long toCount(@Nullable Object value) {
    return value instanceof Number n ? n.longValue() : Profile.UNKNOWN;
  }

  public static @Nullable ZonedDateTime time(long value) {
    return value == Times.UNKNOWN ? null : Times.toDateTime(value);
  }

  /** Reads a datetime or, for graphs that were made by hand, seconds. */
  public static long toTime(@Nullable Object value) {
    if (value instanceof ZonedDateTime time) {
      return Times.of(time.toInstant());
    }
    if (value instanceof LocalDateTime time) {
      return Times.of(time.toInstant(ZoneOffset.UTC));
    }
    return value instanceof Number n
        ? new BigDecimal(n.toString()).movePointRight(9).longValue()
        : Times.UNKNOWN;
  }

  public static @Nullable String toText(@Nullable Object value) {
    return value == null ? null : value.toString();
  }

  public static long @Nullable [] toLongs(@Nullable Object value) {
    return value instanceof long[] longs ? longs : null;
  }

  /** Neo4j stores a list as an array of its items' type. */
  public static @Nullable Object storable(@Nullable Object value) {
    // To find that a value lacks an interface is slow, so the usual classes come first.
    if (value instanceof String
        || value instanceof Number
        || value instanceof ZonedDateTime
        || value instanceof Boolean
        || !(value instanceof List<?> list)) {
      return value;
    } else if (list.isEmpty() || list.get(0) instanceof String) {
      return list.toArray(String[]::new);
    }
    Stream<Number> numbers = list.stream().map(Number.class::cast);
    return list.get(0) instanceof Long
        ? numbers.mapToLong(Number::longValue).toArray()
        : numbers.mapToDouble(Number::doubleValue).toArray();
  }

  /** A sink that puts the values that are known into {@code map}. */
  public static BiConsumer<String, @Nullable Object> into(Map<String, Object> map) {
    return (key, value) -> {
      if (value != null) {
        map.put(key, value);
      }
    };
  }
}
