package org.ripplegraph.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.ripplegraph.live.Round.Step;

class PacingTest {
  private final Pacing pacing = new Pacing();

  /** Asks at that second, and runs what is due for so many seconds. */
  private Step round(boolean changed, int at, int takes, boolean madeStudy) {
    Step step = pacing.next(changed, TimeUnit.SECONDS.toNanos(at));
    if (step != null) {
      pacing.ran(
          step, TimeUnit.SECONDS.toNanos(at), TimeUnit.SECONDS.toNanos(at + takes), madeStudy);
    }
    return step;
  }

  @Test
  void aSlowThoroughRoundPutsOffTheNextButASlowStartDoesNot() {
    assertThat(round(true, 0, 15, true)).isEqualTo(Step.FIRST);
    assertThat(round(true, 16, 1, true)).isEqualTo(Step.QUICK);
    assertThat(round(true, 25, 2, true)).isEqualTo(Step.THOROUGH);
    assertThat(round(true, 66, 1, true)).isEqualTo(Step.QUICK);
    assertThat(round(true, 67, 1, true)).isEqualTo(Step.THOROUGH);
  }

  @Test
  void anExactRoundWaitsForAPauseAndIsNotRepeated() {
    round(true, 0, 1, true);
    assertThat(round(false, 20, 0, true)).isNull();
    assertThat(round(true, 21, 1, true)).isEqualTo(Step.QUICK);
    assertThat(round(false, 23, 0, true)).isNull();
    assertThat(round(false, 24, 1, true)).isEqualTo(Step.EXACT);
    assertThat(round(false, 100, 0, true)).isNull();
  }

  @Test
  void theRoundThatMakesTheStudyIsThorough() {
    assertThat(round(true, 0, 0, false)).isEqualTo(Step.FIRST);
    assertThat(round(false, 60, 0, false)).isNull();
    assertThat(round(true, 61, 1, true)).isEqualTo(Step.THOROUGH);
  }
}
