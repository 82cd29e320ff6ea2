package org.ripplegraph.live;

import java.util.stream.Stream;

/**
 * How far a watched file has been read.
 *
 * @param size and {@code modified} are the file's when it was last looked at
 * @param lines before {@code read}; {@link #WHOLE} for a file that must always be read from its
 *     start
 * @param check of the last bytes that were read, which tells a file that grew from one that was
 *     replaced
 */
record Position(long size, long modified, long read, long lines, long check) {
  static final long WHOLE = -1;
  static final Position START = new Position(-1, 0, 0, 0, 0);

  static Position decode(String text) {
    long[] parts = Stream.of(text.split(" ")).mapToLong(Long::parseLong).toArray();
    return new Position(parts[0], parts[1], parts[2], parts[3], parts[4]);
  }

  String encoded() {
    return size + " " + modified + " " + read + " " + lines + " " + check;
  }

  Position readWholeFromNow() {
    return new Position(size, modified, read, WHOLE, check);
  }
}
