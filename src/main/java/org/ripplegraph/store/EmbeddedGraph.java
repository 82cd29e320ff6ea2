package org.ripplegraph.store;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.dbms.database.DatabaseContextProvider;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransactionFailureException;
import org.neo4j.graphdb.TransientFailureException;
import org.neo4j.graphdb.schema.IndexDefinition;
import org.neo4j.graphdb.schema.Schema.IndexState;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.impl.transaction.stats.TransactionCounters;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.ripplegraph.bluesky.Limits;
import org.ripplegraph.console.Exit;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.procedures.Extensions;
import org.ripplegraph.procedures.projection.Columns;
import org.ripplegraph.procedures.projection.Engine;

/** Neo4j in this process, with our procedures. Ctrl-C shuts it down cleanly. */
public final class EmbeddedGraph implements Graph {
  private static final int TRIES = 5;

  /**
   * On newer Javas it advises an update that only Neo4j can make. A logger must be held to last.
   */
  private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

  private final Path home;
  private final DatabaseManagementService service;
  private final GraphDatabaseAPI database;
  private final EmbeddedEngine engine;
  private final TransactionLog log;
  private final Exit.Step onExit;
  private final AtomicBoolean closed = new AtomicBoolean();

  /** Opens a Neo4j home. With {@code bolt} it listens there, and asks for a password. */
  public EmbeddedGraph(Path home, @Nullable InetSocketAddress bolt) {
    this(home, bolt, pageCacheBytes());
  }

  /**
   * For the end of a bulk import, which has used its memory already and reads the store in order.
   */
  public static EmbeddedGraph justBuilt(Path home, @Nullable Columns projected) {
    EmbeddedGraph graph = new EmbeddedGraph(home, null, pageCacheBytes() / 2);
    if (projected != null) {
      graph.engine.projection().adopt(projected);
    }
    return graph;
  }

  private EmbeddedGraph(Path home, @Nullable InetSocketAddress bolt, long pageCacheBytes) {
    this.home = home;
    if (DiskRoom.isFull(home)) {
      throw DiskRoom.full(home);
    }
    LUCENE_LOG.setLevel(Level.SEVERE);
    DatabaseManagementServiceBuilder builder =
        new DatabaseManagementServiceBuilder(home.toAbsolutePath())
            .setConfig(GraphDatabaseSettings.udc_enabled, false)
            .setConfig(org.neo4j.server.configuration.ServerSettings.allow_telemetry, false)
            // Every command would take time to describe the machine in the store's log.
            .setConfig(GraphDatabaseInternalSettings.dump_diagnostics, false)
            // It only logs Java's pauses, and stopping would wait up to 0.2 s for it to wake.
            .setConfig(GraphDatabaseInternalSettings.vm_pause_monitor_enabled, false)
            .setConfig(GraphDatabaseSettings.auth_enabled, true)
            .setConfig(GraphDatabaseSettings.pagecache_memory, pageCacheBytes)
            // A study is not backed up from its logs, so they are kept only for recovery.
            .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
            .setConfig(GraphDatabaseSettings.preallocate_store_files, false)
            .setConfig(GraphDatabaseSettings.keep_logical_logs, "keep_none")
            // The disk then works beside a long analysis, and not only once it has ended.
            .setConfig(GraphDatabaseSettings.check_point_interval_time, Duration.ofSeconds(5))
            // Else Ctrl-C waits ten seconds for figures that nobody will see.
            .setConfig(GraphDatabaseSettings.shutdown_transaction_end_timeout, Duration.ZERO)
            .setConfig(BoltConnector.enabled, bolt != null);
    if (bolt != null) {
      SocketAddress address = new SocketAddress(bolt.getAddress().getHostAddress(), bolt.getPort());
      builder.setConfig(BoltConnector.listen_address, address);
      // Else Ctrl-C waits ten seconds for connections that are closed by then.
      builder.setConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0);
    }
    service = DiskRoom.whileThereIsAny(home, builder::build);
    onExit = Exit.then(this::shutDownQuietly);
    try {
      database = (GraphDatabaseAPI) service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
      requireStarted(home);
      log = new TransactionLog(database.getDependencyResolver());
      engine =
          new EmbeddedEngine(
              database, new KeptProjection(database, log, home.resolve("projection")));
      Engine.OPEN.add(engine);
      GlobalProcedures procedures =
          database.getDependencyResolver().resolveDependency(GlobalProcedures.class);
      for (Class<?> type : Extensions.PROCEDURES) {
        procedures.registerProcedure(type);
      }
      for (Class<?> type : Extensions.FUNCTIONS) {
        procedures.registerFunction(type);
        procedures.registerAggregationFunction(type);
      }
    } catch (KernelException | RuntimeException e) {
      close();
      throw new Problem("Cannot open the database in " + home + ": " + e.getMessage(), e);
    }
  }

  private void requireStarted(Path home) {
    if (!database.isAvailable(0)) {
      DatabaseContextProvider<?> contexts =
          database.getDependencyResolver().resolveDependency(DatabaseContextProvider.class);
      Throwable cause =
          contexts
              .getDatabaseContext(database.databaseId())
              .map(
                  context ->
                      context instanceof org.neo4j.dbms.database.StandaloneDatabaseContext alone
                          ? alone.failureCause()
                          : null)
              .orElse(null);
      throw new IllegalStateException(
          "it did not start; see " + home.resolve("logs/debug.log"), cause);
    }
  }

  /** Beside the heap, and filled only as it is used. The system's own file cache does the rest. */
  private static long pageCacheBytes() {
    return Math.max(64L << 20, Runtime.getRuntime().maxMemory() / 4);
  }

  /** Neo4j would begin it again at every start, and no short command gives it time to end. */
  void dropIfUnfinished(String index) {
    try (Transaction tx = database.beginTx()) {
      for (IndexDefinition each : tx.schema().getIndexes()) {
        if (each.getName().equals(index)
            && tx.schema().getIndexState(each) == IndexState.POPULATING) {
          each.drop();
        }
      }
      tx.commit();
    }
  }

  /** Sets the password of the user neo4j. */
  public void setPassword(String password) {
    service
        .database(GraphDatabaseSettings.SYSTEM_DATABASE_NAME)
        .executeTransactionally(
            "CREATE OR REPLACE USER neo4j SET PASSWORD $password CHANGE NOT REQUIRED",
            Map.of("password", password));
  }

  @Override
  public void run(String cypher, Map<String, ?> parameters, Rows rows) {

    try {
      database.executeTransactionally(
          cypher,
          new HashMap<>(parameters),
          result -> {
            List<String> columns = result.columns();
            // Asking for a row first lets a failure come before any output.
            boolean more = result.hasNext();
            rows.columns(columns);
            for (; more; more = result.hasNext()) {
              Map<String, Object> row = result.next();
              List<@Nullable Object> values = new ArrayList<>(columns.size());
              for (String column : columns) {
                values.add(PlainValues.of(row.get(column)));
              }
              rows.row(values);
            }
            return columns;
          });
    } catch (QueryExecutionException
        | ConstraintViolationException
        | TransactionFailureException
        | TransientFailureException e) {
      throw DiskRoom.isFull(home) ? DiskRoom.full(home) : PlainValues.failure(e);
    }
  }

  @Override
  public List<Row> write(String cypher, Map<String, ?> parameters) {
    for (int attempt = 1; ; attempt++) {
      try {
        return read(cypher, parameters);
      } catch (QueryFailed e) {
        boolean deadlock =
            e.getCause() instanceof org.neo4j.kernel.DeadlockDetectedException
                || (e.getCause() instanceof QueryExecutionException failed
                    && failed.getStatusCode().endsWith("DeadlockDetected"));
        if (!deadlock || attempt == TRIES) {
          throw e;
        }
      }
    }
  }

  @Override
  public Page browse(String cypher, Map<String, ?> parameters, Limits limits) {
    return new EmbeddedBrowsing(database, limits).run(cypher, parameters);
  }

  @Override
  public String revision() {
    return log.revision();
  }

  /** Closes it if it is at that revision, and says whether it stayed there to the end. */
  boolean closeIfAt(String revision) {
    TransactionCounters counters =
        database.getDependencyResolver().resolveDependency(TransactionCounters.class);
    long writes = counters.getNumberOfCommittedWriteTransactions();
    if (!revision.equals(revision())) {
      return false;
    }
    close();
    return writes == counters.getNumberOfCommittedWriteTransactions();
  }

  boolean isClosed() {
    return closed.get();
  }

  @Override
  public @Nullable Set<String> changedBetween(String earlier, String later) {
    LoggedChanges changes =
        log.isOwn(earlier) ? log.between(earlier, later, Collections.emptyNavigableSet()) : null;
    return changes == null ? null : changes.properties();
  }

  private void shutDown() {
    try {
      // Null if the database did not start.
      if (engine != null && Engine.OPEN.remove(engine) && database.isAvailable(0)) {
        engine.projection().save();
      }
    } finally {
      DiskRoom.whileThereIsAny(
          home,
          () -> {
            service.shutdown();
            return true;
          });
    }
  }

  private void shutDownQuietly() {
    try {
      shutDown();
    } catch (Problem full) {
      // Not System.err, which is silent on a full disk.
      new PrintStream(
              new FileOutputStream(FileDescriptor.err),
              true,
              java.nio.charset.StandardCharsets.UTF_8)
          .println("ripplegraph: " + full.getMessage());
    }
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true) && onExit.callOff()) {
      shutDown();
    }
  }
}
