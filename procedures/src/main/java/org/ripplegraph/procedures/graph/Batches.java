package org.ripplegraph.procedures.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransientFailureException;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.Threads;
import org.ripplegraph.procedures.projection.Engine;

/** Runs long work in transactions of its own, so that memory stays bounded. */
public final class Batches {
  /** Work done on one item. Returns its cost, in units of about one write. */
  public interface Step {
    long run(GuardedGraph graph, int item);
  }

  private static final int COST_OF_A_BATCH = 4_000;
  private static final int IN_TURN = 2000;
  private static final int TRIES = 5;
  private static final int NEIGHBOURS = 16;

  private final GraphDatabaseService database;
  private final TerminationGuard guard;

  Batches(GraphDatabaseService database, TerminationGuard guard) {
    this.database = database;
    this.guard = guard;
  }

  /** Commits {@code work}, and tries again after a deadlock. */
  public <T> T commit(Function<GuardedGraph, T> work) {
    for (int attempt = 1; ; attempt++) {
      try (Transaction tx = database.beginTx()) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        passOnCancellation(tx, done);
        try {
          GuardedGraph graph = new GuardedGraph(database, tx, guard);
          T result = work.apply(graph);
          Engine engine = Engine.of(graph);
          if (engine == null) {
            tx.commit();
          } else {
            engine.commit(tx);
          }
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
  public void forEach(int items, Step step) {
    AtomicInteger next = new AtomicInteger();
    Threads.onAllCores(
        "influence.all",
        () -> {
          try {
            while (next.get() < items) {
              batch(next, items, step);
            }
          } finally {
            // After a failure, the others stop too.
            next.set(items);
          }
        });
  }

  /** One batch after another, for items that may write to the same nodes. */
  public void inTurn(LongList items, BiConsumer<GuardedGraph, LongList> work) {
    for (int from = 0; from < items.size(); from += IN_TURN) {
      LongList batch = items.subList(from, Math.min(items.size(), from + IN_TURN));
      commit(
          graph -> {
            work.accept(graph, batch);
            return true;
          });
    }
  }

  /** Takes items until the batch is full. A second try repeats those of the first. */
  private void batch(AtomicInteger next, int items, Step step) {
    IntArrayList taken = new IntArrayList();
    commit(
        graph -> {
          long cost = 0;
          for (int k = 0;
              k < taken.size() || (cost < COST_OF_A_BATCH && take(next, items, taken));
              k++) {
            guard.check();
            cost += step.run(graph, taken.getInt(k));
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
}
