package org.ripplegraph.core.sides;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What sets one group's hashtags apart from the other groups'. */
public final class TypicalHashtags {
  private static final int LISTED = 8;

  private TypicalHashtags() {}

  /** Those that it uses at least twice as readily, the clearest first. Takes each group's uses. */
  public static List<String> of(Map<String, long[]> uses, int group) {
    long own = uses.values().stream().mapToLong(counts -> counts[group]).sum();
    long all = uses.values().stream().flatMapToLong(Arrays::stream).sum();
    double share = (double) own / Math.max(1, all);
    Map<String, Double> excess = new TreeMap<>();
    uses.forEach(
        (tag, counts) -> {
          long total = Arrays.stream(counts).sum();
          if (counts[group] > 1
              && counts[group] * (1 - share) >= 2 * (total - counts[group]) * share) {
            excess.put(tag, (counts[group] - share * total) / Math.sqrt((double) total));
          }
        });
    return excess.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(LISTED)
        .map(Map.Entry::getKey)
        .toList();
  }
}
