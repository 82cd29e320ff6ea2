package org.ripplegraph.core.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.statistics.Ratio;

/** Seeded crowds in which the first group's advantage, and its cause, are planted. */
class CheckTest {
  private static final int EACH = 600;
  private static final BitSet FIRST = members(0);
  private static final BitSet SECOND = members(EACH);

  private static BitSet members(int from) {
    BitSet members = new BitSet();
    members.set(from, from + EACH);
    return members;
  }

  /**
   * The first group has {@code audience} times the followers, and starts this share of the
   * cascades.
   */
  private static InfluenceTally crowd(long seed, double audience, double starts) {
    return crowd(seed, audience, starts, user -> true);
  }

  private static InfluenceTally crowd(
      long seed, double audience, double starts, IntPredicate counted) {
    Random random = new Random(seed);
    long[] followers =
        IntStream.range(0, 2 * EACH)
            .mapToLong(
                user ->
                    Math.round(
                        Math.exp(6 + 1.3 * random.nextGaussian()) * (user < EACH ? audience : 1)))
            .toArray();
    InfluenceTally tally =
        new InfluenceTally(
            Model.NAMES.stream().map(Model::named).toList(), 2 * EACH, List.of(FIRST, SECOND));
    for (int c = 0; c < 400; c++) {
      int[] authors = random.ints(30, 0, 2 * EACH).toArray();
      authors[0] =
          starts == 0
              ? InfluenceTally.NOBODY
              : random.nextInt(EACH) + (random.nextDouble() < starts ? 0 : EACH);
      Arrays.stream(authors)
          .filter(author -> author >= 0)
          .forEach(
              author -> tally.count(author, counted.test(author) ? followers[author] : -1, false));
      tally.add(
          new Cascade(
              random.doubles(30, 0, 3000).sorted().toArray(),
              Arrays.stream(authors)
                  .mapToDouble(author -> author < 0 ? 500 : followers[author])
                  .toArray()),
          authors);
    }
    return tally;
  }

  private static List<Verdict> verdicts(double audience, double starts) {
    return LongStream.range(0, 10)
        .mapToObj(
            seed ->
                Check.ofInfluence(crowd(seed, audience, starts), FIRST, SECOND, 1, 1, () -> {})
                    .verdict())
        .toList();
  }

  @Test
  void anAdvantageInFollowersAloneIsReportedAsSuch() {
    assertThat(verdicts(6, 0))
        .doesNotContain(Verdict.HOLDS)
        .filteredOn(Verdict.FOLLOWERS::equals)
        .hasSizeGreaterThanOrEqualTo(9);
  }

  @Test
  void anAdvantageAtEqualFollowersSurvives() {
    assertThat(verdicts(1, 0.9)).containsOnly(Verdict.HOLDS);
    assertThat(Check.ofReach(crowd(1, 1, 0.9), FIRST, SECOND, 1, 1, () -> {}).verdict())
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void noAdvantageIsSeldomFound() {
    assertThat(verdicts(1, 0.5))
        .doesNotContain(Verdict.HOLDS)
        .filteredOn(Verdict.NO_DIFFERENCE::equals)
        .hasSizeGreaterThanOrEqualTo(8);
  }

  @Test
  void groupsWithNoAudienceInCommonCannotBeToldFromTheirFollowers() {
    Check check = Check.ofInfluence(crowd(1, 1e6, 0), FIRST, SECOND, 1, 1, () -> {});
    assertThat(check.verdict()).isEqualTo(Verdict.PERHAPS_FOLLOWERS);
    assertThat(check.note()).contains("no follower counts in common");
  }

  @Test
  void unknownFollowerCountsAreNoEqualAudience() {
    double[] values = {1, 2, 3, 4, 5, 6};
    long[] unknown = {-1, -1, -1, -1, -1, 1};
    EqualAudience.Group group = new EqualAudience.Group(values, unknown).counted();
    EqualAudience equal = EqualAudience.of(group, group, 1, 1);
    assertThat(equal.matched()).isOne();
    assertThat(equal.ratio().isKnown()).isFalse();

    Check check = Check.ofInfluence(crowd(1, 6, 0, user -> false), FIRST, SECOND, 1, 1, () -> {});
    assertThat(check.verdict()).isEqualTo(Verdict.PERHAPS_FOLLOWERS);
    assertThat(check.note()).contains("no follower counts,");
  }

  @Test
  void aFewCountedUsersDoNotSpeakForTheRest() {
    Check most = Check.ofInfluence(crowd(1, 6, 0, u -> u % 10 > 0), FIRST, SECOND, 1, 1, () -> {});
    assertThat(most.verdict()).isEqualTo(Verdict.FOLLOWERS);
    assertThat(most.note()).endsWith("no follower count: 120 of 1,200 users");
    assertThat(
            Check.ofInfluence(crowd(1, 6, 0, u -> u % 5 < 2), FIRST, SECOND, 1, 1, () -> {})
                .verdict())
        .isEqualTo(Verdict.PERHAPS_FOLLOWERS);
  }

  private static Verdict ofAGapOfFive(double equal, double low, double high) {
    Ratio five = new Ratio(5, 4, 6);
    return Verdict.of(List.of(new Verdict.Evidence(five, five, new Ratio(equal, low, high))));
  }

  @Test
  void aGapGoesAwayOnlyInANarrowInterval() {
    assertThat(ofAGapOfFive(1, 0.9, 1.1)).isEqualTo(Verdict.FOLLOWERS);
    assertThat(ofAGapOfFive(0.4, 0.2, 0.8)).isEqualTo(Verdict.FOLLOWERS);
    assertThat(ofAGapOfFive(1.8, 0.9, 3.6)).isEqualTo(Verdict.PERHAPS_FOLLOWERS);
    assertThat(ofAGapOfFive(0.6, 0.3, 1.2)).isEqualTo(Verdict.PERHAPS_FOLLOWERS);
    assertThat(ofAGapOfFive(1.8, 1.4, 2.3)).isEqualTo(Verdict.HOLDS);
    Ratio slight = new Ratio(1.2, 1.1, 1.3);
    Ratio aroundOne = new Ratio(1, 0.85, 1.15);
    assertThat(Verdict.of(List.of(new Verdict.Evidence(slight, slight, aroundOne))))
        .as("an interval that holds most of the gap")
        .isEqualTo(Verdict.PERHAPS_FOLLOWERS);
    assertThat(Verdict.of(List.of(new Verdict.Evidence(new Ratio(5, 4, 6), aroundOne, aroundOne))))
        .as("a gap that lies among the users with no count")
        .isEqualTo(Verdict.PERHAPS_FOLLOWERS);
  }

  @Test
  void modelsThatPointDifferentWaysAreSaidTo() {
    Ratio more = new Ratio(2, 1.5, 3);
    Ratio less = new Ratio(0.5, 0.3, 0.8);
    assertThat(
            Verdict.of(
                List.of(
                    new Verdict.Evidence(more, more, more),
                    new Verdict.Evidence(less, less, less))))
        .isEqualTo(Verdict.DEPENDS);
  }

  @Test
  void strataArePooledByMantelAndHaenszelsWeights() {
    EqualAudience equal =
        EqualAudience.of(
            new EqualAudience.Group(
                new double[] {2, 2, 2, 2, 30, 1000}, new long[] {10, 10, 11, 11, 900, 50_000}),
            new EqualAudience.Group(
                new double[] {1, 10, 10, 10, 10}, new long[] {9, 800, 800, 1000, 1000}),
            1,
            1);
    assertThat(equal.matched()).isEqualTo(5);
    assertThat(equal.ratio().value())
        .isCloseTo((0.8 * 2 + 0.8 * 30) / (0.8 * 1 + 0.8 * 10), within(1e-12));
  }
}
