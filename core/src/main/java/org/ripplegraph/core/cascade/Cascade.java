package org.ripplegraph.core.cascade;

import org.jspecify.annotations.Nullable;

/**
 * An original and its retweets, in order.
 *
 * @param times seconds, never decreasing
 * @param followers each author's follower count
 * @param parents the position of each tweet's true parent, or -1; null if none is known
 * @param followed null if no author is known to follow an earlier one
 */
public record Cascade(
    double[] times, double[] followers, int @Nullable [] parents, @Nullable Followed followed) {
  // Written out, since Java 17 loses the annotation in a compact constructor.
  public Cascade(
      double[] times, double[] followers, int @Nullable [] parents, @Nullable Followed followed) {
    this.followed = followed;
    this.times = times;
    this.followers = followers;
    this.parents = parents;
    if (times.length == 0 || times.length != followers.length) {
      throw new IllegalArgumentException(
          "A cascade needs a time and a count for each of its tweets");
    }
    for (int i = 1; i < times.length; i++) {
      if (!(times[i] >= times[i - 1])) {
        throw new IllegalArgumentException("Times decrease at position " + i);
      }
    }
    for (int j = 0; parents != null && j < times.length; j++) {
      if (parents.length != times.length || parents[j] >= j) {
        throw new IllegalArgumentException("The tweet at " + j + " needs an earlier parent, or -1");
      }
    }
  }

  public Cascade(double[] times, double[] followers, int @Nullable [] parents) {
    this(times, followers, parents, null);
  }

  public Cascade(double[] times, double[] followers) {
    this(times, followers, null);
  }

  public int size() {
    return times.length;
  }
}
