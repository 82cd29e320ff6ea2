package org.ripplegraph.core.coordination;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.ripplegraph.core.RadixOrder;

/**
 * The slots of each account that has two or more, for the true times or for a shuffle. Accounts are
 * ranked from the most active down. An entry is a place in these lists.
 */
final class Histories {
  private final Shares shares;
  private final int[] rankOf;
  final int[] byRank;

  /** By rank: the first of its entries, which are in order of time. */
  final int[] starts;

  /** By entry: its slot, that slot's cascade, and the first entry of its sitting. */
  final int[] slots;

  final int[] cascades;
  final int[] sittings;

  /** By slot. All who retweeted only once share the rank after the last. */
  final int[] rankAt;

  /** By rank: the {@link #bit} of each of its cascades. */
  final long[] sketches;

  private final int[] slotsByTime;

  /** Like {@link #slots}, but by author and delay; few accounts need that, so it is made late. */
  private final int[] byHabit;

  /** By rank: 1 once that is done. */
  private volatile AtomicIntegerArray hasHabits = new AtomicIntegerArray(0);

  Histories(Shares shares) {
    this.shares = shares;
    int[] counts = new int[shares.accounts];
    for (int account : shares.accountAt) {
      counts[account]++;
    }
    byRank =
        Arrays.copyOf(
            RadixOrder.of(Arrays.stream(counts).mapToLong(count -> -1L - count).toArray()),
            (int) Arrays.stream(counts).filter(count -> count > 1).count());
    rankOf = new int[counts.length];
    Arrays.fill(rankOf, byRank.length);
    starts = new int[byRank.length + 1];
    for (int rank = 0; rank < byRank.length; rank++) {
      rankOf[byRank[rank]] = rank;
      starts[rank + 1] = starts[rank] + counts[byRank[rank]];
    }
    slots = new int[starts[byRank.length]];
    cascades = new int[slots.length];
    sittings = new int[slots.length];
    byHabit = new int[slots.length];
    rankAt = new int[shares.accountAt.length];
    sketches = new long[byRank.length];
    slotsByTime = RadixOrder.of(shares.timeAt.clone());
  }

  /** Puts these accounts in the slots. */
  void fill(int[] accountAt) {
    hasHabits = new AtomicIntegerArray(byRank.length);
    Arrays.setAll(rankAt, slot -> rankOf[accountAt[slot]]);
    int[] next = starts.clone();
    for (int slot : slotsByTime) {
      if (rankAt[slot] < byRank.length) {
        slots[next[rankAt[slot]]++] = slot;
      }
    }
    for (int rank = 0; rank < byRank.length; rank++) {
      int first = starts[rank];
      sketches[rank] = 0;
      for (int entry = first; entry < starts[rank + 1]; entry++) {
        if (shares.timeAt[slots[entry]] - shares.timeAt[slots[first]] >= shares.sitting) {
          first = entry;
        }
        sittings[entry] = first;
        cascades[entry] = shares.cascadeAt[slots[entry]];
        sketches[rank] |= 1L << bit(cascades[entry]);
      }
    }
  }

  /** An account whose sketch lacks it is not in the cascade. */
  static int bit(int cascade) {
    return HashCommon.mix(cascade) >>> 26;
  }

  /**
   * How often the account in slot {@code own} comes as long after this author's other posts as slot
   * {@code other} of the same cascade did, to within the window.
   */
  double habit(int own, int other) {
    int author = shares.retweeted(own);
    if (author == Shares.NOBODY) {
      return 0;
    }
    int rank = rankAt[own];
    if (hasHabits.get(rank) == 0) {
      sortHabits(rank);
    }
    int others = upTo(rank, author, Long.MAX_VALUE) - upTo(rank, author - 1, Long.MAX_VALUE) - 1;
    if (others == 0) {
      return 0;
    }
    long delay = shares.delay(other);
    int near =
        upTo(rank, author, delay + shares.window) - upTo(rank, author, delay - shares.window - 1);
    return (near - (shares.close(own, other) ? 1.0 : 0)) / others;
  }

  private synchronized void sortHabits(int rank) {
    if (hasHabits.get(rank) == 0) {
      System.arraycopy(slots, starts[rank], byHabit, starts[rank], starts[rank + 1] - starts[rank]);
      IntArrays.quickSort(
          byHabit,
          starts[rank],
          starts[rank + 1],
          (a, b) -> compare(a, shares.retweeted(b), shares.delay(b)));
      hasHabits.set(rank, 1);
    }
  }

  /** The first place in the account's habits that lies beyond this author and delay. */
  private int upTo(int rank, int author, long delay) {
    int low = starts[rank];
    int high = starts[rank + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(byHabit[middle], author, delay) <= 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int compare(int slot, int author, long delay) {
    return shares.retweeted(slot) != author
        ? Integer.compare(shares.retweeted(slot), author)
        : Long.compare(shares.delay(slot), delay);
  }
}
