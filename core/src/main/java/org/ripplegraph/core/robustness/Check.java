package org.ripplegraph.core.robustness;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.UserInfluence;
import org.ripplegraph.core.robustness.EqualAudience.Group;
import org.ripplegraph.core.statistics.Comparison;
import org.ripplegraph.core.statistics.Ratio;

/**
 * One comparison of two groups, member for member, under each of a tally's models.
 *
 * @param note why something is missing or could not be checked
 */
public record Check(List<Result> results, Verdict verdict, @Nullable String note) {
  /** Under one model: the groups' means, and their ratio. */
  public record Result(double meanA, double meanB, Ratio ratio, EqualAudience equal) {}

  /** {@code uncounted} users have no follower count. */
  private record Trial(Result result, Verdict.Evidence evidence, int uncounted) {}

  private static final int LEAST = Comparison.MIN_GROUP;

  public static Check ofInfluence(
      InfluenceTally tally, BitSet a, BitSet b, long seed, int tests, Runnable checkpoint) {
    return of(tally, tally::influenceOf, a, b, seed, tests, checkpoint);
  }

  /**
   * A group's whole reach grows with its size, and less than in proportion, since members reach the
   * same retweets. Only what each member reaches alone is alike in groups of any size.
   */
  public static Check ofReach(
      InfluenceTally tally, BitSet a, BitSet b, long seed, int tests, Runnable checkpoint) {
    return of(tally, tally::ownReachOf, a, b, seed, tests, checkpoint);
  }

  private static Check of(
      InfluenceTally tally,
      BiFunction<Integer, BitSet, Group> measure,
      BitSet a,
      BitSet b,
      long seed,
      int tests,
      Runnable checkpoint) {
    List<Trial> trials =
        IntStream.range(0, tally.models().size())
            .parallel()
            .mapToObj(
                model -> {
                  checkpoint.run();
                  return trial(measure.apply(model, a), measure.apply(model, b), seed, tests);
                })
            .toList();
    List<Result> results = trials.stream().map(Trial::result).toList();
    return new Check(
        results,
        Verdict.of(trials.stream().map(Trial::evidence).toList()),
        note(results, a.cardinality(), b.cardinality(), trials.get(0).uncounted));
  }

  private static Trial trial(Group first, Group second, long seed, int tests) {
    Group countedA = first.counted();
    Group countedB = second.counted();
    int uncounted = first.size() + second.size() - countedA.size() - countedB.size();
    EqualAudience equal = EqualAudience.of(countedA, countedB, seed, tests);
    // From here on the values are sorted in place, and no longer go with their counts.
    Ratio ratio = ratio(first, second, seed, tests);
    boolean mostCounted = 2 * countedA.size() > first.size() && 2 * countedB.size() > second.size();
    Ratio amongCounted =
        uncounted == 0
            ? ratio
            : mostCounted ? ratio(countedA, countedB, seed, tests) : Ratio.UNKNOWN;
    return new Trial(
        new Result(mean(first), mean(second), ratio, equal),
        new Verdict.Evidence(ratio, amongCounted, equal.ratio()),
        uncounted);
  }

  private static Ratio ratio(Group a, Group b, long seed, int tests) {
    return Math.min(a.size(), b.size()) < LEAST
        ? Ratio.UNKNOWN
        : Ratio.ofMeans(a.values(), b.values(), seed, tests);
  }

  private static double mean(Group group) {
    return group.size() == 0 ? Double.NaN : UserInfluence.mean(group.values(), 0, group.size());
  }

  private static @Nullable String note(List<Result> results, int sizeA, int sizeB, int uncounted) {
    if (Math.min(sizeA, sizeB) < LEAST) {
      return "too few users: each group needs at least " + LEAST;
    } else if (results.stream().anyMatch(result -> !result.ratio.isKnown())) {
      return "no ratio where the second group's value is 0";
    } else if (uncounted == sizeA + sizeB) {
      return "no follower counts, so audiences could not be compared";
    } else if (results.get(0).equal.matched() < LEAST) {
      return "the groups have almost no follower counts in common";
    }
    return uncounted == 0
        ? null
        : String.format(
            Locale.ROOT,
            "the comparison at equal audience leaves out those with no follower count: %,d of %,d"
                + " users",
            uncounted,
            sizeA + sizeB);
  }
}
