package org.ripplegraph.input;

import java.util.function.Supplier;

/** Shows how far a long step has come. */
public interface Progress {
  Progress SILENT =
      (label, total, unit) ->
          new Step() {
            @Override
            public void advance(long amount) {}

            @Override
            public void close() {}
          };

  /** Starts a step. A total of 0 is unknown. */
  Step start(String label, long total, String unit);

  /** One step; any thread may advance it. */
  interface Step extends AutoCloseable {
    void advance(long amount);

    @Override
    void close();
  }

  /** Runs a step whose length is unknown. */
  default void run(String label, Runnable work) {
    during(
        label,
        () -> {
          work.run();
          return true;
        });
  }

  /** The same, for a step with a result. */
  default <T> T during(String label, Supplier<T> work) {
    Step step = start(label, 0, "");
    try (step) {
      return work.get();
    }
  }
}
