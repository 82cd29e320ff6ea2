package org.ripplegraph.export;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Queries break ties by id, which would tell who is who. This puts each disguised list of accounts
 * or tweets in the order of their pseudonyms, but for a ranking that the list itself shows.
 */
final class ReportOrder {
  /** For a query's rows, or for a list in them, the keys that it is ranked by. */
  private static final Map<String, List<String>> RANKED_BY =
      Map.ofEntries(
          Map.entry("top-users", List.of("influence")),
          Map.entry("spreaders", List.of("by", "totalInfluence", "credited")),
          Map.entry("user-ranks", List.of("by", "rank")),
          Map.entry("top-cascades", List.of("size")),
          Map.entry("top-spread", List.of("spread")),
          Map.entry("most-answered", List.of("answers")),
          Map.entry("top-answered-posts", List.of("spread")),
          Map.entry("mixed-tweets", List.of("retweets")),
          Map.entry("top-network", List.of("totalInfluence")),
          Map.entry("coordinated-groups", List.of("size")),
          Map.entry("overlapping-groups", List.of("size")),
          Map.entry("shared", List.of("accounts")),
          Map.entry("retweeted", List.of("retweets")),
          Map.entry("amplified", List.of("retweets")),
          Map.entry("accounts", List.of("retweeted")),
          Map.entry("shares", List.of("at")),
          Map.entry("tweets", List.of("seconds")));

  /** What says whom a row is about. A group goes by its first member. */
  private static final List<String> NAMES =
      List.of("id", "userId", "cascadeId", "members", "userIds");

  private ReportOrder() {}

  /** {@code name} is the query or the key that the value stands under. */
  static Object of(String name, Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>(map);
      copy.replaceAll(
          (key, inner) ->
              inner == null ? null : of(key.equals("rows") ? name : key.toString(), inner));
      return copy;
    }
    if (!(value instanceof List<?> list)) {
      return value;
    }
    List<?> items = list.stream().map(item -> item == null ? null : of(name, item)).toList();
    return !items.isEmpty()
            && items.stream().allMatch(row -> row instanceof Map && pseudonym(row) != null)
        ? ordered(name, items.stream().<Map<?, ?>>map(row -> (Map<?, ?>) row).toList())
        : items;
  }

  private static List<?> ordered(String list, List<Map<?, ?>> rows) {
    List<String> keys = RANKED_BY.getOrDefault(list, List.of());
    Map<Object, List<Map<?, ?>>> ties =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    // An original stays first, though a retweet has its time.
                    row ->
                        List.of(
                            Objects.equals(row.get("position"), 0L),
                            keys.stream().map(key -> String.valueOf(row.get(key))).toList()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Map<?, ?>> ordered =
        ties.values().stream()
            .flatMap(
                tied ->
                    tied.stream()
                        .sorted(Comparator.comparing(row -> requireNonNull(pseudonym(row)))))
            .toList();
    return renumbered(ordered, rows);
  }

  private static @Nullable String pseudonym(@Nullable Object item) {
    Stream<?> parts =
        item instanceof Map<?, ?> row
            ? NAMES.stream().map(row::get)
            : item instanceof List<?> list ? list.stream() : Stream.empty();
    return item instanceof String text
        ? text
        : parts.map(ReportOrder::pseudonym).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** A group's number and a tweet's position stay with the place in the list, not with the row. */
  private static List<?> renumbered(List<Map<?, ?>> rows, List<Map<?, ?>> before) {
    String number = rows.get(0).containsKey("position") ? "position" : "group";
    Map<@Nullable Object, @Nullable Object> now = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).get(number) instanceof Number old) {
        now.put(old, before.get(i).get(number));
      }
    }
    return rows.stream().map(row -> renumbered(row, number, now)).toList();
  }

  private static Map<?, ?> renumbered(
      Map<?, ?> row, String number, Map<@Nullable Object, @Nullable Object> now) {
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>(row);
    copy.computeIfPresent(number, (key, old) -> now.getOrDefault(old, old));
    if (row.get("parents") instanceof List<?> parents) {
      copy.put(
          "parents",
          parents.stream().map(parent -> renumbered((Map<?, ?>) parent, number, now)).toList());
    }
    return copy;
  }
}
