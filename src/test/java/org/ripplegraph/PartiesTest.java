package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.sides.Affinities;
import org.ripplegraph.core.sides.Division;
import org.ripplegraph.core.sides.Network;
import org.ripplegraph.core.sides.Placement;

/** The figures of docs/sides.md, on politicians whose parties are known. */
class PartiesTest {
  private static final int DRAWS = 20;
  private static final double THRESHOLD = Settings.usualThreshold(Settings.NETWORK);

  /** Means over the draws, of members who are no seeds and have a tie. Neutral is not right. */
  private record Score(
      double right, double worst, double neutral, double othersUnnamed, int badWithoutWarning) {}

  private static final class Parliament {
    final Map<String, Integer> numbers = new HashMap<>();
    final List<int[]> retweets = new ArrayList<>();
    final Map<Integer, String> parties = new HashMap<>();
    final String name;

    Parliament(String name, String extension) throws IOException {
      this.name = name;
      for (String[] row : NetworkCorpusTest.rows(name + "-retweets." + extension + ".gz")) {
        retweets.addAll(
            Collections.nCopies(
                Integer.parseInt(row[2]), new int[] {number(row[0]), number(row[1])}));
      }
      NetworkCorpusTest.rows(name + "-parties.csv")
          .forEach(row -> parties.put(number(row[0]), row[1]));
    }

    int number(String id) {
      return numbers.computeIfAbsent(id, first -> numbers.size());
    }

    /** Those of five members or more. "Other" is no party. */
    List<String> sizeable() {
      return parties.values().stream()
          .distinct()
          .sorted()
          .filter(
              party ->
                  !party.equals("other") && Collections.frequency(parties.values(), party) >= 5)
          .toList();
    }

    /** Three random seeds for each side. Of the party {@code cut}, only a share is kept. */
    Score score(List<String> sides, double retweetsKept, String cut, double share) {
      double[] sums = new double[3];
      double worst = 1;
      int unwarned = 0;
      for (int draw = 0; draw < DRAWS; draw++) {
        SplittableRandom random = new SplittableRandom(draw);
        Set<Integer> gone =
            parties.keySet().stream()
                .filter(u -> parties.get(u).equals(cut) && random.nextDouble() >= share)
                .collect(Collectors.toSet());
        List<int[]> kept =
            retweets.stream()
                .filter(
                    r ->
                        random.nextDouble() < retweetsKept
                            && r[0] != r[1]
                            && !gone.contains(r[0])
                            && !gone.contains(r[1]))
                .toList();
        List<Integer> present =
            kept.stream()
                .flatMap(r -> Stream.of(r[0], r[1]))
                .distinct()
                .filter(parties::containsKey)
                .toList();
        Division seeds =
            Division.empty(
                Network.of(
                    numbers.size(),
                    kept.stream().mapToInt(r -> r[0]).toArray(),
                    kept.stream().mapToInt(r -> r[1]).toArray()),
                sides.size());
        for (String side : sides) {
          List<Integer> members =
              present.stream().filter(u -> parties.get(u).equals(side)).toList();
          random
              .ints(0, members.size())
              .distinct()
              .limit(3)
              .forEach(k -> seeds.sides()[members.get(k)] = (byte) sides.indexOf(side));
        }
        Placement placement = new Placement(seeds, true, () -> {});
        Map<Boolean, List<Integer>> named =
            present.stream()
                .filter(u -> seeds.sideOf(u) < 0)
                .collect(Collectors.partitioningBy(u -> sides.contains(parties.get(u))));
        IntUnaryOperator leaning = u -> placement.affinities(u).leaning(THRESHOLD);
        double right =
            shareOf(named.get(true), u -> leaning.applyAsInt(u) == sides.indexOf(parties.get(u)));
        sums[0] += right / DRAWS;
        sums[1] +=
            shareOf(named.get(true), u -> leaning.applyAsInt(u) == Affinities.NEUTRAL) / DRAWS;
        sums[2] += shareOf(named.get(false), u -> leaning.applyAsInt(u) < 0) / DRAWS;
        worst = Math.min(worst, right);
        unwarned += right < 0.8 && placement.doubtful().length + placement.setAside() == 0 ? 1 : 0;
      }
      Score score = new Score(sums[0], worst, sums[1], sums[2], unwarned);
      System.out.println(
          name + " " + sides + " " + retweetsKept + " " + cut + " " + share + ": " + score);
      return score;
    }

    Score score(List<String> sides) {
      return score(sides, 1, "", 1);
    }

    private static double shareOf(List<Integer> users, IntPredicate test) {
      return users.stream().mapToInt(user -> test.test(user) ? 1 : 0).average().orElse(0);
    }
  }

  @Test
  void threeSeedsAPartyPlaceItsMembers() throws IOException {
    Parliament uk = new Parliament("parties/uk", "csv");
    assertThat(uk.sizeable()).hasSize(4);
    assertThat(uk.score(uk.sizeable()).right).isGreaterThanOrEqualTo(0.92);
    Parliament netherlands = new Parliament("parties/netherlands", "csv");
    assertThat(netherlands.sizeable()).hasSize(9);
    assertThat(netherlands.score(netherlands.sizeable()).right).isGreaterThanOrEqualTo(0.85);
  }

  @Test
  void otherPartiesGetNeitherName() throws IOException {
    Score score = new Parliament("parties/uk", "csv").score(List.of("conservative", "labour"));
    assertThat(score.othersUnnamed).isGreaterThanOrEqualTo(0.75);
    assertThat(score.right).isGreaterThan(0.92);
  }

  @Test
  void aMuchSmallerPartyIsPlacedOrElseWarnedOf() throws IOException {
    Parliament us = new Parliament("networks/politicians", "tsv");
    assertThat(us.score(us.sizeable()).right).isGreaterThanOrEqualTo(0.93);
    assertThat(us.score(us.sizeable(), 0.1, "", 1).right).isGreaterThan(0.86);
    for (String party : us.sizeable()) {
      assertThat(us.score(us.sizeable(), 1, party, 0.25).right).isGreaterThanOrEqualTo(0.88);
    }
    assertThat(us.score(us.sizeable(), 1, us.sizeable().get(1), 0.1).badWithoutWarning)
        .isLessThanOrEqualTo(1);
  }
}
