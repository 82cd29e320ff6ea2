package org.ripplegraph.job;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.bluesky.Limits;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.cypher.Steps;

/** The statements that one job has running. Each carries the job's id, by which it can be ended. */
final class Statements {
  private final String id = UUID.randomUUID().toString();
  private final Runnable check;

  /** The graph of each. */
  private final Queue<Graph> running = new ConcurrentLinkedQueue<>();

  /** {@code check} throws once the job is to stop. */
  Statements(Runnable check) {
    this.check = check;
  }

  /** A graph as the job uses it. */
  Graph on(Graph graph, Runnable beforeWrite) {
    return new Graph() {
      @Override
      public void run(String cypher, Map<String, ?> parameters, Rows rows) {
        watch(
            graph,
            parameters,
            marked -> {
              graph.run(cypher, marked, rows);
              return true;
            });
      }

      @Override
      public List<Row> write(String cypher, Map<String, ?> parameters) {
        beforeWrite.run();
        return watch(graph, parameters, marked -> graph.write(cypher, marked));
      }

      @Override
      public Page browse(String cypher, Map<String, ?> parameters, Limits limits) {
        return watch(graph, parameters, marked -> graph.browse(cypher, marked, limits));
      }

      @Override
      public String revision() {
        return graph.revision();
      }

      /** It is not the job's to close. */
      @Override
      public void close() {}
    };
  }

  private <T> T watch(
      Graph graph, Map<String, ?> parameters, Function<Map<String, ?>, T> statement) {
    Map<String, @Nullable Object> marked = new HashMap<>(parameters);
    marked.put("ripplegraphJob", id);
    running.add(graph);
    try {
      check.run();
      return statement.apply(marked);
    } finally {
      running.remove(graph);
    }
  }

  /** Once the check throws. It tries until none is left, since one may not have begun yet. */
  void stop() {
    for (Graph graph = running.peek(); graph != null; graph = running.peek()) {
      try {
        graph.read(Steps.get("stop-job"), Map.of("cancelled", id));
      } catch (RuntimeException closed) {
        return;
      }
      LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    }
  }
}
