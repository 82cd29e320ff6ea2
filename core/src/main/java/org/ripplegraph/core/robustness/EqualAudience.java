package org.ripplegraph.core.robustness;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ripplegraph.core.statistics.Comparison;
import org.ripplegraph.core.statistics.Ratio;
import org.ripplegraph.core.statistics.Relabelling;
import org.ripplegraph.core.statistics.Urn;

/**
 * Two groups compared only among users with about as many followers: within strata that span a
 * factor of √2, which are pooled with Mantel and Haenszel's weights.
 *
 * @param matched how many users of the group with fewer have a counterpart in their stratum
 */
public record EqualAudience(Ratio ratio, int matched) {
  private static final int STRATA = 128;

  /** Some users' values and follower counts; a negative count is unknown. */
  public record Group(double[] values, long[] followers) {
    int size() {
      return values.length;
    }

    /** Those with a count. The others are not known to have an audience like anyone's. */
    Group counted() {
      if (Arrays.stream(followers).allMatch(count -> count >= 0)) {
        return this;
      }
      int[] users = IntStream.range(0, size()).filter(user -> followers[user] >= 0).toArray();
      return new Group(
          Arrays.stream(users).mapToDouble(user -> values[user]).toArray(),
          Arrays.stream(users).mapToLong(user -> followers[user]).toArray());
    }
  }

  /** Takes groups that are {@link Group#counted}. */
  public static EqualAudience of(Group first, Group second, long seed, int tests) {
    Strata a = new Strata(first);
    Strata b = new Strata(second);
    int matched = Math.min(a.matchedIn(b), b.matchedIn(a));
    if (matched < Comparison.MIN_GROUP) {
      return new EqualAudience(Ratio.UNKNOWN, matched);
    }
    double value = pooled(a, b);
    SplittableRandom random = new SplittableRandom(seed);
    int resamples = Ratio.resamplesFor(a.values.length + b.values.length, tests);

    Ratio resampled =
        Ratio.resampled(
            value, resamples, tests, () -> pooled(a.resample(random), b.resample(random)));
    return new EqualAudience(
        Relabelling.widen(resampled, a.urns, b.urns, resamples, tests, random), matched);
  }

  private static double pooled(Strata a, Strata b) {
    double above = 0;
    double below = 0;
    for (int s = 0; s < STRATA; s++) {
      double users = Math.max(1, a.counts[s] + b.counts[s]);
      above += a.sums[s] * b.counts[s] / users;
      below += b.sums[s] * a.counts[s] / users;
    }
    return above / below;
  }

  /** One group, with the totals of its strata or of their latest resample. */
  private static final class Strata {
    final double[] values;
    final byte[] strata;
    final double[] sums = new double[STRATA];
    final int[] counts = new int[STRATA];
    final Urn[] urns = new Urn[STRATA];

    /** Sorts the users, so that results do not depend on their order. */
    Strata(Group group) {
      values = group.values.clone();
      double[] keys = Arrays.stream(group.followers).mapToDouble(Strata::stratum).toArray();
      DoubleArrays.radixSort(keys, values);
      strata = new byte[values.length];
      for (int user = 0; user < values.length; user++) {
        strata[user] = (byte) keys[user];
        count(user);
      }
      for (int s = 0, from = 0; s < STRATA; from += counts[s++]) {
        urns[s] = new Urn(Arrays.copyOfRange(values, from, from + counts[s]), values.length);
      }
    }

    private static int stratum(long followers) {
      double count = (double) Math.max(1, followers);
      return Math.getExponent(count * count);
    }

    private void count(int user) {
      sums[strata[user]] += values[user];
      counts[strata[user]]++;
    }

    int matchedIn(Strata other) {
      return IntStream.range(0, STRATA).map(s -> other.counts[s] > 0 ? counts[s] : 0).sum();
    }

    Strata resample(SplittableRandom random) {
      if (values.length >= Urn.LARGE) {
        return resampleByStratum(random);
      }
      Arrays.fill(sums, 0);
      Arrays.fill(counts, 0);
      for (int k = 0; k < values.length; k++) {
        count(Ratio.pick(values.length, random));
      }
      return this;
    }

    private Strata resampleByStratum(SplittableRandom random) {
      int draws = values.length;
      int users = values.length;
      for (int s = 0; s < STRATA; users -= urns[s++].size()) {
        counts[s] = Urn.binomial(draws, (double) urns[s].size() / Math.max(1, users), random);
        sums[s] = urns[s].withReplacement(counts[s], random);
        draws -= counts[s];
      }
      return this;
    }
  }
}
