package org.ripplegraph.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.bluesky.Limits;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.schema.Schema;

/**
 * The graph in a folder that this process holds. Neo4j starts with the first statement, and the
 * database can be exchanged for a new one between statements.
 */
public final class FolderGraph implements Graph {
  /** A little longer than a typed query may run. */
  private static final long MOST_PATIENCE_MILLIS = 20_000;

  private final StoreFolder folder;
  private final Password password;
  private final @Nullable InetSocketAddress bolt;
  private final ReentrantReadWriteLock inUse = new ReentrantReadWriteLock();
  private @Nullable EmbeddedGraph open;
  private boolean closed;
  private volatile @Nullable String pinned;

  /**
   * Null until the index of words is begun. Then from the revision that did so, to the one before.
   */
  private volatile @Nullable Map<String, String> indexed;

  /** Nobody is told a revision while those are added. */
  private final Object indexing = new Object();

  /** With {@code bolt}, Neo4j listens there. */
  public FolderGraph(StoreFolder folder, @Nullable InetSocketAddress bolt) {
    this.folder = folder;
    this.bolt = bolt;
    password = new Password(folder);
  }

  public StoreFolder folder() {
    return folder;
  }

  public boolean isServed() {
    return bolt != null;
  }

  private synchronized EmbeddedGraph started() {
    if (closed) {
      throw new QueryFailed("The store has been closed.");
    }
    if (open == null) {
      try {
        open = start();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return open;
  }

  private EmbeddedGraph start() throws IOException {
    if (!folder.hasDatabase()) {
      throw new Problem("The study has no tweets yet. Import some first.");
    }
    if (bolt != null && !password.exists()) {
      password.renew();
    }
    EmbeddedGraph graph = new EmbeddedGraph(folder.database(), bolt);
    try {
      graph.dropIfUnfinished(Schema.WORDS_INDEX);
      if (Migrations.ALL.areDue(graph, folder.path().toString())) {
        Migrations.ALL.apply(graph, folder::markVersion);
      }
      // A new index makes Neo4j plan every query again, so a small store has it before the first.
      indexed =
          isServed() && StoreNode.read(graph).exists() && SearchIndexes.areQuick(graph)
              ? SearchIndexes.ensureInFolder(graph)
              : null;
      return graph;
    } catch (IOException | RuntimeException e) {
      graph.close();
      throw e;
    }
  }

  /** Starts Neo4j. A study without tweets only gets the password that commands reach it with. */
  public void serve() throws IOException {
    if (folder.hasDatabase()) {
      StoreNode.requireData(this);
    } else {
      password.keepAny();
    }
  }

  /** Gives a study's first database its password, before it is started. Later ones inherit it. */
  public void secure(Path home) throws IOException {
    if (!folder.hasDatabase()) {
      password.giveFirst(home);
    }
  }

  /** The database is not exchanged while {@code work} runs. */
  public <T> T keepingOpen(Function<Graph, T> work) {
    inUse.readLock().lock();
    try {
      return work.apply(started());
    } finally {
      inUse.readLock().unlock();
    }
  }

  @Override
  public void run(String cypher, Map<String, ?> parameters, Rows rows) {
    keepingOpen(
        graph -> {
          graph.run(cypher, parameters, rows);
          return true;
        });
  }

  @Override
  public List<Row> write(String cypher, Map<String, ?> parameters) {
    return keepingOpen(graph -> graph.write(cypher, parameters));
  }

  @Override
  public Page browse(String cypher, Map<String, ?> parameters, Limits limits) {
    return keepingOpen(graph -> graph.browse(cypher, parameters, limits));
  }

  @Override
  public String revision() {
    String shown = pinned;
    return shown != null ? shown : shownRevision();
  }

  private String shownRevision() {
    synchronized (indexing) {
      String last = lastRevision();
      Map<String, String> sameGraph = indexed;
      return sameGraph == null ? last : sameGraph.getOrDefault(last, last);
    }
  }

  /**
   * A large store's indexes take a core for most of a minute, and the first figures need it more.
   */
  @Override
  public void prepareSearches() {
    synchronized (indexing) {
      if (isServed() && folder.hasDatabase() && pinned == null) {
        keepingOpen(
            graph -> {
              if (indexed == null) {
                indexed = SearchIndexes.ensureInFolder(graph);
              }
              return true;
            });
      }
    }
  }

  /** Whether or not another is pinned. It is empty until there is a database. */
  public String lastRevision() {
    inUse.readLock().lock();
    try {
      return folder.hasDatabase() ? started().revision() : "";
    } finally {
      inUse.readLock().unlock();
    }
  }

  /**
   * While a job writes, the revision stays that of the last whole graph. Pages then keep the
   * figures that they have, where each of the job's transactions would start them anew.
   */
  public void pinRevision(boolean on) {
    pinned = on && isServed() ? shownRevision() : null;
  }

  @Override
  public @Nullable Set<String> changedBetween(String earlier, String later) {
    return keepingOpen(graph -> Optional.ofNullable(graph.changedBetween(earlier, later)))
        .orElse(null);
  }

  /** Gives Neo4j's memory back, unless it has visitors. */
  public void rest() {
    if (!isServed()) {
      stop();
    }
  }

  /**
   * Puts the database that was built in the place of this one, unless this one has been written to
   * since {@code revision}. {@code check} may throw, to end the wait for readers.
   */
  public boolean exchange(String revision, Runnable check) throws IOException {
    awaitReaders(check);
    try {
      synchronized (this) {
        boolean unchanged = open == null || open.closeIfAt(revision);
        if (open != null && open.isClosed()) {
          open = null;
        }
        if (unchanged) {
          folder.finishBuilding();
        }
        return unchanged;
      }
    } finally {
      inUse.writeLock().unlock();
      if (isServed() && folder.hasDatabase()) {
        started();
      }
    }
  }

  /** New readers queue behind a waiting writer, so it gives way again while an old one is slow. */
  private void awaitReaders(Runnable check) throws InterruptedIOException {
    try {
      for (long millis = 500;
          !inUse.writeLock().tryLock(millis, TimeUnit.MILLISECONDS);
          millis = Math.min(2 * millis, MOST_PATIENCE_MILLIS)) {
        for (long left = 3 * millis; left > 0 && inUse.getReadLockCount() > 0; left -= 50) {
          check.run();
          Thread.sleep(50);
        }
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  private synchronized void stop() {
    EmbeddedGraph running = open;
    open = null;
    if (running != null) {
      running.close();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    stop();
  }
}
