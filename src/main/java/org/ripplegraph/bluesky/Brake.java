package org.ripplegraph.bluesky;

import java.time.Duration;
import java.util.function.Consumer;

/**
 * Holds the stream back while reposts would be pushed out before their posts are looked up. The
 * server keeps the stream meanwhile, but not for ever, so a silent AppView is waited for only once.
 */
final class Brake {
  private final Duration patience;
  private final Consumer<String> note;
  private Timer limit = Timer.up();
  private boolean holding;
  private boolean gaveUp;
  private boolean told;

  Brake(Duration patience, Consumer<String> note) {
    this.patience = patience;
    this.note = note;
  }

  /** The AppView has answered about a post. */
  void answered() {
    limit = Timer.of(patience);
    gaveUp = false;
  }

  /** Returns whether the stream must wait. */
  boolean hold(boolean needed) {
    if (needed && !holding && !gaveUp) {
      limit = Timer.of(patience);
      if (!told) {
        note.accept(
            "The stream runs ahead of the AppView, and is held back while older posts are looked"
                + " up.");
      }
      told = true;
    } else if (needed && holding && limit.isUp()) {
      gaveUp = true;
      note.accept(
          "Warning: the AppView answers nothing about posts, so the stream goes on without it.");
    }
    holding = needed && !gaveUp;
    return holding;
  }
}
