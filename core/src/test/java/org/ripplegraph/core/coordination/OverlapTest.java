package org.ripplegraph.core.coordination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ripplegraph.core.sides.Parts;

class OverlapTest {
  private static final Runnable NEVER = () -> {};
  private static final int ACCOUNTS = 60;

  private static List<Overlap.Match> byDefinition(BitSet[] sets, int minCommon, double minJaccard) {
    List<Overlap.Match> matches = new ArrayList<>();
    for (int a = 0; a < sets.length; a++) {
      for (int b = a + 1; b < sets.length; b++) {
        int common = (int) sets[a].stream().filter(sets[b]::get).count();
        double jaccard = (double) common / (sets[a].cardinality() + sets[b].cardinality() - common);
        if (common >= minCommon && jaccard >= minJaccard) {
          matches.add(new Overlap.Match(a, b, common, jaccard));
        }
      }
    }
    return matches;
  }

  @Test
  void pairsAndGroupsAreThoseThatTryingEveryPairFinds() {
    int severalGroups = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int[] retweeters = random.ints(100 + random.nextInt(600), 0, ACCOUNTS).toArray();
      int spread = 4 + random.nextInt(10);
      int[] cascades =
          IntStream.of(retweeters).map(a -> a % 4 * 4 + random.nextInt(spread)).toArray();
      int minCommon = 1 + random.nextInt(6);
      double minJaccard = random.nextInt(11) / 10.0;
      BitSet[] sets = new BitSet[ACCOUNTS];
      Arrays.setAll(sets, account -> new BitSet());
      IntStream.range(0, cascades.length).forEach(k -> sets[retweeters[k]].set(cascades[k]));
      List<Overlap.Match> wanted = byDefinition(sets, minCommon, minJaccard);

      Overlap pairs = new Overlap(ACCOUNTS, retweeters, cascades, minCommon, minJaccard);
      assertThat(
              IntStream.range(0, ACCOUNTS).boxed().flatMap(a -> pairs.matchesOf(a, NEVER).stream()))
          .as("seed " + seed)
          .isEqualTo(wanted);

      int[] parts =
          Parts.of(
              ACCOUNTS,
              wanted.stream().mapToInt(Overlap.Match::account).toArray(),
              wanted.stream().mapToInt(Overlap.Match::other).toArray());
      List<int[]> groups =
          IntStream.range(0, ACCOUNTS)
              .mapToObj(
                  part -> IntStream.range(0, ACCOUNTS).filter(a -> parts[a] == part).toArray())
              .filter(group -> group.length > 1)
              .sorted(Comparator.comparingInt(group -> -group.length))
              .toList();
      assertThat(new Overlap(ACCOUNTS, retweeters, cascades, minCommon, minJaccard).groups(NEVER))
          .as("seed " + seed)
          .containsExactlyElementsOf(groups);
      severalGroups += groups.size() > 1 ? 1 : 0;
    }
    assertThat(severalGroups).isGreaterThan(30);
  }

  /** Its 45 billion pairs could be neither held nor tried. */
  @Test
  void aHugeGroupIsFoundWithoutItsPairs() {
    int accounts = 300_000;
    int[] retweeters = IntStream.range(0, 7 * accounts).map(k -> k / 7).toArray();
    int[] cascades = IntStream.range(0, 7 * accounts).map(k -> k % 7 < 6 ? k % 7 : k).toArray();
    assertThat(new Overlap(accounts, retweeters, cascades, 5, 0.5).groups(NEVER))
        .extracting(group -> group.length)
        .containsExactly(accounts);
  }
}
