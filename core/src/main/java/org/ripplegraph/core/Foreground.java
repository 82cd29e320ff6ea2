package org.ripplegraph.core;

import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * Work that somebody is waiting for, and to which other work can give way. On Linux, a thread's
 * priority does nothing.
 */
public final class Foreground {
  /** That of this process's pages. */
  public static final Foreground PAGES = new Foreground(System::nanoTime, LockSupport::parkNanos);

  /** One request is soon followed by the page's next. */
  private static final long LINGER = 50_000_000;

  /** However busy the foreground is, other work gets a turn after so long a pause. */
  private static final long PAUSE = 1_000_000_000;

  private static final long TURN = PAUSE / 20;

  private final LongSupplier clock;
  private final LongConsumer sleep;
  private final AtomicInteger underWay = new AtomicInteger();
  private volatile long ended;

  /** Both count in nanoseconds. */
  Foreground(LongSupplier clock, LongConsumer sleep) {
    this.clock = clock;
    this.sleep = sleep;
    ended = clock.getAsLong() - LINGER;
  }

  public <T> T call(Callable<T> work) throws Exception {
    underWay.incrementAndGet();
    try {
      return work.call();
    } finally {
      ended = clock.getAsLong();
      underWay.decrementAndGet();
    }
  }

  private boolean isBusy() {
    return underWay.get() > 0 || clock.getAsLong() - ended < LINGER;
  }

  /** For one thread in the background, to run between its small steps. */
  public Runnable givingWay() {
    return new Runnable() {
      private long turnEnds = clock.getAsLong();

      @Override
      public void run() {
        long now = clock.getAsLong();
        if (now - turnEnds >= 0 && isBusy()) {
          while (isBusy() && clock.getAsLong() - now < PAUSE) {
            sleep.accept(LINGER / 5);
          }
          turnEnds = clock.getAsLong() + TURN;
        }
      }
    };
  }
}
