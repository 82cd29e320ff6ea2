package org.ripplegraph.input.value;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.record.BadRecord;

/** Unwraps ids, and refuses those that a floating-point number has damaged. */
public final class IdText {
  /** Far above any platform's, and within what Neo4j can index. */
  public static final int MAX_LENGTH = 1000;

  private static final Pattern WRAPPED =
      Pattern.compile(
          "(?:tag:search\\.twitter\\.com,2005:|object:search\\.twitter\\.com,2005:|id:twitter\\.com:|'|=?\")(\\d+)\"?");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(?:(?:[, '’\\u00a0\\u202f]\\d{3})+|(?:\\.\\d{3}){4,})");

  /** A list of one id or none, as JSON, Python and R print it. */
  private static final Pattern LIST =
      Pattern.compile(
          "(?:\\[|c\\(|list\\()\\s*+u?+(['\"]?)([^\\s,'\"\\[\\](){}=]*+)\\1\\s*+[\\])]|character\\(0\\)");

  private static final Pattern EXPONENT =
      Pattern.compile("\\d[.,]\\d+[eE]\\+?\\d{1,2}|\\d[eE]\\+\\d{1,2}");
  private static final Pattern POINT_ZERO = Pattern.compile("(\\d+)[.,]0{1,2}");

  /** Spreadsheets show, and then save, numbers from here on with six digits. */
  private static final BigDecimal SHOWN_ROUNDED = new BigDecimal("1e11");

  private IdText() {}

  /** The one id in a list, or the empty text for an empty list. Any other text stays. */
  public static String unlisted(String text) {
    Matcher list = text.endsWith("]") || text.endsWith(")") ? LIST.matcher(text) : null;
    return list != null && list.matches() ? requireNonNullElse(list.group(2), "") : text;
  }

  /** The id, or null if it was rounded. */
  public static @Nullable String exact(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new BadRecord("an id is longer than the limit of " + MAX_LENGTH + " characters");
    }
    if (Ids.isNumeric(text)) {
      return text;
    }
    if (text.charAt(0) > 127 && Ids.isNumeric(Numbers.ascii(text))) {
      return Numbers.ascii(text);
    }
    Matcher wrapped = WRAPPED.matcher(text);
    if (wrapped.matches()) {
      return wrapped.group(1);
    }
    if (!Character.isDigit(text.charAt(0))) {
      return FormulaGuard.remove(text);
    }
    if (GROUPED.matcher(text).matches()) {
      return text.replaceAll("\\D", "");
    }
    Matcher pointZero = POINT_ZERO.matcher(text);
    if (pointZero.matches()) {
      return pointZero.group(1).length() <= 15 ? pointZero.group(1) : null;
    }
    if (EXPONENT.matcher(text).matches()) {
      BigDecimal number = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
      return number.compareTo(SHOWN_ROUNDED) < 0 && number.scale() <= 0
          ? number.toPlainString()
          : null;
    }
    return text;
  }

  public static String require(String text, String field) {
    String id = exact(text);
    if (id == null) {
      throw rounded(text, field);
    }
    return id;
  }

  public static BadRecord rounded(String text, String field) {
    return new BadRecord(
        field
            + " "
            + BadRecord.quote(text)
            + " was rounded by a spreadsheet or a floating-point column, so it could be any of"
            + " many; export ids as text");
  }

  /** Drops the x that rtweet puts before ids to keep them from being rounded. */
  public static String withoutX(String id) {
    return id.startsWith("x") && Ids.isNumeric(id.substring(1)) ? id.substring(1) : id;
  }
}
