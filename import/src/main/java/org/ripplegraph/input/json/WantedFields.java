package org.ripplegraph.input.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.DateRules;

/** The names of the fields that some readers need, for parsing quickly without the others. */
public final class WantedFields {
  /** Some files have ids as names, without end. */
  private static final int MAX_NAMES = 20_000;

  /** A record's wanted fields, and the hints of all that are filled, wanted or not. */
  public record Skimmed(Json object, int hints) {}

  /** {@code head} and {@code tail} are its first and last eight bytes, which for most are all. */
  record Name(byte[] bytes, long head, long tail, String text, boolean wanted, int hints) {}

  final JsonFields fields;
  private final ToIntFunction<String> hint;
  private final Map<String, Name> names = new ConcurrentHashMap<>();

  /** Two places for each hash. Threads may overwrite one another's entries, to no harm. */
  private final @Nullable Name[] recent = new Name[1 << 13];

  /** Takes names separated by spaces. {@code hint} gives any name the bits to report it by. */
  public WantedFields(String wanted, ToIntFunction<String> hint, DateRules dates) {
    Set<String> all = new HashSet<>(JsonFields.MONGO);
    all.addAll(List.of(wanted.strip().split("\\s+")));
    fields = new JsonFields(all::contains, dates);
    this.hint = hint;
  }

  Name name(byte[] bytes, int from, int to) {
    int length = to - from;
    long head = head(bytes, from, length);
    long tail = length > Long.BYTES ? Skimmer.wordAt(bytes, to - Long.BYTES) : 0;
    int slot = 2 * (int) (((31 * head + tail + length) * 0x9E3779B97F4A7C15L) >>> 52);
    for (int place = slot; place <= slot + 1; place++) {
      Name name = recent[place];
      if (name != null
          && name.head == head
          && name.tail == tail
          && name.bytes.length == length
          && sameMiddle(name.bytes, bytes, from)) {
        return name;
      }
    }
    if (names.size() > MAX_NAMES) {
      names.clear();
    }
    Name name =
        names.computeIfAbsent(
            new String(bytes, from, length, UTF_8),
            // Interned, so that a reader's own constant is the same string.
            text ->
                new Name(
                    Arrays.copyOfRange(bytes, from, to),
                    head,
                    tail,
                    fields.keeps(text) ? text.intern() : text,
                    fields.keeps(text),
                    hint.applyAsInt(text)));
    recent[slot + 1] = recent[slot];
    recent[slot] = name;
    return name;
  }

  private static long head(byte[] bytes, int from, int length) {
    long word =
        from + Long.BYTES <= bytes.length
            ? Skimmer.wordAt(bytes, from)
            : Skimmer.wordAt(Arrays.copyOfRange(bytes, from, from + Long.BYTES), 0);
    return length >= Long.BYTES ? word : word & ~(-1L << (Byte.SIZE * length));
  }

  private static boolean sameMiddle(byte[] name, byte[] bytes, int from) {
    for (int at = Long.BYTES; at < name.length - Long.BYTES; at += Long.BYTES) {
      if (Skimmer.wordAt(name, at) != Skimmer.wordAt(bytes, from + at)) {
        return false;
      }
    }
    return true;
  }
}
