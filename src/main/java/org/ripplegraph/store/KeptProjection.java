package org.ripplegraph.store;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.neo4j.internal.id.IdGeneratorFactory;
import org.neo4j.internal.recordstorage.RecordIdType;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.token.TokenHolders;
import org.ripplegraph.core.Threads;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Columns;
import org.ripplegraph.procedures.projection.Edits;
import org.ripplegraph.store.ProjectionFile.Saved;

/**
 * An embedded database's projection. It follows the transaction log, and reads again the nodes that
 * the log names, so it misses nobody's writes. Where the log does not reach back, it reads them
 * all.
 */
final class KeptProjection {
  /** A smaller graph is read in a moment, and needs no file. */
  private static final int WORTH_SAVING = 50_000;

  /** So many of the latest transactions may yet be noted. */
  private static final int UNDER_WAY = 2 * Runtime.getRuntime().availableProcessors();

  private final GraphDatabaseAPI database;
  private final TransactionLog log;
  private final ProjectionFile file;

  /** Several large studies may be open, and those that nobody looks at then give way. */
  private volatile SoftReference<@Nullable Saved> latest = new SoftReference<>(null);

  private boolean unsaved;

  /** By the ids of some transactions since then, all that they changed in it. */
  private final NavigableMap<Long, Edits> noted = new ConcurrentSkipListMap<>();

  KeptProjection(GraphDatabaseAPI database, TransactionLog log, Path file) {
    this.database = database;
    this.log = log;
    this.file = new ProjectionFile(file);
  }

  /** One more than the highest number that a node has had. */
  private int nodes() {
    return Math.toIntExact(
        database
            .getDependencyResolver()
            .resolveDependency(IdGeneratorFactory.class)
            .get(RecordIdType.NODE)
            .getHighId());
  }

  /** Null if the heap is too small for them. */
  synchronized @Nullable Columns columns(Runnable check) {
    if (!Columns.fitTheHeap(nodes())) {
      // Nothing would take what is removed out of it.
      file.delete();
      return null;
    }
    Saved before = latest.get();
    if (before == null) {
      Saved saved = file.read();
      before = saved != null && log.isOwn(saved.revision()) ? saved : null;
      unsaved = false;
    }
    String revision = log.revision();
    Saved now =
        before != null && before.revision().equals(revision)
            ? before
            : new Saved(revision, advance(before, revision, check));
    latest = new SoftReference<>(now);
    return now.columns();
  }

  private Columns advance(@Nullable Saved before, String revision, Runnable check) {
    NavigableMap<Long, Edits> known =
        new TreeMap<>(noted.headMap(TransactionLog.idOf(revision), true));
    noted.keySet().removeAll(known.keySet());
    LoggedChanges changes =
        before == null ? null : log.between(before.revision(), revision, known.navigableKeySet());
    if (changes == null || changes.deletesNodes()) {
      // Ids that were removed from the graph must not stay there.
      file.delete();
      unsaved = true;
    }
    if (before == null || changes == null) {
      release();
      BitSet all = new BitSet();
      all.set(0, nodes());
      return read(new Columns().next(all.length()), all, null, check);
    }
    Columns next = before.columns().next(changes.nodes().length());
    known
        .tailMap(TransactionLog.idOf(before.revision()), false)
        .values()
        .forEach(edits -> edits.applyTo(next));
    // After them, since a node that is read again is as the last transaction left it.
    read(next, changes.nodes(), changes.relinked(), check);
    unsaved |= !next.isAs(before.columns());
    return next;
  }

  /**
   * Of the {@code wanted} nodes, those that are not {@code relinked} have only other properties.
   * Null if nothing has been read yet.
   */
  private Columns read(Columns next, BitSet wanted, @Nullable BitSet relinked, Runnable check) {
    int pages = wanted.length() / Cells.PAGE + 1;
    AtomicInteger taken = new AtomicInteger();
    Threads.onAllCores(
        "projection",
        () -> {
          try (NodeReader reader = new NodeReader(database, next)) {
            for (int page = taken.getAndIncrement(); page < pages; page = taken.getAndIncrement()) {
              check.run();
              for (int node = page * Cells.PAGE; node < (page + 1) * Cells.PAGE; node++) {
                if (wanted.get(node)) {
                  reader.read(node, relinked == null || relinked.get(node), relinked == null);
                }
              }
            }
          }
        });
    return next;
  }

  void commit(InternalTransaction tx) {
    KernelTransaction kernel = tx.kernelTransaction();
    TokenHolders tokens = database.getDependencyResolver().resolveDependency(TokenHolders.class);
    Edits edits =
        latest.get() == null ? null : PendingEdits.of(kernel, new ColumnTokens(Column.ALL, tokens));
    if (edits == null) {
      tx.commit();
    } else {
      tx.commit(
          KernelTransaction.KernelTransactionMonitor.withAfterCommit(
              statistics -> note(kernel, edits)));
      if (lagsBehindTheLog()) {
        columns(() -> {});
      }
    }
  }

  /**
   * One transaction that is not noted must be read before a long job's others push it out of the
   * log.
   */
  private boolean lagsBehindTheLog() {
    Saved now = latest.get();
    long from = now == null ? Long.MAX_VALUE : TransactionLog.idOf(now.revision());
    long to = TransactionLog.idOf(log.revision()) - UNDER_WAY;
    return to > from && noted.subMap(from, false, to, true).size() < to - from;
  }

  private void note(KernelTransaction committed, Edits edits) {
    try {
      noted.put(committed.getTransactionId(), edits);
    } catch (IllegalStateException wroteNothing) {
      // Its changes undid each other, and it got no id.
    }
  }

  /** Takes columns that are known to be those of the graph as it is. */
  synchronized void adopt(Columns columns) {
    latest = new SoftReference<>(new Saved(log.revision(), columns));
    unsaved = true;
  }

  void release() {
    latest = new SoftReference<>(null);
  }

  /** Saves them as they are now, if they are in memory and the file lacks something. */
  synchronized void save() {
    if (latest.get() != null && nodes() >= WORTH_SAVING && columns(() -> {}) != null) {
      Saved now = latest.get();
      if (now != null && unsaved) {
        file.write(now);
        unsaved = false;
      }
    }
  }
}
