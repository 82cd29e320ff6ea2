package org.ripplegraph.input.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.value.Numbers;

/**
 * Reads one record of plain JSON, and builds only the wanted fields. A tokenizer that names and
 * checks every field took most of an import's reading; this passes over text eight bytes at a time.
 * It gives up at anything unusual, and leaves that, and every message, to {@link JsonFields}.
 */
final class Skimmer {
  /** A longer record could hold more objects than memory does, so its tokens have to be counted. */
  private static final int LONGEST = 2 << 20;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final String ESCAPED = "\"\\/bfnrt";
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;

  private static final class Unusual extends Exception {
    private static final long serialVersionUID = 1L;

    Unusual() {
      super(null, null, false, false);
    }
  }

  private final WantedFields wanted;
  private final byte[] bytes;
  private final int end;
  private int at;
  private int hints;
  private boolean escapes;

  private Skimmer(WantedFields wanted, byte[] bytes, int from, int to) {
    this.wanted = wanted;
    this.bytes = bytes;
    at = from;
    end = to;
  }

  /** Null unless the bytes are exactly one object. */
  static WantedFields.@Nullable Skimmed skim(WantedFields wanted, byte[] bytes, int from, int to) {
    if (to - from > LONGEST) {
      return null;
    }
    Skimmer skimmer = new Skimmer(wanted, bytes, from, to);
    try {
      return skimmer.value(0, true, true) instanceof Json object && skimmer.at == to
          ? new WantedFields.Skimmed(object, skimmer.hints)
          : null;
    } catch (Unusual e) {
      return null;
    }
  }

  /** The next byte that is not white space. */
  private byte next() throws Unusual {
    for (; at < end; at++) {
      if (bytes[at] > ' ' || bytes[at] < 0) {
        return bytes[at];
      }
    }
    throw new Unusual();
  }

  private void expect(char wanted) throws Unusual {
    if (next() != wanted) {
      throw new Unusual();
    }
    at++;
  }

  /** Passes a comma, or the bracket that ends the list. */
  private boolean goesOn(char close) throws Unusual {
    byte found = next();
    if (found != ',' && found != close) {
      throw new Unusual();
    }
    at++;
    return found == ',';
  }

  /** {@code heeded} is false inside an unwanted array, whose names cannot be columns. */
  private @Nullable Object value(int depth, boolean kept, boolean heeded) throws Unusual {
    if (depth >= JsonFields.MAX_DEPTH) {
      throw new Unusual();
    }
    return switch (next()) {
      case '{' -> object(depth, kept, heeded);
      case '[' -> array(depth, kept);
      case '"' -> string(kept);
      case 't' -> word("true", true);
      case 'f' -> word("false", false);
      case 'n' -> word("null", null);
      default -> number(kept);
    };
  }

  private @Nullable Object word(String spelling, @Nullable Boolean value) throws Unusual {
    for (int i = 0; i < spelling.length(); i++) {
      if (at == end || bytes[at++] != spelling.charAt(i)) {
        throw new Unusual();
      }
    }
    return value;
  }

  private @Nullable Object object(int depth, boolean kept, boolean heeded) throws Unusual {
    Json object = kept ? new Json(wanted.fields) : null;
    at++;
    if (next() == '}') {
      at++;
      return object;
    }
    do {
      expect('"');
      int from = at;
      int to = endOfString();
      WantedFields.Name name = heeded ? wanted.name(bytes, from, to) : null;
      if (escapes) {
        throw new Unusual();
      }
      expect(':');
      byte first = next();
      boolean keep = kept && name != null && name.wanted();
      Object value = value(depth + 1, keep, heeded);
      if (name != null && first != 'n') {
        hints |= first == 'f' ? 0 : name.hints();
        if (object != null && keep) {
          object.put(name.text(), value);
        } else if (object != null) {
          object.noteSkipped();
        }
      }
    } while (goesOn('}'));
    return object == null ? null : object.unwrapped();
  }

  private @Nullable Object array(int depth, boolean kept) throws Unusual {
    at++;
    if (next() == ']') {
      at++;
      return List.of();
    }
    List<Object> elements = kept ? new ArrayList<>() : null;
    do {
      Object element = value(depth + 1, kept, kept);
      if (elements != null && element != null) {
        elements.add(element);
      }
    } while (goesOn(']'));
    return elements;
  }

  /** Moves past the closing quote, and returns where that is. */
  private int endOfString() throws Unusual {
    escapes = false;
    int i = at;
    while (i < end) {
      if (i + Long.BYTES <= end) {
        long word = wordAt(bytes, i);
        long marks = zeroBytes(word ^ (ONES * '"')) | zeroBytes(word ^ (ONES * '\\'));
        if (marks == 0) {
          i += Long.BYTES;
          continue;
        }
        i += Long.numberOfTrailingZeros(marks) >>> 3;
      }
      if (bytes[i] == '"') {
        at = i + 1;
        return i;
      }
      escapes |= bytes[i] == '\\';
      i = bytes[i] == '\\' ? endOfEscape(i) : i + 1;
    }
    throw new Unusual();
  }

  private int endOfEscape(int start) throws Unusual {
    if (start + 1 < end && ESCAPED.indexOf(bytes[start + 1]) >= 0) {
      return start + 2;
    }
    boolean code = start + 6 <= end && bytes[start + 1] == 'u';
    for (int i = start + 2; code && i < start + 6; i++) {
      code = HexFormat.isHexDigit(bytes[i]);
    }
    if (!code) {
      throw new Unusual();
    }
    return start + 6;
  }

  /** Eight bytes, the first of them lowest. */
  static long wordAt(byte[] bytes, int from) {
    return (long) WORDS.get(bytes, from);
  }

  /** The high bit of the lowest byte that is zero, and perhaps of some above it. */
  private static long zeroBytes(long word) {
    return (word - ONES) & ~word & HIGH_BITS;
  }

  private @Nullable String string(boolean kept) throws Unusual {
    int from = ++at;
    int to = endOfString();
    if (!kept) {
      return null;
    }
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      throw new Unusual();
    }
    return escapes ? unescaped(text) : text;
  }

  private static String unescaped(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    int from = 0;
    for (int i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', from)) {
      int simple = ESCAPED.indexOf(text.charAt(i + 1));
      plain.append(text, from, i);
      from = i + (simple >= 0 ? 2 : 6);
      plain.append(
          simple >= 0
              ? "\"\\/\b\f\n\r\t".charAt(simple)
              : (char) HexFormat.fromHexDigits(text, i + 2, from));
    }
    return plain.append(text, from, text.length()).toString();
  }

  private @Nullable Object number(boolean kept) throws Unusual {
    int from = at;
    long whole = 0;
    int i = from;
    for (; i < end && bytes[i] >= '0' && bytes[i] <= '9'; i++) {
      whole = 10 * whole + (bytes[i] - '0');
    }
    at = i;
    int digits = at - from;
    while (at < end
        && bytes[at] > ' '
        && bytes[at] != ','
        && bytes[at] != '}'
        && bytes[at] != ']') {
      at++;
    }
    // Nineteen digits can overflow only into the sign.
    if (at - from == digits
        && digits > 0
        && digits <= 19
        && whole >= 0
        && (digits == 1 || bytes[from] != '0')) {
      return kept ? whole : null;
    }
    String written = new String(bytes, from, at - from, StandardCharsets.ISO_8859_1);
    Object number = at - from == digits ? null : Numbers.literal(written);
    // A whole number beyond a long is kept as text, with or without a sign.
    if (number == null || (!(number instanceof Long) && Ids.isNumeric(written.substring(1)))) {
      throw new Unusual();
    }
    return number;
  }
}
