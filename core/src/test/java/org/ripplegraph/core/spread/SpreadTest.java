package org.ripplegraph.core.spread;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SpreadTest {
  /** Visits all that lies below each tweet. */
  private static long[] bruteForce(int[] parents, long[] retweets) {
    long[] spread = new long[parents.length];
    for (int top = 0; top < parents.length; top++) {
      Set<Integer> below = new HashSet<>(Set.of(top));
      for (int before = 0; before < below.size(); ) {
        before = below.size();
        IntStream.range(0, parents.length)
            .filter(i -> below.contains(parents[i]))
            .forEach(below::add);
      }
      spread[top] = below.size() - 1 + below.stream().mapToLong(i -> retweets[i]).sum();
    }
    return spread;
  }

  @Test
  void equalsACountOnRandomForestsWithCirclesAndSelfReplies() {
    Random random = new Random(1);
    for (int draw = 0; draw < 300; draw++) {
      int size = 1 + random.nextInt(40);
      double roots = random.nextDouble() / 2;
      int[] parents =
          IntStream.range(0, size)
              .map(i -> random.nextDouble() < roots ? Spread.NO_PARENT : random.nextInt(size))
              .toArray();
      long[] retweets = random.longs(size, 0, 5).toArray();
      assertThat(Spread.of(parents, retweets))
          .as(Arrays.toString(parents))
          .isEqualTo(bruteForce(parents, retweets));
    }
  }

  @Test
  void aChainMayBeVeryDeepInEitherDirection() {
    int size = 100_000;
    long[] none = new long[size];
    assertThat(Spread.of(IntStream.range(-1, size - 1).toArray(), none))
        .isEqualTo(LongStream.range(0, size).map(i -> size - 1 - i).toArray());
    assertThat(
            Spread.of(IntStream.range(0, size).map(i -> i + 1 < size ? i + 1 : -1).toArray(), none))
        .isEqualTo(LongStream.range(0, size).toArray());
  }

  @Test
  void coverageIsAShareOrUnknown() {
    assertThat(Spread.coverage(3, 100)).isEqualTo(0.03);
    assertThat(Spread.coverage(5, 4)).isEqualTo(1.0);
    assertThat(Spread.coverage(5, 0)).isNull();
    assertThat(Spread.coverage(5, -1)).isNull();
  }
}
