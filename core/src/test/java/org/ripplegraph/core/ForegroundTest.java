package org.ripplegraph.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The clock is the test's own, and only steps and pauses move it. */
class ForegroundTest {
  private static final long MILLISECOND = 1_000_000;

  private final AtomicLong clock = new AtomicLong(-5);
  private final Foreground foreground = new Foreground(clock::get, clock::addAndGet);
  private final Runnable giveWay = foreground.givingWay();

  /** How many milliseconds the background takes for so many of work. */
  private long took(int work) {
    long start = clock.get();
    for (int step = 0; step < work; step++) {
      giveWay.run();
      clock.addAndGet(MILLISECOND);
    }
    return (clock.get() - start) / MILLISECOND;
  }

  @Test
  void theBackgroundIsSlowedButNotStoppedWhileSomebodyWaits() throws Exception {
    assertThat(took(1000)).isEqualTo(1000);
    assertThat(foreground.call(() -> took(1000))).isBetween(10_000L, 30_000L);
    assertThat(took(1000)).isBetween(1000L, 1100L);
    assertThat(took(1000)).isEqualTo(1000);
  }

  @Test
  void aFailedRequestHasEndedToo() {
    assertThatThrownBy(
            () ->
                foreground.call(
                    () -> {
                      throw new IOException();
                    }))
        .isInstanceOf(IOException.class);
    assertThat(took(1000)).isBetween(1001L, 1100L);
  }
}
