package org.ripplegraph.procedures;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransientFailureException;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.Threads;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/** Runs long work in transactions of its own, so that memory stays bounded. */
final class Batches {
  /** Work done on one item. Returns its cost, in units of about one write. */
  interface Step {
    long run(Transaction tx, int item);
  }

  private static final int COST_OF_A_BATCH = 20_000;
  private static final int TRIES = 5;
  private static final int NEIGHBOURS = 16;
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private final GraphDatabaseService database;
  private final TerminationGuard guard;

  Batches(GraphDatabaseService database, TerminationGuard guard) {
    this.database = database;
    this.guard = guard;
  }

  /** Commits {@code work}, and tries again after a deadlock. */
  <T> T commit(Function<Transaction, T> work) {
    for (int attempt = 1; ; attempt++) {
      try (Transaction tx = database.beginTx()) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        passOnCancellation(tx, done);
        try {
          T result = work.apply(tx);
          tx.commit();
          return result;
        } finally {
          done.complete(true);
        }
      } catch (TransientFailureException e) {
        if (attempt == TRIES) {
          throw e;
        }
      }
    }
  }

  /** A batch that waits for a lock checks no guard, so it has to be ended from outside. */
  private void passOnCancellation(Transaction batch, CompletableFuture<Boolean> done) {
    CompletableFuture.delayedExecutor(250, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(
            () -> {
              if (done.isDone()) {
                return;
              }
              try {
                guard.check();
                passOnCancellation(batch, done);
              } catch (RuntimeException cancelled) {
                batch.terminate();
              }
            });
  }

  /** Runs on several threads, so no two items may write to one node. */
  void forEach(int items, Step step) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            while (next.get() < items) {
              batch(next, items, step);
            }
          } finally {
            // After a failure, the others stop too.
            next.set(items);
          }
        };
    CompletableFuture<?> others =
        CompletableFuture.allOf(
            IntStream.range(1, THREADS)
                .mapToObj(i -> CompletableFuture.runAsync(worker, Threads.named("influence.all")))
                .toArray(CompletableFuture<?>[]::new));
    try {
      worker.run();
    } finally {
      others.handle((done, thrown) -> true).join();
    }
    await(others);
  }

  /** Throws what the work threw. */
  static void await(CompletableFuture<?> work) {
    try {
      work.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
    }
  }

  void forEachEdge(Edges type, Nodes.Ends action) {
    try (Transaction tx = database.beginTx()) {
      Nodes.forEachEdge(tx, type, guard, action);
    }
  }

  /** Takes items until the batch is full. A second try repeats those of the first. */
  private void batch(AtomicInteger next, int items, Step step) {
    IntArrayList taken = new IntArrayList();
    commit(
        tx -> {
          long cost = 0;
          for (int k = 0;
              k < taken.size() || (cost < COST_OF_A_BATCH && take(next, items, taken));
              k++) {
            guard.check();
            cost += step.run(tx, taken.getInt(k));
          }
          return cost;
        });
  }

  /** Neighbours are taken together, since they lie together in the store. */
  private static boolean take(AtomicInteger next, int items, IntArrayList into) {
    int from = next.getAndAdd(NEIGHBOURS);
    for (int item = from; item < Math.min(items, from + NEIGHBOURS); item++) {
      into.add(item);
    }
    return from < items;
  }

  /** The numbers of the nodes that have a label and pass a test, in order. */
  LongList select(Labels label, Predicate<Node> wanted) {
    return commit(
        tx -> {
          LongList found = new LongArrayList();
          Nodes.forEach(
              tx,
              label,
              guard,
              node -> {
                if (wanted.test(node)) {
                  found.add(Nodes.number(node));
                }
              });
          return found;
        });
  }
}
