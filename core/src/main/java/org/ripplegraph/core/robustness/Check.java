package org.ripplegraph.core.robustness;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.UserInfluence;
import org.ripplegraph.core.statistics.Comparison;
import org.ripplegraph.core.statistics.Ratio;

/**
 * One comparison of two groups under each of a tally's models.
 *
 * @param note why something is missing or could not be checked
 */
public record Check(List<Result> results, Verdict verdict, @Nullable String note) {
  /** Under one model: the groups' mean influence or whole reach, and their ratio. */
  public record Result(double valueA, double valueB, Ratio ratio, EqualAudience equal) {}

  private static final int LEAST = Comparison.MIN_GROUP;
  private static final EqualAudience UNMATCHED = new EqualAudience(Ratio.UNKNOWN, 0);

  public static Check ofInfluence(
      InfluenceTally tally, BitSet a, BitSet b, long seed, Runnable checkpoint) {
    String tooFew = tooFewUsers(a, b);
    return of(
        tally,
        a,
        b,
        tooFew,
        model -> {
          checkpoint.run();
          EqualAudience.Group first = tally.influenceOf(model, a);
          EqualAudience.Group second = tally.influenceOf(model, b);
          double[] valuesA = first.values().clone();
          double[] valuesB = second.values().clone();
          return new Result(
              mean(valuesA),
              mean(valuesB),
              tooFew == null ? Ratio.ofMeans(valuesA, valuesB, seed) : Ratio.UNKNOWN,
              tooFew == null ? EqualAudience.of(first, second, seed) : UNMATCHED);
        });
  }

  /** At equal audience, reach is compared member for member. */
  public static Check ofReach(
      InfluenceTally tally, BitSet a, BitSet b, long seed, Runnable checkpoint) {
    double[] inA = tally.reachOf(0, a);
    double[] inB = tally.reachOf(0, b);
    long cascades = IntStream.range(0, inA.length).filter(c -> inA[c] + inB[c] > 0).count();
    String tooFew =
        tooFewUsers(a, b) != null || cascades >= LEAST
            ? tooFewUsers(a, b)
            : "too few cascades: the groups need to reach someone in at least " + LEAST;
    return of(
        tally,
        a,
        b,
        tooFew,
        model -> {
          checkpoint.run();
          double[] reachA = tally.reachOf(model, a);
          double[] reachB = tally.reachOf(model, b);
          return new Result(
              Arrays.stream(reachA).sum(),
              Arrays.stream(reachB).sum(),
              tooFew == null ? Ratio.ofTotals(reachA, reachB, seed) : Ratio.UNKNOWN,
              tooFew == null
                  ? EqualAudience.of(tally.creditsOf(model, a), tally.creditsOf(model, b), seed)
                  : UNMATCHED);
        });
  }

  private static double mean(double[] values) {
    return values.length == 0 ? Double.NaN : UserInfluence.mean(values, 0, values.length);
  }

  private static @Nullable String tooFewUsers(BitSet a, BitSet b) {
    return Math.min(a.cardinality(), b.cardinality()) < LEAST
        ? "too few users: each group needs at least " + LEAST
        : null;
  }

  private static Check of(
      InfluenceTally tally,
      BitSet a,
      BitSet b,
      @Nullable String tooFew,
      IntFunction<Result> under) {
    List<Result> results = IntStream.range(0, tally.models().size()).mapToObj(under).toList();
    Verdict verdict =
        Verdict.of(
            results.stream()
                .map(result -> new Verdict.Evidence(result.ratio, result.equal.ratio()))
                .toList());
    String note = null;
    if (tooFew != null) {
      note = tooFew;
    } else if (results.stream().anyMatch(result -> !result.ratio.isKnown())) {
      note = "no ratio where the second group's value is 0";
    } else if (!tally.knowsFollowersOf(a) && !tally.knowsFollowersOf(b)) {
      note = "no follower counts, so audiences could not be compared";
    } else if (results.get(0).equal.matched() < LEAST) {
      note = "the groups have almost no follower counts in common";
    }
    return new Check(results, verdict, note);
  }
}
