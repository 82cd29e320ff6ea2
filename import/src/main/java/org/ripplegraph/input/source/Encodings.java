package org.ripplegraph.input.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns text of any marked or declared encoding into UTF-8. An unmarked code page is never guessed.
 */
final class Encodings {
  private Encodings() {}

  static BufferedInputStream toUtf8(BufferedInputStream in, byte[] head, @Nullable Charset declared)
      throws IOException {
    Charset charset = declared == null ? UTF_8 : declared;
    if (Sources.startsWith(head, 0xEF, 0xBB, 0xBF)) {
      in.skipNBytes(3);
      return in;
    } else if (Sources.startsWith(head, 0xFF, 0xFE, 0, 0)
        || Sources.startsWith(head, 0, 0, 0xFE, 0xFF)) {
      charset = Charset.forName("UTF-32");
    } else if (Sources.startsWith(head, 0xFF, 0xFE) || Sources.startsWith(head, 0xFE, 0xFF)) {
      charset = StandardCharsets.UTF_16;
    } else if (alternatesWithZero(head, 1)) {
      charset = StandardCharsets.UTF_16LE;
    } else if (alternatesWithZero(head, 0)) {
      charset = StandardCharsets.UTF_16BE;
    }
    return charset.equals(UTF_8)
        ? in
        : new BufferedInputStream(
            org.apache.commons.io.input.ReaderInputStream.builder()
                .setReader(new InputStreamReader(in, charset))
                .setCharset(UTF_8)
                .get());
  }

  /** Every format starts with ASCII, which in UTF-16 has a zero in every other byte. */
  private static boolean alternatesWithZero(byte[] head, int zeroAt) {
    return head.length >= 8
        && IntStream.range(0, 8).allMatch(i -> (head[i] == 0) == (i % 2 == zeroAt));
  }
}
