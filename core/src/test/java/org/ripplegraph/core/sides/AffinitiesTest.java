package org.ripplegraph.core.sides;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AffinitiesTest {
  private static Affinities of(double... amounts) {
    return new Affinities(amounts);
  }

  @Test
  void aThresholdMeansTheSameWhateverWeakerSidesThereAre() {
    for (int others = 0; others <= 10; others++) {
      double[] amounts = new double[2 + others];
      Arrays.fill(amounts, 3);
      amounts[1] = 7;
      assertThat(of(amounts).leaning(0.4)).isOne();
      assertThat(of(amounts).leaning(0.41)).isEqualTo(Affinities.NEUTRAL);
      assertThat(of(amounts).polarization(0, 1, 0.4)).isEqualTo(0.4);
    }
    assertThat(of(0, 0, 0).leaning(0.4)).isEqualTo(Affinities.NONE);
    assertThat(of(0, 0, 0).shares()).isNull();
    assertThat(of(1, 0, 3).shares()).containsExactly(0.25, 0, 0.75);
  }

  @Test
  void polarizationIsOnlyForThoseOfThePair() {
    assertThat(of(1, 0, 9).polarization(0, 1, 0.4)).isNull();
    assertThat(of(5, 0, 5).polarization(0, 1, 0.4)).isNull();
    assertThat(of(5, 5, 1).polarization(0, 1, 0.4)).isZero();
    assertThat(of(9, 0, 1).polarization(1, 0, 0.4)).isOne();
    assertThat(of(0, 0).polarization(0, 1, 0.4)).isNull();
    assertThat(Affinities.twoLargest(new long[] {3, 3, 1, 8})).containsExactly(0, 3);
  }
}
