package org.ripplegraph.procedures.projection;

import static java.util.Objects.requireNonNull;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;

/**
 * A number for each node, 0 until it is set. They lie in pages, which a copy shares until it writes
 * to one. So a new revision costs only what differs, and readers of the old one are undisturbed. A
 * page is an array, or a part of a file that is mapped into memory.
 */
public final class Cells {
  private static final int PAGE_BITS = 13;

  /** How many nodes a page has. Threads may write at once if each has its own pages. */
  public static final int PAGE = 1 << PAGE_BITS;

  /** The logarithm of a cell's bits. */
  private final int width;

  private final long mask;
  private @Nullable LongBuffer[] pages = new LongBuffer[0];
  private boolean[] own = new boolean[0];
  private Object stamp = new Object();

  /** Takes 2, 32 or 64. */
  public Cells(int bits) {
    width = Integer.numberOfTrailingZeros(bits);
    mask = -1L >>> (Long.SIZE - bits);
  }

  /** With room for so many nodes. This one must not be written to any more. */
  Cells copy(int nodes) {
    Cells copy = new Cells(1 << width);
    copy.pages = Arrays.copyOf(pages, Math.max(pages.length, nodes / PAGE + 1));
    copy.own = new boolean[copy.pages.length];
    copy.stamp = stamp;
    return copy;
  }

  /** The same object for as long as no cell changes. */
  Object stamp() {
    return stamp;
  }

  /** Also takes a negative node. */
  public long get(int node) {
    int number = node >>> PAGE_BITS;
    LongBuffer page = number < pages.length ? pages[number] : null;
    int bit = (node & (PAGE - 1)) << width;
    return page == null ? 0 : page.get(bit >>> 6) >>> bit & mask;
  }

  public void set(int node, long value) {
    long flipped = get(node) ^ value;
    if (flipped != 0) {
      int bit = (node & (PAGE - 1)) << width;
      writable(node >>> PAGE_BITS)[bit >>> 6] ^= flipped << bit;
    }
  }

  private long[] writable(int number) {
    if (number >= pages.length || !own[number]) {
      long[] words = new long[wordsOfAPage()];
      LongBuffer shared = number < pages.length ? pages[number] : null;
      if (shared != null) {
        shared.get(0, words);
      }
      setPage(number, LongBuffer.wrap(words));
      own[number] = true;
    }
    return requireNonNull(pages[number]).array();
  }

  public int wordsOfAPage() {
    return PAGE << width >>> 6;
  }

  /** It is never written to. */
  public void setPage(int number, LongBuffer words) {
    if (number >= pages.length) {
      pages = Arrays.copyOf(pages, number + 1);
      own = Arrays.copyOf(own, pages.length);
    }
    pages[number] = words;
    stamp = new Object();
  }

  /** Null for a page in which nothing was ever set. */
  public @Nullable LongBuffer page(int number) {
    return pages[number];
  }

  public int pages() {
    return pages.length;
  }

  public boolean has(int node) {
    return get(node) != 0;
  }

  /** Of a column of edges, the node at the other end, or {@link Projection#NONE}. */
  public int node(int node) {
    return (int) get(node) - 1;
  }

  /** NaN where there is none. */
  public double number(int node) {
    return Kind.toNumber(get(node));
  }

  /** A measure such as influence, which is 0 until it is computed. */
  public double measure(int node) {
    return has(node) ? number(node) : 0;
  }

  /** {@link Profile#UNKNOWN} where there is none. */
  public long count(int node) {
    return has(node) ? Kind.toWhole(get(node)) : Profile.UNKNOWN;
  }

  /** {@link Times#UNKNOWN} where there is none. */
  public long time(int node) {
    return Kind.toWhole(get(node));
  }

  /** The nodes that have a value, in ascending order. */
  int[] nodes() {
    // A bit for each node first, so that the list is made once and at its size.
    long[] present = new long[pages.length * (PAGE / Long.SIZE)];
    long[] words = new long[wordsOfAPage()];
    for (int number = 0; number < pages.length; number++) {
      LongBuffer page = pages[number];
      if (page != null) {
        page.get(0, words);
        markPresent(words, present, number * (PAGE / Long.SIZE));
      }
    }
    return BitSet.valueOf(present).stream().toArray();
  }

  private void markPresent(long[] page, long[] present, int from) {
    for (int k = 0; k < PAGE / Long.SIZE; k++) {
      long bits = 0;
      for (int node = 0; node < Long.SIZE; node++) {
        int bit = (k * Long.SIZE + node) << width;
        long cell = page[bit >>> 6] >>> bit & mask;
        bits |= (cell | -cell) >>> 63 << node;
      }
      present[from + k] = bits;
    }
  }
}
