package org.ripplegraph.collection;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list that keeps its elements as bytes in large blocks. Millions of small objects would take
 * twice the memory, and the garbage collector a third of an import's time. Any number of threads
 * may read at once.
 */
abstract class PackedList<T> extends AbstractList<T> {
  private static final int BLOCK = 1 << 18;
  private static final int CACHE_LINE = 64;

  /** Only so that reading ahead is not compiled away. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  private final List<ByteBuffer> blocks = new ArrayList<>();

  /**
   * Each element's block in the high half, and its offset in the low. There an int gives its room.
   */
  private final LongArrayList places = new LongArrayList();

  private ByteBuffer packed = ByteBuffer.allocate(1 << 10);

  /** Writes an element by the put methods. */
  abstract void pack(T element);

  abstract T unpack(ByteBuffer in);

  @Override
  public int size() {
    return places.size();
  }

  @Override
  public T get(int index) {
    return unpack(bytesOf(index));
  }

  /** Has the processor fetch some elements all at once, where unpacking would wait for each. */
  final void readAhead(int[] indices, int from, int to) {
    int sum = 0;
    for (int k = from; k < to; k++) {
      long place = places.getLong(indices[k]);
      byte[] block = blocks.get((int) (place >>> 32)).array();
      sum += block[(int) place] + block[Math.min(block.length - 1, (int) place + CACHE_LINE)];
    }
    fetched = sum;
  }

  /** At the start of an element's own bytes. */
  final ByteBuffer bytesOf(int index) {
    long place = places.getLong(index);
    return ByteBuffer.wrap(blocks.get((int) (place >>> 32)).array())
        .position((int) place + Integer.BYTES);
  }

  @Override
  public boolean add(T element) {
    packed.clear();
    pack(element);
    return places.add(append());
  }

  /** Overwrites the old bytes where the new ones fit, as a profile's nearly always do. */
  void replace(int index, T element) {
    packed.clear();
    pack(element);
    long place = places.getLong(index);
    ByteBuffer block = blocks.get((int) (place >>> 32));
    if (packed.position() <= block.getInt((int) place)) {
      block.put((int) place + Integer.BYTES, packed.array(), 0, packed.position());
    } else {
      places.set(index, append());
    }
  }

  private long append() {
    int needed = Integer.BYTES + packed.position();
    if (blocks.isEmpty() || blocks.get(blocks.size() - 1).remaining() < needed) {
      blocks.add(ByteBuffer.allocate(Math.max(BLOCK, needed)));
    }
    ByteBuffer block = blocks.get(blocks.size() - 1);
    long place = ((long) (blocks.size() - 1) << 32) | block.position();
    block.putInt(packed.position()).put(packed.array(), 0, packed.position());
    return place;
  }

  private ByteBuffer room(int bytes) {
    if (packed.remaining() < bytes) {
      packed = ByteBuffer.allocate(2 * (packed.position() + bytes)).put(packed.flip());
    }
    return packed;
  }

  final void putLong(long value) {
    room(Long.BYTES).putLong(value);
  }

  /** A number that is usually small, and never negative, in seven bits a byte. */
  final void putSmall(int value) {
    int left = value;
    for (; left > 127; left >>>= 7) {
      room(1).put((byte) (left | 128));
    }
    room(1).put((byte) left);
  }

  final void putText(@Nullable String text) {
    byte[] bytes = text == null ? new byte[0] : text.getBytes(UTF_8);
    putSmall(text == null ? 0 : bytes.length + 1);
    room(bytes.length).put(bytes);
  }

  static int small(ByteBuffer in) {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = in.get();
      value |= (part & 127) << shift;
      if (part >= 0) {
        return value;
      }
    }
  }

  static @Nullable String text(ByteBuffer in) {
    int length = small(in) - 1;
    if (length < 0) {
      return null;
    }
    in.position(in.position() + length);
    return new String(in.array(), in.arrayOffset() + in.position() - length, length, UTF_8);
  }
}
