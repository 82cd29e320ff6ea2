package org.ripplegraph.console;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * What happens on Ctrl-C: first whatever can end in good order does so, and then the rest is
 * closed.
 */
public final class Exit {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Set<Hold> HOLDS = ConcurrentHashMap.newKeySet();
  private static final Set<Step> STEPS = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Exit::leave, "exit"));
  }

  /** Work that the process waits for, until this is closed. */
  public static final class Hold implements AutoCloseable {
    private final Runnable stop;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private Hold(Runnable stop) {
      this.stop = stop;
    }

    @Override
    public void close() {
      HOLDS.remove(this);
      ended.complete(true);
    }
  }

  /** Something to be done if the process ends before it is called off. */
  public static final class Step {
    private final Thread thread;

    private Step(Runnable action) {
      thread = new Thread(action, "exit-step");
    }

    /** False if it has begun. */
    public boolean callOff() {
      return STEPS.remove(this);
    }
  }

  private Exit() {}

  /** {@code stop} asks the work to end, and returns at once. */
  public static Hold hold(Runnable stop) {
    Hold hold = new Hold(stop);
    HOLDS.add(hold);
    return hold;
  }

  public static Step then(Runnable action) {
    Step step = new Step(action);
    STEPS.add(step);
    return step;
  }

  private static void leave() {
    List<Hold> holds = List.copyOf(HOLDS);
    holds.forEach(hold -> hold.stop.run());
    CompletableFuture.allOf(
            holds.stream().map(hold -> hold.ended).toArray(CompletableFuture<?>[]::new))
        .thenApply(done -> true)
        .completeOnTimeout(false, PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .join();
    List<Step> steps = List.copyOf(STEPS).stream().filter(Step::callOff).toList();
    steps.forEach(step -> step.thread.start());
    try {
      for (Step step : steps) {
        step.thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
