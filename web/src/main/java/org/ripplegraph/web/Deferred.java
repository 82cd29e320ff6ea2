package org.ripplegraph.web;

import io.javalin.http.Context;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.figures.Memo;

/**
 * Lets a page ask without holding one of the browser's few connections: with {@code Prefer:
 * respond-async}, a slow answer is 202 until it is there.
 */
final class Deferred implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMillis(500);

  /** A page that waits asks far more often than this. */
  private static final Duration ABANDONED = Duration.ofSeconds(3);

  private record Dated(@Nullable String asOf, String answer) {}

  private record Begun(String revision, Future<Dated> answer, AtomicLong lastAsked) {}

  private final Graph graph;
  private final Memo<Optional<String>> fedAt = new Memo<>(1);
  private final Memo<Begun> answers = new Memo<>(64);
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "deferred-answer");
            thread.setDaemon(true);
            return thread;
          });

  Deferred(Graph graph) {
    this.graph = graph;
  }

  /** While a study is being fed, the time up to which it has everything. Else null. */
  @Nullable String asOf() {
    String revision = graph.revision();
    return revision.isEmpty()
        ? null
        : fedAt
            .get(
                revision,
                () ->
                    graph
                        .read(
                            "MATCH (s:Ripplegraph) WHERE s.fedAt IS NOT NULL RETURN s.fedAt AS at",
                            Map.of())
                        .stream()
                        .map(row -> row.text("at"))
                        .findFirst())
            .orElse(null);
  }

  String answer(Context request, Callable<String> compute) throws Exception {
    if (!"respond-async".equals(request.header("Prefer"))) {
      return compute.call();
    }
    String key = request.path() + "?" + request.queryString();
    String revision = graph.revision();
    Callable<Begun> begin =
        () ->
            new Begun(
                revision,
                threads.submit(() -> new Dated(asOf(), compute.call())),
                new AtomicLong(System.nanoTime()));
    Begun begun = answers.get(key, begin);
    // A page that has waited gets its answer whatever was written meanwhile, since writes may go on
    // for hours. The header tells it so. Only an answer that was left behind is too old.
    long idle = System.nanoTime() - begun.lastAsked.getAndSet(System.nanoTime());
    if (idle > ABANDONED.toNanos() && !begun.revision.equals(revision)) {
      answers.forget(key);
      begun = answers.get(key, begin);
    }
    try {
      Dated answer = Memo.await(begun.answer, PATIENCE);
      answers.forget(key);
      request.header("Ripplegraph-Revision", begun.revision);
      if (answer.asOf != null) {
        request.header("Ripplegraph-As-Of", answer.asOf);
      }
      return answer.answer;
    } catch (RuntimeException failed) {
      answers.forget(key);
      throw failed;
    } catch (TimeoutException stillWorking) {
      request.status(202);
      return "{\"pending\":true}";
    }
  }

  @Override
  public void close() {
    threads.shutdown();
  }
}
