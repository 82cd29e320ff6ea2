package org.ripplegraph.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.ReadOptions;

/** The lines of a UTF-8 stream, bounded in length and without NUL bytes. */
final class Lines {
  /** Stands for bytes that are not UTF-8. It is a noncharacter, so no real text holds it. */
  static final char UNDECODABLE = '\uFDD0';

  /** Stands for a line over the limit. */
  static final String TOO_LONG = "\uFDD1";

  private final Reader in;
  private final char terminator;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int filled;

  /**
   * A lone CR ends lines only in a file that has no LF: elsewhere it is text that a tool left
   * unquoted.
   */
  Lines(InputStream bytes, boolean carriageReturns) {
    in =
        new InputStreamReader(
            bytes,
            UTF_8
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODABLE)));
    terminator = carriageReturns ? '\r' : '\n';
  }

  @Nullable String next() throws IOException {
    line.setLength(0);
    boolean any = false;
    while (position < filled || fill()) {
      any = true;
      char c = buffer[position++];
      if (c == terminator) {
        break;
      }
      if (c != 0 && (c != '\uFEFF' || !line.isEmpty()) && line.length() <= ReadOptions.MAX_RECORD) {
        line.append(c);
      }
    }
    if (line.length() > ReadOptions.MAX_RECORD) {
      return TOO_LONG;
    }
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == '\r') {
      end--;
    }
    return any ? line.substring(0, end) : null;
  }

  private boolean fill() throws IOException {
    position = 0;
    filled = 0;
    filled = Math.max(0, in.read(buffer));
    return filled > 0;
  }
}
