package org.ripplegraph.store;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.neo4j.common.DependencyResolver;
import org.neo4j.kernel.impl.transaction.log.CommandBatchCursor;
import org.neo4j.kernel.impl.transaction.log.LogicalTransactionStore;
import org.neo4j.storageengine.api.TransactionId;
import org.neo4j.storageengine.api.TransactionIdStore;
import org.neo4j.token.TokenHolders;

/** Neo4j's own log of writes. Reading it costs them nothing, and misses none, whoever made it. */
final class TransactionLog {
  private final DependencyResolver parts;
  private final String first;

  TransactionLog(DependencyResolver parts) {
    this.parts = parts;
    first = revision();
  }

  /** A text that changes with every write. */
  String revision() {
    // A transaction is committed before it is applied, and closed only once readers see all of it.
    TransactionId last =
        parts
            .resolveDependency(TransactionIdStore.class)
            .getLastClosedTransaction()
            .transactionId();
    return last.id() + "-" + last.commitTimestamp();
  }

  /** Null if the log no longer has both revisions. */
  @Nullable LoggedChanges between(String earlier, String later) {
    LoggedChanges changes = new LoggedChanges(parts.resolveDependency(TokenHolders.class));
    // Finding a transaction from before this process means reading a log file from its start.
    boolean known = earlier.equals(first);
    long from = Long.parseLong(earlier.substring(0, earlier.indexOf('-'))) + (known ? 1 : 0);
    try (CommandBatchCursor log =
        parts.resolveDependency(LogicalTransactionStore.class).getCommandBatches(from)) {
      // The log may be of a database that has replaced the one of the earlier revision.
      if (!known && !(log.next() && revisionOf(log).equals(earlier))) {
        return null;
      }
      for (String reached = earlier; !reached.equals(later); reached = revisionOf(log)) {
        if (!log.next()) {
          return null;
        }
        log.get().commandBatch().forEach(changes::add);
      }
      return changes;
    } catch (IOException pruned) {
      return null;
    }
  }

  private static String revisionOf(CommandBatchCursor log) {
    return log.get().txId() + "-" + log.get().timeWritten();
  }
}
