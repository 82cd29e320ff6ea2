package org.ripplegraph.core.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The ratios between two groups that a permutation test does not reject at 5%.
 *
 * <p>A few users hold most influence, and a small group seldom has one of them. Resampling that
 * group cannot show what it missed, and so finds it weaker far too often. Dealing the labels anew
 * does show it, and errs at the stated rate whatever the sizes and tails.
 *
 * <p>To test a ratio r, divide the first group by r and deal the labels anew. The deal leaves that
 * group's sum as it was just when r is what it gave away over what it got. So each deal has one
 * such r, and the interval is their middle 95%.
 */
public final class Relabelling {

  private Relabelling() {}

  /**
   * Widens an interval to hold these ratios too. Labels are dealt within each stratum, which is an
   * urn of each group.
   */
  public static Ratio widen(
      Ratio ratio, Urn[] a, Urn[] b, int deals, int tests, SplittableRandom random) {
    double[] lows = new double[deals];
    double[] highs = new double[deals];
    for (int deal = 0; deal < deals; deal++) {
      double given = 0;
      double got = 0;
      for (int s = 0; s < a.length; s++) {
        int swaps = a[s].swapsWith(b[s], random);
        given += a[s].withoutReplacement(swaps, random);
        got += b[s].withoutReplacement(swaps, random);
      }
      // A deal that swaps only zeros speaks against no ratio.
      lows[deal] = given == 0 ? 0 : given / got;
      highs[deal] = got == 0 ? Double.POSITIVE_INFINITY : given / got;
    }
    Arrays.sort(lows);
    Arrays.sort(highs);
    int beyond = (int) (Ratio.TAIL / tests * (deals + 1)) - 1;
    return new Ratio(
        ratio.value(),
        Math.min(ratio.low(), lows[beyond]),
        Math.max(ratio.high(), highs[deals - 1 - beyond]));
  }
}
