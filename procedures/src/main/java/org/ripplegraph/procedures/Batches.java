package org.ripplegraph.procedures;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransientFailureException;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.schema.Labels;

/** Runs long work in transactions of its own, so that memory stays bounded. */
final class Batches {
  /** Work done on one item. Returns its cost, in units of about one write. */
  interface Step {
    long run(Transaction tx, int item);
  }

  private static final int COST_OF_A_BATCH = 20_000;
  private static final int TRIES = 5;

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

  void forEach(int items, Step step) {
    int done = 0;
    while (done < items) {
      int from = done;
      done =
          commit(
              tx -> {
                int item = from;
                for (long cost = 0; item < items && cost < COST_OF_A_BATCH; item++) {
                  guard.check();
                  cost += step.run(tx, item);
                }
                return item;
              });
    }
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
