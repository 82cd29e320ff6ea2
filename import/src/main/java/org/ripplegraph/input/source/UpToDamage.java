package org.ripplegraph.input.source;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives every byte that comes before a stream's damage, and then fails on every read. It leaves the
 * stream open, and says that nothing is available: a buffer would else read on, and lose what it
 * had when that failed.
 */
final class UpToDamage extends InputStream {
  private final InputStream in;
  private @Nullable IOException damage;

  UpToDamage(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (damage != null) {
      throw damage;
    }
    long before = inflated();
    try {
      return in.read(buffer, offset, length);
    } catch (IOException e) {
      damage = e;
      // A decompressor throws even if it has filled a part of the buffer.
      if (inflated() == before) {
        throw e;
      }
      return (int) (inflated() - before);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  private long inflated() {
    return in instanceof CompressorInputStream compressed ? compressed.getBytesRead() : 0;
  }
}
