package org.ripplegraph.input.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.record.BadRecord;

/** An object as one row, whose columns are the dotted paths of its fields. */
public record Flat(List<String> names, List<@Nullable Object> values) {
  private static final Pattern STEP = Pattern.compile("[./]");

  /** The last step of a name whose cell is somebody's words, however it begins. */
  private static final Pattern WORDS =
      Pattern.compile(
          "(?i).*(?:text|content|body|description|name|location|bio|summary|message)|tweet");

  /** A cell that cannot be done without, if it holds an object. */
  private static final Pattern NEEDED =
      Pattern.compile("(?i)user|author|account|reblog|retweet.*|referenced.*");

  public static Flat of(Json object) {
    Flat flat = new Flat(new ArrayList<>(), new ArrayList<>());
    flat.add("", object);
    return flat;
  }

  private void add(String prefix, Json object) {
    object.forEach(
        (key, value) -> {
          if (value instanceof Json inner) {
            add(prefix + key + ".", inner);
          } else {
            names.add(prefix + key);
            values.add(value);
          }
        });
  }

  /** With the fields of each list's first object too, as {@code list.0.field}. */
  public Flat withFirstOfLists() {
    Flat flat = new Flat(new ArrayList<>(names), new ArrayList<>(values));
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof List<?> list
          && !list.isEmpty()
          && list.get(0) instanceof Json first) {
        flat.add(names.get(i) + ".0.", first);
      }
    }
    return flat;
  }

  /**
   * With those of these paths too that lead into a list. A number is a place in it, counted from 0,
   * and without one the first is meant.
   */
  public Flat reaching(Collection<String> paths) {
    if (paths.isEmpty() || values.stream().noneMatch(List.class::isInstance)) {
      return this;
    }
    Flat flat = new Flat(new ArrayList<>(names), new ArrayList<>(values));
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof List<?> list) {
        String start = names.get(i) + ".";
        for (String path : paths) {
          if (path.regionMatches(true, 0, start, 0, start.length())) {
            flat.names.add(path);
            flat.values.add(inside(list, path.substring(start.length())));
          }
        }
      }
    }
    return flat;
  }

  private static @Nullable Object inside(List<?> list, String path) {
    Object value = list;
    for (String step : path.split("\\.", -1)) {
      if (value instanceof List<?> elements) {
        long place = Ids.toLong(step);
        value =
            Math.max(place, 0) < elements.size() ? elements.get((int) Math.max(place, 0)) : null;
        if (place >= 0) {
          continue;
        }
      }
      value = value instanceof Json object ? object.get(step) : null;
    }
    return value;
  }

  /** The values as a table's cells. A list is written as JSON, and only when it is read. */
  public List<String> cells() {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        Object value = values.get(index);
        return value == null ? "" : value instanceof List<?> ? json(value) : value.toString();
      }

      @Override
      public int size() {
        return values.size();
      }
    };
  }

  /** Writes an object, a map, a list or a plain value. */
  public static String json(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Flat::json).collect(Collectors.joining(",", "[", "]"));
    }
    StringJoiner fields = new StringJoiner(",", "{", "}");
    if (value instanceof Json object) {
      object.forEach((key, inner) -> fields.add(json(key) + ":" + json(inner)));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, inner) -> fields.add(json(String.valueOf(key)) + ":" + json(inner)));
    } else {
      return value instanceof String text
          ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
          : String.valueOf(value);
    }
    return fields.toString();
  }

  /** Whether a column's name and cell are what is left of a nested object. */
  public static boolean isNested(String name, @Nullable Object cell) {
    return STEP.matcher(name).find() || isPacked(name, cell);
  }

  private static boolean isPacked(String name, @Nullable Object cell) {
    return cell instanceof String text && Literals.begins(text) && !WORDS.matcher(name).matches();
  }

  /**
   * The object that pandas, R or a spreadsheet export made this row of: dotted names nest again,
   * and cells that print an object or a list are parsed. Throws {@link BadRecord}.
   */
  public Json nested(JsonFields fields) {
    Branch root = new Branch();
    for (int i = 0; i < names.size(); i++) {
      String[] steps = STEP.split(names.get(i), JsonFields.MAX_DEPTH);
      Object value = unpacked(steps[steps.length - 1], values.get(i));
      Branch branch = root;
      for (String step : steps) {
        branch = branch.children.computeIfAbsent(step, key -> new Branch());
      }
      branch.value = value != null ? value : branch.value;
    }
    return root.object(fields);
  }

  private static @Nullable Object unpacked(String name, @Nullable Object cell) {
    if (!(cell instanceof String text) || !isPacked(name, text)) {
      return cell;
    }
    try {
      return Literals.parse(text);
    } catch (BadRecord e) {
      if (NEEDED.matcher(name).matches()) {
        throw new BadRecord("the cell " + BadRecord.quote(name) + " is broken: " + e.getMessage());
      }
      return cell;
    }
  }

  private static final class Branch {
    final Map<String, Branch> children = new LinkedHashMap<>();
    @Nullable Object value;

    /** Null if nothing in it is filled, as for the retweeted_status of an original. */
    @Nullable Object value(JsonFields fields) {
      if (value != null || children.isEmpty()) {
        return value;
      }
      if (children.keySet().stream().allMatch(Ids::isNumeric)) {
        return children.values().stream()
            .map(child -> child.value(fields))
            .filter(Objects::nonNull)
            .toList();
      }
      Json object = object(fields);
      return object.isEmpty() ? null : object;
    }

    Json object(JsonFields fields) {
      Json object = new Json(fields);
      children.forEach(
          (key, child) -> {
            object.put(key, child.value(fields));
            // R names a second column "id" as id.1, and a name cannot be both a value and an
            // object.
            if (child.value != null) {
              child.children.forEach(
                  (inner, rest) -> object.put(key + "_" + inner, rest.value(fields)));
            }
          });
      return object;
    }
  }
}
