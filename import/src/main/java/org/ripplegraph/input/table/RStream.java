package org.ripplegraph.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.NotTweets;
import org.ripplegraph.input.record.ReadOptions;

/**
 * Reads what R's saveRDS writes, as "Serialization Formats" in R Internals describes it. Nothing is
 * evaluated. A frame is stored by columns, so it is held whole, in a bounded share of the heap.
 */
final class RStream {
  private static final int MAX_DEPTH = 100;
  private static final int HAS_ATTRIBUTES = 1 << 9;
  private static final int HAS_TAG = 1 << 10;
  private static final int LATIN_1 = 1 << 14;
  private static final int UTF8 = 1 << 15;
  private static final int NA = Integer.MIN_VALUE;

  /** About what Java needs for an object, beside its content. */
  private static final int OVERHEAD = 64;

  // R's own numbers for the kinds of item.
  private static final int SYMBOL = 1;
  private static final int PAIR = 2;
  private static final int CLOSURE = 3;
  private static final int ENVIRONMENT = 4;
  private static final int PROMISE = 5;
  private static final int CALL = 6;
  private static final int CHARACTERS = 9;
  private static final int LOGICALS = 10;
  private static final int INTEGERS = 13;
  private static final int REALS = 14;
  private static final int STRINGS = 16;
  private static final int LIST = 19;
  private static final int POINTER = 22;
  private static final int RAW = 24;
  private static final int S4 = 25;
  private static final int COMPACT = 238;
  private static final int REFERENCE = 255;
  private static final Set<Integer> WITHOUT_CONTENT = Set.of(241, 242, 250, 251, 252, 253, 254);

  private final DataInputStream in;
  private final List<RObject> references = new ArrayList<>();
  private final long limit = Runtime.getRuntime().maxMemory() / 3;
  private long used;

  private RStream(InputStream bytes) {
    in = new DataInputStream(bytes);
  }

  /** Throws {@link NotTweets} for a file that is over the limit, or holds more than data. */
  static RObject read(InputStream bytes) throws IOException {
    RStream stream = new RStream(bytes);
    stream.in.skipNBytes(2);
    int version = stream.in.readInt();
    stream.in.skipNBytes(8);
    if (version == 3) {
      stream.in.skipNBytes(stream.in.readInt());
    } else if (version != 2) {
      throw new IOException("R's format " + version + " is unknown");
    }
    return stream.item(0);
  }

  private void spend(long bytes) {
    used += bytes;
    if (used > limit) {
      throw new NotTweets(
          "an R file that is over the limit of a third of the heap, "
              + (limit >> 20)
              + " MiB. Save it as CSV or Parquet, or raise RIPPLEGRAPH_HEAP");
    }
  }

  private RObject item(int depth) throws IOException {
    return item(in.readInt(), depth);
  }

  private RObject item(int flags, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new NotTweets("an R file that nests deeper than the limit of " + MAX_DEPTH);
    }
    spend(OVERHEAD);
    int kind = flags & 0xFF;
    if (WITHOUT_CONTENT.contains(kind)) {
      return RObject.NULL;
    }
    return switch (kind) {
      case REFERENCE -> referred(flags >>> 8 == 0 ? in.readInt() : flags >>> 8);
      case SYMBOL -> remembered(RObject.of(Collections.singletonList(string())));
      case PAIR, CLOSURE, PROMISE, CALL -> pairs(flags, depth + 1);
      case ENVIRONMENT -> environment(depth + 1);
      case COMPACT -> compact(item(depth + 1), item(depth + 1)).with(item(depth + 1).attributes());
      default -> {
        RObject vector = vector(kind, depth + 1);
        yield (flags & HAS_ATTRIBUTES) == 0 ? vector : vector.with(item(depth + 1).attributes());
      }
    };
  }

  private RObject remembered(RObject object) {
    references.add(object);
    return object;
  }

  private RObject referred(int number) throws IOException {
    if (number < 1 || number > references.size()) {
      throw new IOException("it refers to an object that it lacks");
    }
    return references.get(number - 1);
  }

  /** A chain of pairs, as a list whose attributes are its elements by their tags. */
  private RObject pairs(int first, int depth) throws IOException {
    List<RObject> values = new ArrayList<>();
    Map<String, RObject> tagged = new HashMap<>();
    int flags = first;
    do {
      if ((flags & HAS_ATTRIBUTES) != 0) {
        item(depth);
      }
      Object tag = (flags & HAS_TAG) == 0 ? null : item(depth).get(0);
      values.add(item(depth));
      if (tag instanceof String name) {
        tagged.put(name, values.get(values.size() - 1));
      }
      flags = in.readInt();
    } while ((flags & 0xFF) == PAIR);
    values.add(item(flags, depth));
    return RObject.of(values).with(tagged);
  }

  private RObject environment(int depth) throws IOException {
    in.readInt();
    remembered(RObject.NULL);
    for (int part = 0; part < 4; part++) {
      item(depth);
    }
    return RObject.NULL;
  }

  /** R saves 1:n, and vectors that it has not yet converted, in a short form. */
  private RObject compact(RObject kind, RObject state) {
    String name = kind.part(0).get(0) instanceof String text ? text : "";
    if (name.startsWith("compact_")
        && state.get(0) instanceof Double length
        && state.get(1) instanceof Double start
        && state.get(2) instanceof Double step) {
      spend(4L * Math.max(0, length.intValue()));
      boolean whole = name.equals("compact_intseq");
      return new RObject(
          Math.max(0, length.intValue()),
          i -> whole ? (Object) (int) (start + i * step) : (Object) (start + i * step),
          Map.of());
    } else if (name.startsWith("wrap_") || name.equals("deferred_string")) {
      return state.part(0);
    }
    throw beyondData();
  }

  private RObject vector(int kind, int depth) throws IOException {
    switch (kind) {
      case LOGICALS, INTEGERS -> {
        IntArrayList values = new IntArrayList();
        for (int left = length(Integer.BYTES); left > 0; left--) {
          values.add(in.readInt());
        }
        return new RObject(values.size(), i -> whole(values.getInt(i), kind), Map.of());
      }
      case REALS -> {
        DoubleArrayList values = new DoubleArrayList();
        for (int left = length(Double.BYTES); left > 0; left--) {
          values.add(in.readDouble());
        }
        return new RObject(values.size(), values::getDouble, Map.of());
      }
      case STRINGS, LIST -> {
        List<@Nullable Object> values = new ArrayList<>();
        for (int left = length(Integer.BYTES); left > 0; left--) {
          values.add(kind == STRINGS ? string() : item(depth));
        }
        return RObject.of(values);
      }
      case POINTER -> {
        remembered(RObject.NULL);
        item(depth);
        item(depth);
      }
      case RAW -> in.skipNBytes(length(0));
      case S4 -> {}
      default -> throw beyondData();
    }
    return RObject.NULL;
  }

  private static @Nullable Object whole(int value, int kind) {
    return value == NA ? null : kind == LOGICALS ? (Object) (value != 0) : (Object) value;
  }

  /** Lists grow as their elements come, so that a false length costs no memory. */
  private int length(int bytesEach) throws IOException {
    int length = in.readInt();
    if (length < 0) {
      throw new IOException("a vector has no length, or over two billion elements");
    }
    spend((long) length * bytesEach);
    return length;
  }

  private @Nullable String string() throws IOException {
    int flags = in.readInt();
    int length = in.readInt();
    if ((flags & 0xFF) != CHARACTERS || length < -1) {
      throw new IOException("a text is not where it should be");
    } else if (length == -1) {
      return null;
    } else if (length > ReadOptions.MAX_RECORD) {
      in.skipNBytes(length);
      return Lines.TOO_LONG;
    }
    spend(OVERHEAD + (long) length);
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    String text = new String(bytes, UTF_8);
    // Older R on Windows marks nothing.
    boolean western =
        (flags & LATIN_1) != 0 || (text.indexOf('\uFFFD') >= 0 && (flags & UTF8) == 0);
    return western ? new String(bytes, Charset.forName("windows-1252")) : text;
  }

  private static NotTweets beyondData() {
    return new NotTweets(
        "an R file that holds more than plain data. In R, write.csv(readRDS(FILE), \"posts.csv\")"
            + " converts it");
  }
}
