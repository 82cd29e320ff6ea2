package org.ripplegraph.store;

import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.io.IOException;
import java.util.NavigableSet;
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

  static long idOf(String revision) {
    return Long.parseLong(revision.substring(0, revision.indexOf('-')));
  }

  /**
   * Takes two of its own revisions. Null if the log no longer has what lies between. The {@code
   * noted} transactions, by their ids, are not read from it.
   */
  @Nullable LoggedChanges between(String earlier, String later, NavigableSet<Long> noted) {
    LoggedChanges changes = new LoggedChanges(parts.resolveDependency(TokenHolders.class));
    long last = idOf(later);
    try {

      for (long next = idOf(earlier) + 1; next <= last; ) {
        if (noted.contains(next)) {
          next++;
        } else {
          long end = Math.min(last + 1, requireNonNullElse(noted.higher(next), Long.MAX_VALUE));
          read(next, end, changes);
          next = end;
        }
      }
      return changes;
    } catch (IOException pruned) {
      return null;
    }
  }

  /**
   * One from a file may be of a database that this one has replaced. False also if the log no
   * longer tells.
   */
  boolean isOwn(String revision) {
    // Looking up a transaction from before this process means reading a log file from its start.
    if (revision.equals(first) || revision.equals(revision())) {
      return true;
    }
    try (CommandBatchCursor log = from(idOf(revision))) {
      return log.next() && revisionOf(log).equals(revision);
    } catch (IOException pruned) {
      return false;
    }
  }

  private void read(long from, long end, LoggedChanges changes) throws IOException {
    try (CommandBatchCursor log = from(from)) {
      for (long id = from; id < end; id++) {
        if (!log.next() || log.get().txId() != id) {
          throw new EOFException();
        }
        log.get().commandBatch().forEach(changes::add);
      }
    }
  }

  private CommandBatchCursor from(long id) throws IOException {
    return parts.resolveDependency(LogicalTransactionStore.class).getCommandBatches(id);
  }

  private static String revisionOf(CommandBatchCursor log) {
    return log.get().txId() + "-" + log.get().timeWritten();
  }
}
