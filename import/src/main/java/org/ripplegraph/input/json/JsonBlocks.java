package org.ripplegraph.input.json;

import java.io.InputStream;
import org.ripplegraph.input.record.ReadOptions;

/**
 * Records found by their braces: the elements of an array of any length, and pretty-printed
 * objects. After a broken record it resumes at the next line that opens an object at the same
 * indentation.
 */
final class JsonBlocks extends JsonRecords {
  private static final int NONE = -1;

  private int scanned;
  private int start = NONE;
  private long startLine;
  private int startIndent;
  private int depth;
  private int indent;
  private int brackets;
  private boolean lineIsBlank = true;
  private boolean inString;
  private boolean escaped;
  private boolean broken;
  private boolean dropping;
  private byte previous;

  JsonBlocks(InputStream in) {
    super(in);
  }

  @Override
  int cut(Chunk chunk) {
    for (int i = scanned; i < filled; i++) {
      byte b = buffer[i];
      if (b == '\n') {
        endLine(chunk, i);
      } else if (inString) {
        inString = escaped || b != '"';
        escaped = !escaped && b == '\\';
      } else if (b == ' ' || b == '\t' || b == '\r') {
        indent += lineIsBlank ? 1 : 0;
      } else {
        token(chunk, i, b);
        previous = b;
        lineIsBlank = false;
      }
    }
    if (start != NONE && ended) {
      close(chunk, filled);
    }
    if (start != NONE && !dropping && filled - start > ReadOptions.MAX_RECORD) {
      chunk.addTooLong(startLine);
      dropping = true;
    }
    int used = start == NONE || dropping ? filled : start;
    scanned = filled - used;
    start = Math.min(start, 0);
    return used;
  }

  private void endLine(Chunk chunk, int i) {
    if (start != NONE && depth == 0) {
      close(chunk, i);
    }
    broken |= inString;
    inString = false;
    escaped = false;
    line++;
    indent = 0;
    lineIsBlank = true;
  }

  private void token(Chunk chunk, int i, byte b) {
    if (start != NONE && b == '{' && (depth == 0 || startsAnother())) {
      close(chunk, i);
    }
    if (start == NONE) {
      brackets = b == '[' ? brackets + 1 : isFiller(b) ? brackets : 0;
      if (brackets == JsonFields.MAX_DEPTH + 1 && b == '[') {
        chunk.addTooDeep(line);
      }
      // A brace after the list closes the collection that JsonRecords has opened.
      if (isFiller(b) || b == '[' || b == ']' || (b == '}' && previous == ']')) {
        return;
      }
      // Anything but an object is kept too, up to the end of its line, so that it is reported.
      start = i;
      startLine = line;
      startIndent = indent;
      depth = b == '{' ? 1 : 0;
    } else if (depth > 0 && b == '"') {
      inString = true;
    } else if (b == '{') {
      depth++;
    } else if (depth > 0 && b == '}' && --depth == 0) {
      close(chunk, i + 1);
    }
  }

  /**
   * With no indentation at all, an object after {@code [} or a comma may be a part of this record.
   */
  private boolean startsAnother() {
    boolean mayBeNested =
        previous == '[' || previous == ':' || (previous == ',' && line > startLine + 1);
    return lineIsBlank
        && indent <= startIndent
        && (broken
            || !mayBeNested
            || startIndent > 0
            || (line == startLine + 1 && previous != '['));
  }

  private void close(Chunk chunk, int end) {
    if (!dropping && end - start > ReadOptions.MAX_RECORD) {
      chunk.addTooLong(startLine);
    } else if (!dropping) {
      chunk.add(startLine, start, end);
    }
    start = NONE;
    broken = false;
    dropping = false;
  }
}
