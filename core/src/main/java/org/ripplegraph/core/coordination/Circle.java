package org.ripplegraph.core.coordination;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ripplegraph.core.network.Parts;

/**
 * Accounts that significant pairs join together.
 *
 * @param cascades in how many two of them were close
 */
public record Circle(int[] accounts, List<Pair> pairs, int cascades) {
  static int[] parts(int accounts, List<Pair> pairs) {
    return Parts.of(
        accounts,
        pairs.stream().mapToInt(Pair::account).toArray(),
        pairs.stream().mapToInt(Pair::other).toArray());
  }

  /** The largest first. Each keeps its pairs in the order given. */
  public static List<Circle> of(Shares shares, List<Pair> pairs) {
    int[] parts = parts(shares.accounts, pairs);
    int[] cascades = new int[parts.length];
    int[] lastSlot = new int[parts.length];
    int[] countedIn = new int[parts.length];
    Arrays.fill(lastSlot, -1);
    Arrays.fill(countedIn, -1);
    for (int slot = 0; slot < shares.accountAt.length; slot++) {
      int part = parts[shares.accountAt[slot]];
      if (lastSlot[part] >= shares.closeFrom[slot] && countedIn[part] != shares.cascadeAt[slot]) {
        countedIn[part] = shares.cascadeAt[slot];
        cascades[part]++;
      }
      lastSlot[part] = slot;
    }
    return pairs.stream()
        .collect(
            Collectors.groupingBy(
                pair -> parts[pair.account()], LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            part ->
                new Circle(
                    part.getValue().stream()
                        .flatMapToInt(pair -> IntStream.of(pair.account(), pair.other()))
                        .distinct()
                        .sorted()
                        .toArray(),
                    part.getValue(),
                    cascades[part.getKey()]))
        .sorted(Comparator.comparingInt(circle -> -circle.accounts.length))
        .toList();
  }
}
