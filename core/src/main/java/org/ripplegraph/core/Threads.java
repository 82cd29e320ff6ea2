package org.ripplegraph.core;

import java.util.concurrent.Executor;

/** Long work gets a thread of its own: the common pool is too small on two cores. */
public final class Threads {
  private Threads() {}

  /** Runs each task on a new thread of this name. */
  public static Executor named(String name) {
    return task -> new Thread(task, name).start();
  }
}
