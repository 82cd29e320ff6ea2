package org.ripplegraph.core.cascade;

/**
 * An original and its retweets, in order.
 *
 * @param times seconds, never decreasing
 * @param followers each author's follower count
 */
public record Cascade(double[] times, double[] followers) {
  public Cascade {
    if (times.length == 0 || times.length != followers.length) {
      throw new IllegalArgumentException(
          "A cascade needs a time and a count for each of its tweets");
    }
    for (int i = 1; i < times.length; i++) {
      if (!(times[i] >= times[i - 1])) {
        throw new IllegalArgumentException("Times decrease at position " + i);
      }
    }
  }

  public int size() {
    return times.length;
  }
}
