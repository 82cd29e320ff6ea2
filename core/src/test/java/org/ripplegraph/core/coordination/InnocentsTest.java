package org.ripplegraph.core.coordination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** People who do not coordinate, and whose retweets are still not independent of each other. */
class InnocentsTest {
  private static final int PEOPLE = 500;
  private static final int POSTS = 150;
  private static final int APART = 900;
  private static final int AUTHORS = 10;

  /** For each post, when each account retweeted it. */
  private final List<Map<Integer, Long>> posts =
      Stream.<Map<Integer, Long>>generate(TreeMap::new).limit(POSTS).toList();

  /**
   * Everyone looks in a few times, and passes on some of the last hours' posts one after another.
   */
  private void read(Random random) {
    posts.forEach(Map::clear);
    for (int person = 0; person < PEOPLE; person++) {
      for (int opened : random.ints(4, 0, POSTS * APART).toArray()) {
        long now = opened;
        for (int post = opened / APART; post >= Math.max(0, opened / APART - 20); post--) {
          if (random.nextDouble() < 0.2) {
            now += 3 + random.nextInt(20);
            posts.get(post).putIfAbsent(person, now);
          }
        }
      }
    }
  }

  private int[] flagged(int sitting, boolean authorsKnown) {
    Shares.Builder shares = new Shares.Builder(PEOPLE);
    for (int post = 0; post < POSTS; post++) {
      shares.add(
          authorsKnown ? post % AUTHORS : Shares.NOBODY,
          (long) post * APART,
          posts.get(post).keySet().stream().mapToInt(person -> person).toArray(),
          posts.get(post).values().stream().mapToLong(time -> time).toArray());
    }
    return Discoveries.of(shares.build(60, sitting), 0.05, 1, () -> {}).stream()
        .flatMapToInt(pair -> IntStream.of(pair.account(), pair.other()))
        .distinct()
        .toArray();
  }

  @Test
  void strangersWhoAreOnlineTogetherAreLeftAlone() {
    int accusing = 0;
    for (int seed = 0; seed < 20; seed++) {
      read(new Random(seed));
      accusing += flagged(600, true).length > 0 ? 1 : 0;
    }
    assertThat(accusing).isLessThanOrEqualTo(2);
    assertThat(flagged(0, true)).as("with each cascade as a trial").hasSizeGreaterThan(50);
  }

  @Test
  void soAreThoseWhoGetTheSameNotification() {
    Random random = new Random(1);
    read(random);
    for (int fan = 0; fan < 6; fan++) {
      for (int post = 0; post < POSTS; post += AUTHORS) {
        posts.get(post).put(fan, (long) post * APART + 5 + random.nextInt(70));
      }
    }
    assertThat(flagged(600, true)).isEmpty();
    assertThat(Arrays.stream(flagged(600, false))).as("without their habit").contains(0, 1, 2);
  }
}
