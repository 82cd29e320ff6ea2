package org.ripplegraph.input.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;

/** A data frame of R's: its column names, then its rows. A list is one cell of JSON. */
final class FrameRows implements Rows {
  private static final Map<String, Integer> SECONDS =
      Map.of("mins", 60, "hours", 3600, "days", 86_400, "weeks", 604_800);

  private final List<String> names = new ArrayList<>();
  private final List<RObject> columns = new ArrayList<>();
  private final int rows;
  private long line;

  /** How many more values the row may have. */
  private int room;

  FrameRows(RObject frame) {
    if (!frame.is("data.frame")) {
      throw new NotTweets("an R object other than a data frame");
    }
    rows = rows(frame);
    for (int i = 0; i < Math.min(frame.length(), DelimitedRows.MAX_CELLS + 1); i++) {
      names.add(name(frame, i));
      columns.add(frame.part(i));
    }
    // Since version 1, rtweet keeps each tweet's author in a second frame.
    if (rows > 0 && rows(frame.attribute("users")) == rows && !names.contains("user")) {
      names.add("user");
      columns.add(frame.attribute("users"));
    }
  }

  private static int rows(RObject column) {
    return column.is("data.frame") ? rows(column.part(0)) : column.length();
  }

  private static String name(RObject list, int index) {
    return list.attribute("names").get(index) instanceof String name ? name : "";
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public @Nullable List<String> next() {
    long row = line++ - 1;
    room = ReadOptions.MAX_RECORD / 16;
    return row < 0
        ? names
        : row < rows ? Cells.of(columns.size(), i -> value(columns.get(i), (int) row)) : null;
  }

  private @Nullable Object value(RObject vector, int index) {
    Object value = vector.get(index);
    if (--room < 0 || Lines.TOO_LONG.equals(value)) {
      throw new BadRecord(Messages.TOO_LONG);
    } else if (vector.is("data.frame")) {
      return fields(vector, i -> value(vector.part(i), index));
    } else if (value instanceof RObject inner) {
      return whole(inner);
    } else if (value instanceof Integer level && vector.is("factor")) {
      return vector.attribute("levels").get(level - 1L) instanceof String name ? name : null;
    }
    return value instanceof Number number ? number(vector, number) : value;
  }

  /** What one cell of a column of lists holds. */
  private @Nullable Object whole(RObject inner) {
    boolean frame = inner.is("data.frame");
    if (!frame && inner.attribute("names").length() > 0) {
      return fields(inner, i -> value(inner, i));
    }
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < rows(inner); i++) {
      Optional.ofNullable(value(inner, i)).ifPresent(values::add);
    }
    return values.isEmpty() ? null : rows(inner) == 1 && !frame ? values.get(0) : values;
  }

  /** Null if all are NA, as for the original of a tweet that is no retweet. */
  private static @Nullable Object fields(RObject list, IntFunction<@Nullable Object> values) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < list.length(); i++) {
      Object value = values.apply(i);
      if (value != null) {
        fields.put(name(list, i), value);
      }
    }
    return fields.isEmpty() ? null : fields;
  }

  private static @Nullable Object number(RObject vector, Number number) {
    double real = number.doubleValue();
    if (vector.is("integer64")) {
      long bits = Double.doubleToRawLongBits(real);
      return bits == Long.MIN_VALUE ? null : bits;
    } else if (vector.is("POSIXct") && Math.abs(real) < 1e11) {
      return Instant.EPOCH.plus(Math.round(real * 1e6), ChronoUnit.MICROS).toString();
    } else if (vector.is("Date") && Math.abs(real) < 1e6) {
      return LocalDate.ofEpochDay((long) Math.floor(real)).toString();
    }
    int unit =
        vector.attribute("units").get(0) instanceof String name ? SECONDS.getOrDefault(name, 1) : 1;
    return Cells.inexact(Double.toString(real * unit));
  }
}
