package org.ripplegraph.job;

import java.time.Duration;
import org.ripplegraph.core.Problem;
import org.ripplegraph.procedures.projection.Engine;

/** Ends a job before it fills a server's heap, which would take Neo4j and the pages down too. */
public final class HeapWatch {
  private static final double FULL = 0.9;

  /** The job has to do with less memory, or not at all. */
  public static final class Full extends Problem {
    private static final long serialVersionUID = 1L;

    public Full() {
      super(
          "The server is running out of memory, with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Start `serve` again with a larger RIPPLEGRAPH_HEAP, or import the files in"
              + " parts. What the store held before is whole.");
    }
  }

  private volatile long nextLook = System.nanoTime();

  /** Throws {@link Full}. It is cheap enough to call for every step. */
  public void check() {
    if (System.nanoTime() - nextLook < 0) {
      return;
    }
    nextLook = System.nanoTime() + Duration.ofMillis(20).toNanos();
    if (isFull()) {
      Engine.OPEN.forEach(Engine::release);
      // Until it is collected, garbage counts too.
      System.gc();
      if (isFull()) {
        throw new Full();
      }
    }
  }

  private static boolean isFull() {
    Runtime heap = Runtime.getRuntime();
    return heap.totalMemory() - heap.freeMemory() > FULL * heap.maxMemory();
  }
}
