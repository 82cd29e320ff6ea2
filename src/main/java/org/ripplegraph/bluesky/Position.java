package org.ripplegraph.bluesky;

import java.time.Duration;
import java.time.Instant;

/** How far the stream has been taken. It is saved with what was kept up to there. */
final class Position {
  /** The server whose counter {@link #seq} is. */
  String server;

  /** Which process behind that name it was, or empty if it did not say. */
  String bootId;

  long seq;
  long micros;

  /** Nothing from before this is asked for. */
  long start;

  /** False until the first event: {@link #micros} is then only where the user wanted to begin. */
  boolean underWay;

  Position(java.util.Properties saved, Instant wanted) {
    String otherwise = Long.toString(Event.micros(wanted));
    server = saved.getProperty("server", "");
    bootId = saved.getProperty("bootId", "");
    seq = Long.parseLong(saved.getProperty("seq", "-1"));
    micros = Long.parseLong(saved.getProperty("micros", otherwise));
    start = Long.parseLong(saved.getProperty("start", otherwise));
    underWay = Boolean.parseBoolean(saved.getProperty("underWay"));
  }

  void pass(Event event, String from, String process) {
    // One event with a wild time must not carry the cursor past all that follow.
    if (event.micros() > 0
        && event.micros() < Event.micros(Instant.now().plus(Duration.ofHours(1)))) {
      micros = underWay ? Math.max(micros, event.micros()) : event.micros();
      start = underWay ? start : event.micros();
      underWay = true;
    }
    server = from;
    bootId = process;
    seq = event.seq();
  }

  void saveIn(Journal journal) {
    journal.set("server", server);
    journal.set("bootId", bootId);
    journal.set("seq", seq);
    journal.set("micros", micros);
    journal.set("start", start);
    journal.set("underWay", underWay);
  }
}
