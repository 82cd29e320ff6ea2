package org.ripplegraph.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RadixOrderTest {
  @Test
  void itIsAStableSortOfAnyKeys() {
    Random random = new Random(1);
    List<LongSupplier> kinds =
        List.of(
            random::nextLong,
            () -> 7,
            () -> random.nextInt(-3, 4),
            () -> 1_474_937_100_000_000_000L + random.nextInt(7200) * 1_000_000_000L,
            () -> 1L << random.nextInt(64),
            () -> random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE);
    for (int size : new int[] {0, 1, 2, 300, 70_000}) {
      for (LongSupplier kind : kinds) {
        long[] keys = LongStream.generate(kind).limit(size).toArray();
        assertThat(RadixOrder.of(keys.clone()))
            .isEqualTo(
                IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingLong(k -> keys[k]))
                    .mapToInt(k -> k)
                    .toArray());
      }
    }
  }
}
