package org.ripplegraph.core.cascade;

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
      double below = 0; // the chance that the next tweet has a member among its ancestors
      double child = 0; // the chance that its parent is a member
      for (int i = first; i < groupOf.length; i++) {
        boolean member = groupOf[i] == group;
        reach[group] += below;
        outsideReach[group] += member ? 0 : below;
        if (groupOf[i] != NONE) {
          flow[group][groupOf[i]] += child;
        }
        below = attention.keep[i] * below + attention.share[i] * (member ? 1 : below);
        child = attention.keep[i] * child + (member ? attention.share[i] : 0);
      }
      reachSquares[group] += (reach[group] - before) * (reach[group] - before);
    }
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
