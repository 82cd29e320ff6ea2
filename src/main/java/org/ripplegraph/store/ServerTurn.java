package org.ripplegraph.store;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.schema.Schema;

/**
 * One command's turn on a Neo4j server. It is a transaction that makes a node under a unique id and
 * never commits: whoever wants the same id waits, until it is rolled back or its connection is
 * lost.
 */
public final class ServerTurn implements AutoCloseable {
  private final Session session;
  private final Transaction held;

  /**
   * {@code kind} is the job's, or empty for a reader. {@code onWait} is told if it takes a while.
   */
  public ServerTurn(RemoteGraph server, String kind, Runnable onWait) {
    if (!kind.isEmpty()) {
      server.write(Schema.STORE_CONSTRAINT, Map.of());
    }
    session = server.session(AccessMode.WRITE);
    CompletableFuture<Void> slow =
        CompletableFuture.runAsync(onWait, CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS));
    try {
      held =
          session.beginTransaction(
              TransactionConfig.builder()
                  .withTimeout(Duration.ZERO)
                  .withMetadata(Map.of("ripplegraphJob", kind))
                  .build());
      held.run("MERGE (:Ripplegraph {id: 'turn'})").consume();
    } catch (Neo4jException e) {
      session.close();
      throw PlainValues.failure(e);
    } finally {
      slow.cancel(false);
    }
  }

  /** The kind of the job that has the turn, as far as this user may see. */
  public static Optional<String> job(Graph server) {
    return server.read(Steps.get("job-under-way"), Map.of()).stream()
        .map(row -> row.text("kind"))
        .findFirst();
  }

  /** Fails if the server has ended it, since another writer may then have begun. */
  public synchronized void confirm() {
    try {
      held.run("RETURN 1").consume();
    } catch (Neo4jException e) {
      throw new Problem(
          "The server ended this command's turn (" + e.getMessage() + "). Run it again.");
    }
  }

  @Override
  public synchronized void close() {
    try (session) {
      held.close();
    } catch (Neo4jException lost) {
      // The server has let go of it already.
    }
  }
}
