package org.ripplegraph.core.sides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PolarizationMapTest {
  private final SplittableRandom random = new SplittableRandom(11);
  private final double[] x = random.doubles(3000).toArray();
  private final double[] botness = random.doubles(3000).map(b -> b * b * b).toArray();

  private List<PolarizationMap.Cell> cells(IntPredicate positive) {
    boolean[] sides = new boolean[x.length];
    for (int i = 0; i < x.length; i++) {
      sides[i] = positive.test(i);
    }
    return new PolarizationMap(x, botness, sides, PolarizationMap.Options.DEFAULT).cells(() -> {});
  }

  @Test
  void aPlantedCornerIsFoundAndScaledToOne() {
    List<PolarizationMap.Cell> cells =
        cells(i -> random.nextDouble() < (x[i] > 0.7 && botness[i] > 0.343 ? 0.95 : 0.5));
    PolarizationMap.Cell strongest =
        Collections.max(cells, Comparator.comparingDouble(cell -> Math.abs(cell.score())));
    assertThat(strongest.score()).isEqualTo(1);
    assertThat(strongest.significant()).isTrue();
    assertThat(cells.stream().filter(cell -> cell.significant() && cell.score() > 0))
        .allMatch(cell -> cell.x() > 23 / 40.0 && cell.y() > 23 / 40.0);
    assertThat(
            cells.stream()
                .mapToDouble(PolarizationMap.Cell::positiveDensity)
                .average()
                .orElseThrow())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void equalHeightsHoldEqualNumbersOfUsers() {
    assertThat(
            cells(i -> i % 2 == 0).stream()
                .collect(
                    Collectors.groupingBy(
                        PolarizationMap.Cell::y,
                        Collectors.summingLong(PolarizationMap.Cell::users)))
                .values())
        .containsOnly(75L);
  }

  @Test
  void equalDensitiesStayZeroWhateverTheSidesSizes() {
    Arrays.setAll(x, i -> x[i - i % 3]);
    Arrays.setAll(botness, i -> botness[i - i % 3]);
    assertThat(cells(i -> i % 3 == 0)).allMatch(cell -> cell.score() == 0 && !cell.significant());
  }

  @Test
  void emptyGroundAndAMapOfOneSideAreMasked() {
    assertThat(cells(i -> true)).allMatch(cell -> cell.score() == null && !cell.significant());
    Arrays.setAll(x, i -> x[i] / 2);
    List<PolarizationMap.Cell> cells = cells(i -> i % 2 == 0);
    assertThat(cells.stream().filter(cell -> cell.x() > 31 / 40.0))
        .allMatch(cell -> cell.score() == null);
    assertThat(cells.stream().filter(cell -> cell.x() < 20 / 40.0))
        .allMatch(cell -> cell.score() != null);
  }
}
