package org.ripplegraph.bluesky;

import java.time.Duration;

/** A moment to come, on a clock that nobody can set. */
record Timer(long end) {
  static Timer of(Duration length) {
    return new Timer(System.nanoTime() + length.toNanos());
  }

  static Timer up() {
    return of(Duration.ZERO);
  }

  boolean isUp() {
    return System.nanoTime() - end >= 0;
  }
}
