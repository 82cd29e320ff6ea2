package org.ripplegraph.core.coordination;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.sides.Parts;

/**
 * Accounts that retweeted mostly the same originals, whenever they did. It is a threshold and no
 * test.
 *
 * <p>Two accounts that must share k of one's n cascades share one of its n - k + 1 rarest. So each
 * is listed under those alone, and only accounts in one list are compared (Bayardo, Ma and Srikant
 * 2007).
 */
public final class Overlap {
  /** {@code jaccard} is the share of all that either retweeted which both did. */
  public record Match(int account, int other, int common, double jaccard) {}

  private static final double ROUNDING = 1e-9;

  private final int minCommon;
  private final double minJaccard;

  /** By account: its cascades, numbered and ordered from the rarest up. */
  private final int[][] cascadesOf;

  /** By cascade: the accounts listed under it, in order. */
  private final int[][] listed;

  /** By account: the last one that it was compared with, so that no pair is compared twice. */
  private final int[] comparedWith;

  /** Takes each retweet's account and cascade, both numbered from 0. Repeats count once. */
  public Overlap(int accounts, int[] retweeters, int[] cascades, int minCommon, double minJaccard) {
    this.minCommon = minCommon;
    this.minJaccard = minJaccard;
    int[] rarity = byRarity(cascades);
    cascadesOf = lists(accounts, retweeters, Arrays.stream(cascades).map(c -> rarity[c]).toArray());
    IntArrayList under = new IntArrayList();
    IntArrayList who = new IntArrayList();
    for (int account = 0; account < accounts; account++) {
      for (int k = 0; k < rarest(account); k++) {
        under.add(cascadesOf[account][k]);
        who.add(account);
      }
    }
    listed = lists(rarity.length, under.toIntArray(), who.toIntArray());
    comparedWith = new int[accounts];
    Arrays.fill(comparedWith, -1);
  }

  /** Each cascade's place in order of size. */
  private static int[] byRarity(int[] cascades) {
    int[] sizes = new int[Arrays.stream(cascades).max().orElse(-1) + 1];
    for (int cascade : cascades) {
      sizes[cascade]++;
    }
    int[] order = IntStream.range(0, sizes.length).toArray();
    IntArrays.radixSortIndirect(order, sizes, false);
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    return places;
  }

  /** For each key, its distinct values in order. */
  private static int[][] lists(int count, int[] keys, int[] values) {
    int[] left = new int[count];
    for (int key : keys) {
      left[key]++;
    }
    int[][] lists = new int[count][];
    Arrays.setAll(lists, key -> left[key] == 0 ? IntArrays.EMPTY_ARRAY : new int[left[key]]);
    for (int k = 0; k < keys.length; k++) {
      lists[keys[k]][--left[keys[k]]] = values[k];
    }
    Arrays.setAll(lists, key -> distinct(lists[key]));
    return lists;
  }

  private static int[] distinct(int[] values) {
    Arrays.sort(values);
    int kept = 0;
    for (int value : values) {
      if (kept == 0 || value != values[kept - 1]) {
        values[kept++] = value;
      }
    }
    return IntArrays.trim(values, kept);
  }

  /** Under how many of its cascades an account is listed. */
  private int rarest(int account) {
    int size = cascadesOf[account].length;
    return size + 1 - Math.max(minCommon, (int) Math.ceil(minJaccard * size - ROUNDING));
  }

  /**
   * An account's matches with later accounts, in order. All pairs of a large group would fill the
   * heap, so they are to be asked for account by account, once each.
   */
  public List<Match> matchesOf(int account, Runnable checkpoint) {
    checkpoint.run();
    List<Match> matches = new ArrayList<>();
    for (int k = 0; k < rarest(account); k++) {
      int[] list = listed[cascadesOf[account][k]];
      for (int at = Arrays.binarySearch(list, account) + 1; at < list.length; at++) {
        Match match = compare(account, list[at]);
        if (match != null) {
          matches.add(match);
        }
      }
    }
    matches.sort(Comparator.comparingInt(Match::other));
    return matches;
  }

  /** The groups that matches join accounts into, the largest first. It lists no pairs. */
  public List<int[]> groups(Runnable checkpoint) {
    Parts parts = new Parts(cascadesOf.length);
    for (int[] list : listed) {
      // Where the run of accounts starts that ends here and is known to be of one group.
      int[] runFrom = new int[list.length];
      for (int at = 0; at < list.length; at++) {
        checkpoint.run();
        runFrom[at] = at;
        for (int before = at - 1; before >= 0; before--) {
          if (parts.lowest(list[before]) == parts.lowest(list[at])
              || compare(list[at], list[before]) != null) {
            parts.join(list[at], list[before]);
            runFrom[at] = runFrom[at] == before + 1 ? runFrom[before] : runFrom[at];
            before = runFrom[before];
          }
        }
      }
    }
    return IntStream.range(0, cascadesOf.length)
        .filter(account -> parts.lowest(account) != account)
        .boxed()
        .collect(Collectors.groupingBy(parts::lowest))
        .entrySet()
        .stream()
        .map(
            part ->
                IntStream.concat(
                        IntStream.of(part.getKey()), part.getValue().stream().mapToInt(a -> a))
                    .toArray())
        .sorted(Comparator.<int[]>comparingInt(group -> -group.length).thenComparingInt(g -> g[0]))
        .toList();
  }

  private @Nullable Match compare(int account, int other) {
    if (comparedWith[other] == account) {
      return null;
    }
    comparedWith[other] = account;
    int[] a = cascadesOf[account];
    int[] b = cascadesOf[other];
    double needed =
        Math.max(minCommon, minJaccard / (1 + minJaccard) * (a.length + b.length) - ROUNDING);
    int common = 0;
    int i = 0;
    int j = 0;
    while (i < a.length
        && j < b.length
        && common + Math.min(a.length - i, b.length - j) >= needed) {
      int order = Integer.compare(a[i], b[j]);
      common += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return common < needed
        ? null
        : new Match(account, other, common, (double) common / (a.length + b.length - common));
  }
}
