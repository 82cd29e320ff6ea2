package org.ripplegraph.bluesky;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** When one server may be called: within its usual limits, and those that its answers state. */
final class Pace {
  /** Bluesky's limit for the servers that hold accounts. */
  private static final int CALLS = 3000;

  private static final Duration WINDOW = Duration.ofMinutes(5);
  private static final int SIDE_BY_SIDE = 8;

  private final int mostAtOnce;
  private final int mostInWindow;
  private final Duration betweenCalls;

  /** When each recent call leaves the window. */
  private final Deque<Timer> recent = new ArrayDeque<>();

  private Timer rest = Timer.up();
  private int atOnce = 1;
  private int underWay;
  private long left;
  private String reset = "";

  Pace(int mostAtOnce, int mostInWindow, Duration betweenCalls) {
    this.mostAtOnce = mostAtOnce;
    this.mostInWindow = mostInWindow;
    this.betweenCalls = betweenCalls;
  }

  static Pace usual() {
    return new Pace(SIDE_BY_SIDE, CALLS, Duration.ZERO);
  }

  static Pace oneAtATime(Duration betweenCalls) {
    return new Pace(1, Integer.MAX_VALUE, betweenCalls);
  }

  boolean isFree() {
    while (!recent.isEmpty() && recent.getFirst().isUp()) {
      recent.removeFirst();
    }
    return underWay < atOnce && recent.size() < mostInWindow && rest.isUp();
  }

  boolean isIdle() {
    return underWay == 0;
  }

  void begin() {
    underWay++;
    recent.add(Timer.of(WINDOW));
  }

  /** Only a server that answers, and is far from its limit, gets several calls at once. */
  void end(@Nullable HttpResponse<?> response) {
    underWay--;
    boolean answered = response != null && response.statusCode() == 200;
    if (response != null) {
      // Answers overtake each other, and until a limit is reset its lowest count is the true one.
      String next = response.headers().firstValue("RateLimit-Reset").orElse("");
      left =
          Math.min(
              Backoff.callsLeft(response),
              !next.isEmpty() && next.equals(reset) ? left : Long.MAX_VALUE);
      reset = next;
    }
    atOnce = answered && left > 2L * mostAtOnce ? mostAtOnce : 1;
    rest(Backoff.atLeast(betweenCalls, response));
  }

  void rest(Duration length) {
    Timer end = Timer.of(length);
    rest = end.end() - rest.end() > 0 ? end : rest;
  }
}
