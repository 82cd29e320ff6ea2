package org.ripplegraph.store;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.neo4j.internal.id.IdGeneratorFactory;
import org.neo4j.internal.recordstorage.RecordIdType;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.ripplegraph.core.Threads;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Columns;
import org.ripplegraph.store.ProjectionFile.Saved;

/**
 * An embedded database's projection. It follows the transaction log, and reads again the nodes that
 * the log names, so it misses nobody's writes. Where the log does not reach back, it reads them
 * all.
 */
final class KeptProjection {
  /** A smaller graph is read in a moment, and needs no file. */
  private static final int WORTH_SAVING = 50_000;

  /** Of heap: the columns, what is derived from them, and room to work. */
  private static final long BYTES_PER_NODE = 200;

  private final GraphDatabaseAPI database;
  private final TransactionLog log;
  private final ProjectionFile file;

  /** Several large studies may be open, and those that nobody looks at then give way. */
  private volatile SoftReference<@Nullable Saved> latest = new SoftReference<>(null);

  private boolean unsaved;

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
    if (nodes() * BYTES_PER_NODE > Runtime.getRuntime().maxMemory()) {
      // Nothing would take what is removed out of it.
      file.delete();
      return null;
    }
    Saved before = latest.get();
    if (before == null) {
      before = file.read();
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
    LoggedChanges changes = before == null ? null : log.between(before.revision(), revision);
    if (changes == null || changes.deletesNodes()) {
      // Ids that were removed from the graph must not stay there.
      file.delete();
      unsaved = true;
    }
    if (before == null || changes == null) {
      release();
      BitSet all = new BitSet();
      all.set(0, nodes());
      return read(new Columns(), all, null, check);
    }
    Columns next = read(before.columns(), changes.nodes(), changes.relinked(), check);
    unsaved |= !next.isAs(before.columns());
    return next;
  }

  /**
   * Of the {@code wanted} nodes, those that are not {@code relinked} have only other properties.
   * Null if nothing has been read yet.
   */
  private Columns read(Columns before, BitSet wanted, @Nullable BitSet relinked, Runnable check) {
    Columns next = before.next(wanted.length());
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
