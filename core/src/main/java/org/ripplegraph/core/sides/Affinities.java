package org.ripplegraph.core.sides;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What follows from how much a user has to do with each side, whether by hashtags or by ties.
 *
 * <p>A user leans to their strongest side if it leads the next by the threshold, as a share of
 * those two together. So a threshold means the same however many other sides there are.
 */
public record Affinities(double[] amounts) {
  public static final int MOST_SIDES = 12;

  /** The side of a user who has nothing to do with any. */
  public static final int NONE = -1;

  public static final int NEUTRAL = -2;

  public double total() {
    double total = 0;
    for (double amount : amounts) {
      total += amount;
    }
    return total;
  }

  /** They sum to 1. Null for a user with no amounts. */
  public double @Nullable [] shares() {
    double total = total();
    double[] shares = new double[amounts.length];
    Arrays.setAll(shares, side -> amounts[side] / total);
    return total == 0 ? null : shares;
  }

  /** A side's number, {@link #NEUTRAL} or {@link #NONE}. */
  public int leaning(double threshold) {
    int first = strongest();
    return first == NONE ? NONE : lead() >= threshold ? first : NEUTRAL;
  }

  /** How far the strongest side is ahead of the next, as a share of the two. NaN without any. */
  public double lead() {
    int first = strongest();
    double next = amountOf(strongest(first, NONE));
    return (amountOf(first) - next) / (amountOf(first) + next);
  }

  /** The same by name, or null. */
  public @Nullable String leaning(double threshold, List<String> names) {
    int side = leaning(threshold);
    return side == NONE ? null : side == NEUTRAL ? "neutral" : names.get(side);
  }

  /** From -1 to 1. Null unless the user leans to one of the two, or stands between just those. */
  public @Nullable Double polarization(int negative, int positive, double threshold) {
    int side = leaning(threshold);
    double left = amounts[negative];
    double right = amounts[positive];
    boolean between =
        side == NEUTRAL && Math.min(left, right) >= amountOf(strongest(negative, positive));
    return between || side == negative || side == positive ? (right - left) / (right + left) : null;
  }

  private double amountOf(int side) {
    return side == NONE ? 0 : amounts[side];
  }

  int strongest() {
    return strongest(NONE, NONE);
  }

  private int strongest(int but, int nor) {
    int best = NONE;
    for (int side = 0; side < amounts.length; side++) {
      if (side != but && side != nor && amounts[side] > amountOf(best)) {
        best = side;
      }
    }
    return best;
  }

  /** The two sides with the most users, in the sides' order. Of equal ones, the first. */
  public static int[] twoLargest(long[] users) {
    return IntStream.range(0, users.length)
        .boxed()
        .sorted(Comparator.comparingLong(side -> -users[side]))
        .limit(2)
        .mapToInt(side -> side)
        .sorted()
        .toArray();
  }
}
