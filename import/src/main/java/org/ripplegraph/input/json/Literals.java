package org.ripplegraph.input.json;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.value.Numbers;

/**
 * Reads values as JSON, Python, R and MongoDB's shell print them. All are strings, numbers,
 * brackets and calls, so one parser serves; nothing is evaluated.
 */
public final class Literals {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d_.$+-]+");
  private static final Set<String> NOTHING =
      Set.of("None", "null", "NULL", "nan", "NaN", "NaT", "inf", "Inf", "undefined");
  private static final String ESCAPES = "ntrbfav0";
  private static final String ESCAPED = "\n\t\r\b\f\007\013\0";

  private final String text;
  private final Matcher word;
  private int at;

  private Literals(String text) {
    this.text = text;
    word = WORD.matcher(text);
  }

  /** Gives each value in the text to {@code each}. Throws {@link BadRecord}. */
  public static void parse(String text, Consumer<Object> each) {
    Literals parser = new Literals(text);
    while (parser.next() != 0) {
      each.accept(requireNonNullElse(parser.value(0), "null"));
    }
  }

  /** The one value in a text. */
  public static @Nullable Object parse(String text) {
    Literals parser = new Literals(text);
    Object value = parser.value(0);
    if (isQuotedAgain(text)) {
      // Quotes inside it may not have been escaped.
      boolean whole = parser.next() == 0 && value instanceof String;
      parser = new Literals(whole ? String.valueOf(value) : text.substring(1, text.length() - 1));
      value = parser.value(0);
    }
    if (parser.next() != 0) {
      throw parser.fault();
    }
    return value;
  }

  /** Whether it is an object or a list that was printed, and then saved as JSON's text. */
  private static boolean isQuotedAgain(String text) {
    return (text.startsWith("\"{") && text.endsWith("}\""))
        || (text.startsWith("\"[") && text.endsWith("]\""));
  }

  /** Whether a table's cell begins like an object or a list. */
  public static boolean begins(String cell) {
    return cell.startsWith("{")
        || cell.startsWith("[")
        || cell.startsWith("list(")
        || cell.startsWith("c(")
        || cell.startsWith("structure(")
        || isQuotedAgain(cell);
  }

  /** The next character that is not white space; 0 at the end. */
  private char next() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean takes(char expected) {
    boolean found = next() == expected;
    at += found ? 1 : 0;
    return found;
  }

  private BadRecord fault() {
    return new BadRecord(
        at >= text.length()
            ? "the JSON ends early: the record was cut off"
            : "not valid JSON, Python or R from " + BadRecord.quote(text.substring(at)));
  }

  private @Nullable Object value(int depth) {
    if (depth > JsonFields.MAX_DEPTH) {
      throw new BadRecord(JsonFields.TOO_DEEP);
    }
    if (takes('{')) {
      return object(depth);
    }
    if (takes('[') || takes('(')) {
      return arguments(text.charAt(at - 1) == '[' ? ']' : ')', depth).list();
    }
    if (takes('<')) {
      // Python's way to print what has no literal.
      int end = text.indexOf('>', at);
      at = end < 0 ? text.length() : end + 1;
      return null;
    }
    return isQuote(next()) ? string() : named(depth);
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'' || c == '`';
  }

  private @Nullable Object object(int depth) {
    Json object = new Json(JsonFields.ALL);
    while (!takes('}')) {
      String key = isQuote(next()) || text.startsWith("u'", at) ? string() : word();
      if (!takes(':')) {
        throw fault();
      }
      object.put(key, value(depth + 1));
      takes(',');
    }
    return object.unwrapped();
  }

  private String word() {
    if (!word.region(at, text.length()).lookingAt()) {
      throw fault();
    }
    at = word.end();
    return word.group();
  }

  private @Nullable Object named(int depth) {
    if (text.startsWith("u'", at) || text.startsWith("u\"", at)) {
      return string();
    }
    String name = word();
    if (takes('(')) {
      return Calls.value(name, arguments(')', depth));
    }
    Object number =
        Numbers.literal(name.endsWith("L") ? name.substring(0, name.length() - 1) : name);
    if (number != null) {
      // R prints a run of numbers as 3:4.
      return takes(':') ? List.of(number, requireNonNullElse(Numbers.literal(word()), "")) : number;
    }
    if (name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false")) {
      return name.equalsIgnoreCase("true");
    }
    return NOTHING.contains(name) || name.equals("NA") || name.startsWith("NA_") ? null : name;
  }

  private Calls.Arguments arguments(char close, int depth) {
    Calls.Arguments arguments = new Calls.Arguments(new ArrayList<>(), new LinkedHashMap<>());
    while (!takes(close)) {
      Object value = value(depth + 1);
      if (takes('=')) {
        arguments.named().put(String.valueOf(value), value(depth + 1));
      } else {
        arguments.plain().add(value);
      }
      takes(',');
    }
    return arguments;
  }

  private String string() {
    at += text.charAt(at) == 'u' ? 1 : 0;
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return value.toString();
      }
      if (c == '\\' && at < text.length()) {
        value.appendCodePoint(escaped(text.charAt(at++)));
      } else {
        value.append(c);
      }
    }
    throw fault();
  }

  private int escaped(char kind) {
    int digits = kind == 'x' ? 2 : kind == 'u' ? 4 : kind == 'U' ? 8 : 0;
    if (digits == 0) {
      return ESCAPES.indexOf(kind) < 0 ? kind : ESCAPED.charAt(ESCAPES.indexOf(kind));
    }
    if (at + digits > text.length()
        || !text.substring(at, at + digits).chars().allMatch(HexFormat::isHexDigit)
        || !Character.isValidCodePoint(HexFormat.fromHexDigits(text, at, at + digits))) {
      throw fault();
    }
    at += digits;
    return HexFormat.fromHexDigits(text, at - digits, at);
  }
}
