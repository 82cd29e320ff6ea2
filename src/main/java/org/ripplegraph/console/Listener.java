package org.ripplegraph.console;

import org.ripplegraph.input.Progress;

/** Whoever asked for some work, and is told how it goes. */
public interface Listener {
  /** A line of a result. */
  void print(String line);

  /** A message. */
  void note(String message);

  /** Waits for the answer to a question. */
  boolean confirm(String question);

  Progress progress();

  /** How endless work stands. */
  default void status(String line) {}

  default void warn(String message) {
    note("Warning: " + message);
  }
}
