package org.ripplegraph.input.record;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that one collection lacked at some moment. A later count replaces an earlier one, so files
 * can be imported twice and in any order, and what the collector has made up for is told no more.
 *
 * @param serial higher for a later count of the same collection
 * @param counts only those above zero
 */
public record Losses(String collection, long serial, Map<Loss, Long> counts)
    implements Item.Detail {
  public static Losses of(String collection, long serial, ToLongFunction<Loss> count) {
    Map<Loss, Long> counts = new EnumMap<>(Loss.class);
    Stream.of(Loss.values())
        .filter(loss -> count.applyAsLong(loss) > 0)
        .forEach(loss -> counts.put(loss, count.applyAsLong(loss)));
    return new Losses(collection, serial, counts);
  }

  /** As a store keeps it. */
  public String encoded() {
    return counts.entrySet().stream()
        .map(count -> " " + count.getKey().key() + " " + count.getValue())
        .collect(Collectors.joining("", collection + " " + serial, ""));
  }

  public static Losses decode(String encoded) {
    List<String> words = List.of(encoded.split(" "));
    return of(
        words.get(0),
        Long.parseLong(words.get(1)),
        loss -> {
          int at = words.indexOf(loss.key());
          return at < 0 ? 0 : Long.parseLong(words.get(at + 1));
        });
  }

  /** The latest of each collection. */
  public static List<Losses> latest(Stream<Losses> all) {
    return List.copyOf(
        all.collect(
                Collectors.toMap(
                    Losses::collection,
                    losses -> losses,
                    BinaryOperator.maxBy(
                        Comparator.comparingLong(Losses::serial).thenComparing(Losses::encoded)),
                    TreeMap::new))
            .values());
  }

  /** One for each kind, over all these collections. */
  public static List<String> sentences(Collection<Losses> collections) {
    Map<Loss, Long> sums = new EnumMap<>(Loss.class);
    collections.forEach(
        each -> each.counts.forEach((loss, count) -> sums.merge(loss, count, Long::sum)));
    return sums.entrySet().stream().map(sum -> sum.getKey().describe(sum.getValue())).toList();
  }
}
