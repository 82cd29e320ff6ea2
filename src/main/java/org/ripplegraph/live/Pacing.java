package org.ripplegraph.live;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.live.Round.Step;

/** Decides how much a feed's next round does. Times are those of {@link System#nanoTime}. */
final class Pacing {
  private static final Duration THOROUGH_EVERY = Duration.ofSeconds(10);

  /** Thorough rounds get about one part in so many of the time. */
  private static final int SHARE = 20;

  /**
   * An exact round holds up the next posts, so it waits until there have been none for this long.
   */
  private static final Duration PAUSE = Duration.ofSeconds(3);

  private @Nullable Step last;
  private boolean begun;
  private long thoroughAt;
  private long changedAt;

  /** Whether the files have made a study yet. */
  boolean hasBegun() {
    return begun;
  }

  /** The round that is due, if any is. */
  @Nullable Step next(boolean filesChanged, long now) {
    boolean behind = last != null && last.mayLag() && now - thoroughAt >= 0;
    if (!filesChanged) {
      return begun && behind && now - changedAt >= PAUSE.toNanos() ? Step.EXACT : null;
    }
    changedAt = now;
    if (last == null) {
      return Step.FIRST;
    }
    return behind || !begun ? Step.THOROUGH : Step.QUICK;
  }

  void ran(Step step, long start, long end, boolean madeStudy) {
    if (step != Step.QUICK) {
      // To make the study takes long, and says nothing of the rounds that follow.
      thoroughAt = end + Math.max(THOROUGH_EVERY.toNanos(), begun ? SHARE * (end - start) : 0);
    }
    last = step;
    begun = madeStudy;
  }
}
