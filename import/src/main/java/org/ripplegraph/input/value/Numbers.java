package org.ripplegraph.input.value;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.record.BadRecord;

/** Numbers with decimal commas, thousands separators or exponents. */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d{1,40}\\.?\\d{0,400}|\\.\\d{1,400})(?:[eE][+-]?\\d{1,3})?");
  private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:,\\d{3})+(?:\\.\\d+)?");
  private static final Pattern DOT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:\\.\\d{3})+(?:,\\d+)?");
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[ '’\\u00a0\\u202f]\\d{3})+(?:[.,]\\d+)?");

  /** As #DIV/0!, in any language; a column too narrow for its number; LibreOffice's Err:502. */
  private static final Pattern ERROR_CELL = Pattern.compile("#[^\\p{Ll}\\s]*|Err:\\d{3}");

  private Numbers() {}

  /** Whether a spreadsheet left an error where a number should be. */
  public static boolean isErrorCell(String text) {
    return (text.startsWith("#") || text.startsWith("E")) && ERROR_CELL.matcher(text).matches();
  }

  /** The text with other scripts' digits, and full-width marks, as those of ASCII. */
  public static String ascii(String text) {
    char[] plain = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 127 && (Character.isDigit(c) || (c >= '！' && c <= '～'))) {
        plain = plain == null ? text.toCharArray() : plain;
        plain[i] = (char) (Character.isDigit(c) ? '0' + Character.digit(c, 10) : c - '！' + '!');
      }
    }
    return plain == null ? text : new String(plain);
  }

  /** A number as a program prints it: a Long, a BigDecimal, or null if it is none. */
  public static @Nullable Object literal(String text) {
    BigDecimal number = small(text);
    return number != null && number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE
        ? (Object) number.longValue()
        : number;
  }

  /**
   * The number, or null if the text is none.
   *
   * @param semicolons whether the table is of the kind whose decimal mark is usually a comma
   */
  public static @Nullable BigDecimal parse(String text, boolean semicolons) {
    if (text.length() > 450) {
      return null;
    }
    if (text.length() < 19 && Ids.isNumeric(text)) {
      return BigDecimal.valueOf(Long.parseLong(text));
    }
    if (ONE_GROUP.matcher(text).matches()) {
      if (text.contains(",") != semicolons) {
        throw BadRecord.ambiguous(
            BadRecord.quote(text)
                + " could have a thousands separator or a decimal mark; save numbers without"
                + " separators");
      }
      return small(text);
    }
    if (COMMA_GROUPS.matcher(text).matches()) {
      return small(text.replace(",", ""));
    }
    if (DOT_GROUPS.matcher(text).matches()) {
      return small(text.replace(".", ""));
    }
    return small(SPACE_GROUPS.matcher(text).matches() ? text.replaceAll("[^-\\d.,]", "") : text);
  }

  /** A number too small for thousands, such as a score, so that any comma is the decimal mark. */
  public static @Nullable BigDecimal small(String text) {
    String dotted = text.replace(',', '.').replace('−', '-');
    return PLAIN.matcher(dotted).matches() ? new BigDecimal(dotted) : null;
  }

  /**
   * A count. As it is whole, a mark before three digits separates thousands, unless they are all 0.
   */
  public static long count(String written, String field, boolean semicolons) {
    String text = ascii(written);
    boolean grouped = text.length() > 4 && text.length() < 9 && ONE_GROUP.matcher(text).matches();
    boolean usualMark = text.contains(".") == semicolons;
    if (grouped && !usualMark) {
      throw BadRecord.ambiguous(
          field
              + " "
              + BadRecord.quote(text)
              + " could have a thousands separator or a decimal mark; save counts without either");
    }
    BigDecimal number = parse(grouped ? text.replaceAll("[.,]", "") : text, semicolons);
    if (number == null
        || number.signum() < 0
        || (number.scale() > 0 && number.stripTrailingZeros().scale() > 0)
        || number.precision() - number.scale() > 18) {
      throw new BadRecord(
          field + " " + BadRecord.quote(text) + " is not a count (a whole number, 0 or more)");
    }
    return number.longValue();
  }
}
