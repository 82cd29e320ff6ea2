package org.ripplegraph.input.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  /** What a spreadsheet shows for a failed formula, as a text that starts with = or @ is. */
  private static final Set<String> ERRORS =
      Set.of("#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#SPILL!", "#ERROR!");

  /** How R writes a character that its locale lacks. */
  private static final Pattern R_ESCAPE =
      Pattern.compile("<U\\+(\\p{XDigit}{4}|000\\p{XDigit}{5})>");

  private final List<String> cells;
  private final long line;
  private final Spellings spellings;

  public Row(List<String> cells, long line, Spellings spellings) {
    this.cells = cells;
    this.line = line;
    this.spellings = spellings;
  }

  /** The cells as written. */
  public List<String> cells() {
    return cells;
  }

  /** The trimmed cell in one place; null if it has no value. */
  public @Nullable String at(int place) {
    return place < cells.size() ? value(cells.get(place)) : null;
  }

  /** A cell, trimmed; null if it has no value. */
  public static @Nullable String value(String written) {
    String cell = trim(written);
    return isMissing(cell) ? null : cell;
  }

  static boolean isBlank(List<String> cells) {
    for (String cell : cells) {
      if (!trim(cell).isEmpty()) {
        return false;
      }
    }
    return true;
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

  public static String withoutEscapes(String cell) {
    return cell.contains("<U+")
        ? R_ESCAPE
            .matcher(cell)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : cell;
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
    return isMissing(value) || (value.startsWith("#") && ERRORS.contains(value)) ? null : value;
  }

  public @Nullable String id(Header.Column column) {
    String text = writtenId(column);
    return text == null ? null : IdText.require(text, column.name());
  }

  /** An id that may have been rounded. */
  public @Nullable String writtenId(Header.Column column) {
    String text = IdText.unlisted(raw(column));
    if (text.startsWith("#") && ERRORS.contains(text)) {
      throw new BadRecord(column.name() + " holds the spreadsheet error " + text);
    }
    return isMissing(text) ? null : text;
  }

  /** A count, or {@link Profile#UNKNOWN}. */
  public long count(Header.Column column) {
    String text = text(column);
    return text == null || Numbers.isErrorCell(text)
        ? Profile.UNKNOWN
        : Numbers.count(text, column.name(), spellings.semicolons);
  }

  /** A date or a number of seconds; {@link Times#UNKNOWN} if there is none. */
  public long time(Header.Column column) {
    String text = text(column);
    return text == null ? Times.UNKNOWN : spellings.time(text, column);
  }

  /** The same, where a second column may have the time of day. */
  public long time(Header.Column day, Header.Column timeOfDay) {
    String clock = timeOfDay.present() ? text(timeOfDay) : null;
    String date = clock == null ? null : text(day);
    return clock == null || date == null
        ? time(day)
        : spellings.time(Dates.joined(date, clock), day);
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
