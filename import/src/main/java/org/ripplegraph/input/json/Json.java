package org.ripplegraph.input.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.value.Dates;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.Numbers;

/** A JSON object with only the wanted fields. A missing or null object reads as an empty one. */
public final class Json {
  private static final Json EMPTY = new Json(Set.of());

  private final Set<String> wanted;
  private String[] keys = new String[8];
  private Object[] values = new Object[8];
  private int size;

  Json(Set<String> wanted) {
    this.wanted = wanted;
  }

  void put(String key, Object value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    keys[size] = key;
    values[size++] = value;
  }

  /** A String, Long, BigDecimal, Boolean, Json or List; null if absent. */
  public @Nullable Object get(String key) {
    assert size == 0 || wanted.contains(key) : key + " is read but not among the reader's fields";
    int hash = key.hashCode();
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

  public boolean isEmpty() {
    return size == 0;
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
    // MongoDB's exports wrap long numbers.
    value = value instanceof Json wrapper ? wrapper.get("$numberLong") : value;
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
    String raw = rawId(has(key) ? key : otherwise);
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
    return value == null || value.equals("")
        ? Profile.UNKNOWN
        : Numbers.count(value.toString(), key, false);
  }

  /** A time, or {@link Times#UNKNOWN}. */
  public long time(String key) {
    Object value = get(key);
    if (value == null || value.equals("")) {
      return Times.UNKNOWN;
    }
    String text = value.toString();
    return value instanceof Number || (text.length() < 20 && Ids.isNumeric(text))
        ? Dates.fromNumber(new BigDecimal(text))
        : new Dates(null).parse(text);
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
