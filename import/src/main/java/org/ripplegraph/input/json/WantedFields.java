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

  record Name(byte[] bytes, String text, boolean wanted, int hints) {}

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
    int hash =
        length == 0
            ? 0
            : (((length * 31 + bytes[from]) * 31 + bytes[from + length / 2]) * 31 + bytes[to - 1])
                    * 31
                + bytes[from + 3 * length / 4];
    int slot = (hash * 0x9E3779B9) >>> 20 << 1;
    for (int place = slot; place <= slot + 1; place++) {
      Name name = recent[place];
      if (name != null && Arrays.equals(name.bytes, 0, name.bytes.length, bytes, from, to)) {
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
                    text.getBytes(UTF_8),
                    fields.keeps(text) ? text.intern() : text,
                    fields.keeps(text),
                    hint.applyAsInt(text)));
    recent[slot + 1] = recent[slot];
    recent[slot] = name;
    return name;
  }
}
