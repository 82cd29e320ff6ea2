package org.ripplegraph.core.sides;

import static org.ripplegraph.core.sides.Affinities.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A network's users, each on one of some sides or on none.
 *
 * @param sides each user's, from 0 to below {@code count}, or {@link Affinities#NONE}
 */
public record Division(Network network, byte[] sides, int count) {
  /** With everybody on no side. */
  public static Division empty(Network network, int count) {
    byte[] sides = new byte[network.size];
    Arrays.fill(sides, (byte) NONE);
    return new Division(network, sides, count);
  }

  /** Also takes a negative user, who has none. */
  public int sideOf(int user) {
    return user < 0 ? NONE : sides[user];
  }

  public int[] members(int side) {
    return IntStream.range(0, sides.length).filter(user -> sides[user] == side).toArray();
  }

  Division copy() {
    return new Division(network, sides.clone(), count);
  }

  /** The same sides in a shuffle of the network. */
  Division in(Network other) {
    return new Division(other, sides, count);
  }

  /** Gives each side another number, or none. */
  Division renumbered(int[] numbers, int newCount) {
    Division next = empty(network, newCount);
    for (int user = 0; user < sides.length; user++) {
      next.sides[user] = (byte) (sides[user] == NONE ? NONE : numbers[sides[user]]);
    }
    return next;
  }

  /** The side with the most users first. */
  Division largestFirst() {
    int[] users = IntStream.range(0, count).map(side -> members(side).length).toArray();
    int[] order = IntStream.range(0, count).toArray();
    IntArrays.mergeSort(order, (a, b) -> users[b] - users[a]);
    int[] numbers = new int[count];
    Arrays.setAll(numbers, side -> IntArrayList.wrap(order).indexOf(side));
    return renumbered(numbers, (int) Arrays.stream(users).filter(size -> size > 0).count());
  }

  /** Adds the weight of a user's ties to each side. */
  void addTies(int user, double[] weights) {
    for (int k = network.start[user]; k < network.start[user + 1]; k++) {
      int side = sides[network.neighbours[k]];
      if (side != NONE) {
        weights[side] += network.weights[k];
      }
    }
  }

  /** The weight of the ties from each side to each. */
  double[][] mixing() {
    double[][] weights = new double[count][count];
    for (int user = 0; user < sides.length; user++) {
      if (sides[user] != NONE) {
        addTies(user, weights[sides[user]]);
      }
    }
    return weights;
  }

  /** The summed weight of each side's users. */
  double[] volumes() {
    double[] volumes = new double[count];
    for (int user = 0; user < sides.length; user++) {
      if (sides[user] != NONE) {
        volumes[sides[user]] += network.degrees[user];
      }
    }
    return volumes;
  }

  /** For each side, the share of its weight that stays inside it. */
  public double[] insideShares() {
    double[][] mixing = mixing();
    double[] volumes = volumes();
    return IntStream.range(0, count)
        .mapToDouble(side -> volumes[side] == 0 ? 1 : mixing[side][side] / volumes[side])
        .toArray();
  }

  /** Those who have no side take the nearest one, if ties lead to any. */
  void reachTheRest() {
    IntArrayList queue =
        IntArrayList.toList(IntStream.range(0, sides.length).filter(user -> sides[user] != NONE));
    for (int next = 0; next < queue.size(); next++) {
      int user = queue.getInt(next);
      for (int k = network.start[user]; k < network.start[user + 1]; k++) {
        if (sides[network.neighbours[k]] == NONE) {
          sides[network.neighbours[k]] = sides[user];
          queue.add(network.neighbours[k]);
        }
      }
    }
  }

  /**
   * Newman's assortativity: 1 if no tie crosses between sides, and 0 if ties ignore them. Unlike
   * modularity, it is fair to sides of unequal size. A user with one tie is left out, since they
   * would follow it under any division.
   */
  double assortativity() {
    Division counted = copy();
    for (int user = 0; user < sides.length; user++) {
      counted.sides[user] = network.ties(user) > 1 ? sides[user] : NONE;
    }
    double[][] mixing = counted.mixing();
    double total = 0;
    double inside = 0;
    double squares = 0;
    for (int side = 0; side < count; side++) {
      double volume = Arrays.stream(mixing[side]).sum();
      total += volume;
      inside += mixing[side][side];
      squares += volume * volume;
    }
    double byChance = total == 0 ? 0 : squares / total;
    return total - byChance < 1e-6 ? 0 : (inside - byChance) / (total - byChance);
  }
}
