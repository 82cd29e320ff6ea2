package org.ripplegraph.input.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.value.Dates;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.Numbers;

/**
 * A JSON object, with all its fields or only the wanted ones. A missing or null object reads as an
 * empty one.
 */
public final class Json {
  public static final Json EMPTY = new Json(JsonFields.ALL);

  private final JsonFields fields;
  private String[] keys = new String[8];
  private @Nullable Object[] values = new Object[8];
  private int size;
  private boolean skipped;

  /**
   * A bit for each key's hash. Readers mostly ask for keys that are absent, to tell formats apart.
   */
  private long present;

  Json(JsonFields fields) {
    this.fields = fields;
  }

  void put(String key, @Nullable Object value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    present |= 1L << key.hashCode();
    keys[size] = key;
    values[size++] = value;
  }

  void noteSkipped() {
    skipped = true;
  }

  /** This, or the value that MongoDB's extended JSON wraps in it. */
  @Nullable Object unwrapped() {
    if (size != 1 || !JsonFields.MONGO.contains(keys[0])) {
      return this;
    }
    return keys[0].startsWith("$number") && values[0] instanceof String digits
        ? Numbers.literal(digits)
        : values[0];
  }

  /** Gives each field that was kept, null or not. */
  public void forEach(BiConsumer<String, @Nullable Object> each) {
    for (int i = 0; i < size; i++) {
      each.accept(keys[i], values[i]);
    }
  }

  /** Whether no field but these has a value. */
  public boolean holdsOnly(Set<String> names) {
    return !skipped
        && IntStream.range(0, size).allMatch(i -> values[i] == null || names.contains(keys[i]));
  }

  /** A String, Long, BigDecimal, Boolean, Json or List; null if absent. */
  public @Nullable Object get(String key) {
    assert size == 0 || fields.keeps(key) : key + " is read but not among the reader's fields";
    int hash = key.hashCode();
    if ((present & (1L << hash)) == 0) {
      return null;
    }
    for (int i = 0; i < size; i++) {
      if (keys[i].hashCode() == hash && keys[i].equals(key)) {
        return values[i];
      }
    }
    return null;
  }

  public boolean has(String key) {
    return get(key) != null;
  }

  /** Whether the field is there even if it is null, which shows only where all fields are kept. */
  public boolean names(String key) {
    return Arrays.asList(keys).subList(0, size).contains(key);
  }

  /** The first of a field's names that is here, or else the last. */
  public String either(String key, String otherwise) {
    return has(key) ? key : otherwise;
  }

  public boolean isEmpty() {
    for (int i = 0; i < size; i++) {
      if (values[i] != null) {
        return false;
      }
    }
    return true;
  }

  public Json object(String key) {
    return get(key) instanceof Json object ? object : EMPTY;
  }

  public List<?> list(String key) {
    return get(key) instanceof List<?> list ? list : List.of();
  }

  /** The objects in an array, or the one object. */
  public List<Json> objects(String key) {
    if (get(key) instanceof Json one) {
      return List.of(one);
    }
    List<Json> objects = new ArrayList<>();
    for (Object element : list(key)) {
      if (element instanceof Json object) {
        objects.add(object);
      }
    }
    return objects;
  }

  public @Nullable String text(String key) {
    return get(key) instanceof String text ? text : null;
  }

  public @Nullable String text(String key, String otherwise) {
    return get(key) instanceof String text ? text : text(otherwise);
  }

  public int length(String key) {
    return get(key) instanceof String text ? text.codePointCount(0, text.length()) : 0;
  }

  /** An id as it was written, not yet checked. */
  public @Nullable String rawId(String key) {
    Object value = get(key);
    return value instanceof Number || (value instanceof String text && !text.isEmpty())
        ? value.toString()
        : null;
  }

  public @Nullable String id(String key) {
    String raw = rawId(key);
    return raw == null ? null : IdText.require(raw, key);
  }

  /** Prefers the first key: Twitter's {@code id_str} survives where its {@code id} is rounded. */
  public @Nullable String id(String key, String otherwise) {
    return id(rawId(key) != null ? key : otherwise);
  }

  /** The same, for an id that is not worth losing a tweet over: null if it was rounded. */
  public @Nullable String optionalId(String key, String otherwise) {
    String raw = rawId(either(key, otherwise));
    return raw == null ? null : IdText.exact(raw);
  }

  public String requireId(String key) {
    String id = id(key);
    if (id == null) {
      throw new BadRecord("a post or its original has no " + key);
    }
    return id;
  }

  /** A count, or {@link Profile#UNKNOWN}. The platforms send -1 for one that is hidden. */
  public long count(String key) {
    Object value = get(key);
    if (value instanceof Long count) {
      return Math.max(count, Profile.UNKNOWN);
    }
    try {
      return value == null ? Profile.UNKNOWN : Numbers.count(value.toString(), key, false);
    } catch (BadRecord e) {
      // It costs only the count. The record is then read whole, and the audit tells of it.
      return Profile.UNKNOWN;
    }
  }

  /** A time, or {@link Times#UNKNOWN}. */
  public long time(String key) {
    Object value = get(key);
    if (value == null || value.equals("")) {
      return Times.UNKNOWN;
    }
    String text = value.toString();
    BigDecimal number = text.length() < 24 && text.indexOf(':') < 0 ? Numbers.small(text) : null;
    return number != null ? Dates.fromNumber(number) : new Dates(fields.dates()).parse(text);
  }

  /** For a time that is not worth losing a tweet over. */
  public long timeIfSound(String key) {
    try {
      return time(key);
    } catch (BadRecord e) {
      return Times.UNKNOWN;
    }
  }

  @Override
  public String toString() {
    return "{…}";
  }
}
