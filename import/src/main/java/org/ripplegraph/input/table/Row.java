package org.ripplegraph.input.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.value.Dates;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.Numbers;

/** One row. A cell that is blank, or says NULL or NA, has no value. */
public final class Row {
  private static final Set<String> MISSING =
      Set.of(
          "NULL", "null", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NaT", "None", "\\N");

  private final List<String> cells;
  private final long line;
  private final boolean semicolons;
  private final Dates dates;

  Row(List<String> cells, long line, boolean semicolons, Dates dates) {
    this.cells = cells;
    this.line = line;
    this.semicolons = semicolons;
    this.dates = dates;
  }

  public long line() {
    return line;
  }

  /** The cell as written, trimmed. Two columns of one name must agree, unless one is empty. */
  public String raw(Header.Column column) {
    String value = "";
    for (int place : column.places()) {
      String cell = place < cells.size() ? trim(cells.get(place)) : "";
      if (isMissing(value) && !cell.isEmpty()) {
        value = cell;
      } else if (!isMissing(cell) && !cell.equals(value)) {
        throw BadRecord.ambiguous(
            "two columns are named '"
                + column.name()
                + "' and hold "
                + BadRecord.quote(value)
                + " and "
                + BadRecord.quote(cell)
                + "; rename or remove one");
      }
    }
    return value;
  }

  static String trim(String cell) {
    String stripped = cell.strip();
    return stripped.startsWith("\u00a0") || stripped.endsWith("\u00a0")
        ? stripped.replaceAll("^\\h++|\\h++$", "")
        : stripped;
  }

  private static boolean isMissing(String cell) {
    return cell.isEmpty() || (cell.length() <= 4 && MISSING.contains(cell));
  }

  public @Nullable String text(Header.Column column) {
    String value = raw(column);
    return isMissing(value) ? null : value;
  }

  public @Nullable String id(Header.Column column) {
    String text = text(column);
    return text == null ? null : IdText.require(text, column.name());
  }

  /** A count, or {@link Profile#UNKNOWN}. */
  public long count(Header.Column column) {
    String text = text(column);
    return text == null ? Profile.UNKNOWN : Numbers.count(text, column.name(), semicolons);
  }

  /** A date or a number of seconds; {@link Times#UNKNOWN} if there is none. */
  public long time(Header.Column column) {
    String text = text(column);
    if (text == null) {
      return Times.UNKNOWN;
    }
    BigDecimal number = Numbers.parse(text, semicolons);
    return number == null ? dates.parse(text) : Dates.fromNumber(number);
  }

  /** For a time that is not worth losing a tweet over. */
  public long timeIfSound(Header.Column column) {
    try {
      return time(column);
    } catch (BadRecord e) {
      return Times.UNKNOWN;
    }
  }
}
