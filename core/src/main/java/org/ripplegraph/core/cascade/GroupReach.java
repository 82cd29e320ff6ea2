package org.ripplegraph.core.cascade;

import java.util.function.IntPredicate;

/**
 * What disjoint groups of users achieve together, summed over cascades. O(n) for each group
 * present.
 *
 * <p>Reach is the expected number of retweets with an ancestor written by a member, each counted
 * once. Flow from A to B is the expected number of B's retweets whose direct parent is A's.
 */
public final class GroupReach {
  /** The group of a tweet whose author is in none. */
  public static final int NONE = -1;

  private final double[] reach;
  private final double[] reachSquares;
  private final double[] outsideReach;
  private final double[][] flow;

  public GroupReach(int groups) {
    reach = new double[groups];
    reachSquares = new double[groups];
    outsideReach = new double[groups];
    flow = new double[groups][groups];
  }

  /** Adds a cascade, given the group of each tweet's author. */
  public void add(Attention attention, int[] groupOf) {
    boolean[] done = new boolean[reach.length];
    for (int first = 0; first < groupOf.length; first++) {
      int group = groupOf[first];
      if (group == NONE || done[group]) {
        continue;
      }
      done[group] = true;
      double before = reach[group];
      ParentMean ancestor = new ParentMean(attention);
      ParentMean parent = new ParentMean(attention);
      for (int i = first; i < groupOf.length; i++) {
        double below = ancestor.of(i); // the chance that it has a member among its ancestors
        boolean member = groupOf[i] == group;
        reach[group] += below;
        outsideReach[group] += member ? 0 : below;
        if (groupOf[i] != NONE) {
          flow[group][groupOf[i]] += parent.of(i);
        }
        ancestor.add(i, member ? 1 : below);
        parent.add(i, member ? 1 : 0);
      }
      reachSquares[group] += (reach[group] - before) * (reach[group] - before);
    }
  }

  /**
   * Divides one group's reach in a cascade among its members' tweets. A retweet counts for the
   * first member on its path from the original.
   */
  public static double[] credits(Attention attention, IntPredicate member) {
    return credits(attention, attention.expectedDescendants(), member);
  }

  /** The same, for one who has {@link Attention#expectedDescendants} already. */
  public static double[] credits(Attention attention, double[] descendants, IntPredicate member) {
    double[] credits = descendants.clone();
    ParentMean ancestor = new ParentMean(attention);
    for (int i = 0; i < credits.length; i++) {
      double below = ancestor.of(i);
      boolean inside = member.test(i);
      credits[i] *= inside ? Math.max(0, 1 - below) : 0;
      ancestor.add(i, inside ? 1 : below);
    }
    return credits;
  }

  public double reach(int group) {
    return reach[group];
  }

  /**
   * The standard error of reach if the cascades were drawn again, each a Poisson number of times.
   */
  public double reachError(int group) {
    return Math.sqrt(reachSquares[group]);
  }

  /** Reach over the retweets of non-members only. */
  public double outsideReach(int group) {
    return outsideReach[group];
  }

  public double flow(int from, int to) {
    return flow[from][to];
  }
}
