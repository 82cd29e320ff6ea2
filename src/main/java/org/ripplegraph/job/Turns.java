package org.ripplegraph.job;

import java.util.ArrayList;
import java.util.List;
import org.ripplegraph.core.Problem;

/** A line that is served in order of arrival. Those who need not be alone go in together. */
public final class Turns {
  private final List<Turn> line = new ArrayList<>();

  /** A place in the line. Any thread may give it up. */
  public final class Turn implements AutoCloseable {
    private final boolean alone;

    private Turn(boolean alone) {
      this.alone = alone;
    }

    @Override
    public void close() {
      synchronized (line) {
        line.remove(this);
        line.notifyAll();
      }
    }
  }

  /** {@code onWait} runs once if there is a wait, which {@code check} may end by throwing. */
  public Turn take(boolean alone, Runnable onWait, Runnable check) {
    Turn turn = new Turn(alone);
    boolean due;
    synchronized (line) {
      line.add(turn);
      due = isDue(turn);
    }
    try {
      if (!due) {
        onWait.run();
      }
      synchronized (line) {
        while (!isDue(turn)) {
          check.run();
          line.wait(100);
        }
        due = true;
      }
      return turn;
    } catch (InterruptedException e) {
      throw new Problem("Stopped while waiting.", e);
    } finally {
      if (!due) {
        turn.close();
      }
    }
  }

  private boolean isDue(Turn turn) {
    return line.stream()
        .takeWhile(ahead -> ahead != turn)
        .noneMatch(ahead -> ahead.alone || turn.alone);
  }
}
