package org.ripplegraph.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.json.Flat;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.value.Numbers;

/** Typed values, as a table's cells. */
final class Cells {
  private Cells() {}

  /** A list or a map is JSON. Throws {@link BadRecord} if the row is over the limit. */
  static List<String> of(int count, IntFunction<@Nullable Object> values) {
    List<String> cells = new ArrayList<>(count);
    long length = 0;
    for (int i = 0; i < count; i++) {
      Object value = values.apply(i);
      String cell =
          value == null
              ? ""
              : value instanceof List<?> || value instanceof Map<?, ?>
                  ? Flat.json(value)
                  : value.toString();
      length += cell.length();
      if (length > ReadOptions.MAX_RECORD) {
        throw new BadRecord(Messages.TOO_LONG);
      }
      cells.add(cell);
    }
    return cells;
  }

  /**
   * A number beyond what a double holds exactly keeps its exponent, so that it passes for no id.
   */
  static @Nullable Object inexact(String printed) {
    BigDecimal number = Numbers.small(printed);
    if (number == null || number.abs().doubleValue() >= 1e15) {
      return number;
    }
    return new BigDecimal(number.stripTrailingZeros().toPlainString());
  }

  /** Bytes that are not text are spelled out, so that different ones stay different. */
  static String text(byte[] bytes) {
    if (bytes.length > ReadOptions.MAX_RECORD) {
      throw new BadRecord(Messages.TOO_LONG);
    }
    String text = new String(bytes, UTF_8);
    return text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)
        ? text
        : HexFormat.of().formatHex(bytes);
  }
}
