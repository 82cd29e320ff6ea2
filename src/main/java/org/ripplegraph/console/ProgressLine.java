package org.ripplegraph.console;

import java.io.PrintStream;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import org.ripplegraph.input.Progress;

/** A step's share done, rate and time left. A step that ends within two seconds prints nothing. */
final class ProgressLine implements Progress.Step {
  private static final long QUIET_MILLIS = 2000;

  private final String label;
  private final long total;
  private final String unit;
  private final PrintStream err;
  private final boolean interactive;
  private final long start = System.nanoTime();
  private final AtomicLong done = new AtomicLong();
  private final java.util.Timer timer = new java.util.Timer("progress", true);
  private boolean shown;
  private boolean closed;

  ProgressLine(String label, long total, String unit, PrintStream err, boolean interactive) {
    this.label = label;
    this.total = total;
    this.unit = unit;
    this.err = err;
    this.interactive = interactive;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            try {
              show();
            } catch (OutOfMemoryError e) {
              cancel();
            }
          }
        },
        QUIET_MILLIS,
        interactive ? 500 : 10_000);
  }

  @Override
  public void advance(long amount) {
    done.addAndGet(amount);
  }

  private synchronized void show() {
    if (closed) {
      return;
    }
    long amount = done.get();
    StringJoiner parts = new StringJoiner(", ", label + ": ", "");
    parts.add(
        total > 0 ? Math.min(99, 100 * amount / total) + "%" : duration(seconds()) + " so far");
    if (amount > 0 && !unit.isEmpty()) {
      double rate = amount / seconds();
      parts.add(
          unit.equals("bytes")
              ? String.format(Locale.ROOT, "%.1f MB/s", rate / 1e6)
              : Terminal.count(Math.round(rate)) + " " + unit + "/s");
    }
    if (amount > 0 && amount < total) {
      parts.add(duration(seconds() * (total - amount) / amount) + " left");
    }
    err.print(interactive ? "\r\033[K" + parts : parts + "\n");
    shown = true;
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private static String duration(double seconds) {
    long whole = Math.round(seconds);
    return whole < 120 ? whole + " s" : whole / 60 + " min " + whole % 60 + " s";
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    if (shown && !closed) {
      err.println((interactive ? "\r\033[K" : "") + label + ": took " + duration(seconds()));
    }
    closed = true;
  }
}
