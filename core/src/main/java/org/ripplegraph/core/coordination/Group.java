package org.ripplegraph.core.coordination;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ripplegraph.core.sides.Parts;

/**
 * Accounts that significant pairs join together, with the sums over those pairs.
 *
 * @param cascades in how many two of them were close
 * @param pValue the smallest of a pair
 */
public record Group(
    int[] accounts, int cascades, int pairs, long together, double expected, double pValue) {

  private static final class Sums {
    final IntArrayList accounts = new IntArrayList();
    int pairs;
    long together;
    double expected;
    double pValue = 1;
  }

  static Parts parts(int accounts, List<Pair> pairs) {
    Parts parts = new Parts(accounts);
    pairs.forEach(pair -> parts.join(pair.account(), pair.other()));
    return parts;
  }

  /** The largest first, and then in the order of the pairs. */
  public static List<Group> of(Shares shares, List<Pair> pairs) {
    Parts parts = parts(shares.accounts, pairs);
    Int2ObjectMap<Sums> found = new Int2ObjectLinkedOpenHashMap<>();
    for (Pair pair : pairs) {
      Sums sums = found.computeIfAbsent(parts.lowest(pair.account()), part -> new Sums());
      sums.pairs++;
      sums.together += pair.together();
      sums.expected += pair.expected();
      sums.pValue = Math.min(sums.pValue, pair.pValue());
    }
    for (int account = 0; account < shares.accounts; account++) {
      Sums sums = found.get(parts.lowest(account));
      if (sums != null) {
        sums.accounts.add(account);
      }
    }
    int[] cascades = cascadesTogether(shares, parts);
    return found.values().stream()
        .map(
            sums ->
                new Group(
                    sums.accounts.toIntArray(),
                    cascades[sums.accounts.getInt(0)],
                    sums.pairs,
                    sums.together,
                    sums.expected,
                    sums.pValue))
        .sorted(Comparator.comparingInt(group -> -group.accounts.length))
        .toList();
  }

  /** By each part's lowest account. */
  private static int[] cascadesTogether(Shares shares, Parts parts) {
    int[] cascades = new int[shares.accounts];
    int[] lastSlot = new int[shares.accounts];
    int[] countedIn = new int[shares.accounts];
    Arrays.fill(lastSlot, -1);
    Arrays.fill(countedIn, -1);
    for (int slot = 0; slot < shares.accountAt.length; slot++) {
      int part = parts.lowest(shares.accountAt[slot]);
      if (lastSlot[part] >= shares.closeFrom[slot] && countedIn[part] != shares.cascadeAt[slot]) {
        countedIn[part] = shares.cascadeAt[slot];
        cascades[part]++;
      }
      lastSlot[part] = slot;
    }
    return cascades;
  }
}
