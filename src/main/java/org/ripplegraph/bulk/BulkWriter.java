package org.ripplegraph.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.batchimport.api.Configuration;
import org.neo4j.batchimport.api.IndexConfig;
import org.neo4j.batchimport.api.Monitor;
import org.neo4j.batchimport.api.input.Collector;
import org.neo4j.batchimport.api.input.IdType;
import org.neo4j.batchimport.api.input.Input;
import org.neo4j.batchimport.api.input.ReadableGroups;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.internal.batchimport.DefaultAdditionalIds;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import org.neo4j.io.fs.FileSystemAbstraction;
import org.neo4j.io.layout.Neo4jLayout;
import org.neo4j.io.pagecache.context.CursorContextFactory;
import org.neo4j.io.pagecache.tracing.PageCacheTracer;
import org.neo4j.kernel.impl.index.schema.IndexImporterFactoryImpl;
import org.neo4j.kernel.impl.scheduler.JobSchedulerFactory;
import org.neo4j.kernel.impl.transaction.log.files.TransactionLogInitializer;
import org.neo4j.logging.internal.NullLogService;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.scheduler.JobScheduler;
import org.neo4j.storageengine.api.StorageEngineFactory;
import org.ripplegraph.input.Progress;
import org.ripplegraph.procedures.projection.Columns;

/**
 * Writes a new database with Neo4j's batch importer. Its API is internal, which is why Neo4j's
 * version is pinned.
 */
public final class BulkWriter {
  private static final long PROJECTED_BYTES = 80;

  private BulkWriter() {}

  /**
   * Creates the database {@code neo4j} under a Neo4j home that has none. Returns its projection, if
   * the heap has room for that.
   */
  public static @Nullable Columns write(WholeGraph graph, Path home, Progress progress) {
    Columns projection = hasRoom(graph.nodeCount()) ? new Columns().next(graph.nodeCount()) : null;
    Config config =
        Config.newBuilder()
            .set(GraphDatabaseSettings.neo4j_home, home.toAbsolutePath())
            .set(GraphDatabaseSettings.preallocate_logical_logs, false)
            .build();
    StorageEngineFactory engine = StorageEngineFactory.selectStorageEngine(config);
    // About as much time goes into linking the edges as into writing nodes and edges.
    long written = (long) graph.nodeCount() + graph.tweetCount();
    try (FileSystemAbstraction files = new DefaultFileSystemAbstraction();
        JobScheduler scheduler = JobSchedulerFactory.createInitialisedScheduler();
        Progress.Step step = progress.start("Writing the store", 2 * written, "")) {
      Input input =
          Input.input(
              new BulkInput(graph.nodeCount(), graph::node, projection, step::advance),
              new BulkInput(graph.tweetCount(), graph::edges, projection, step::advance),
              IdType.ACTUAL,
              Input.knownEstimates(
                  graph.nodeCount(),
                  graph.edgeCount(),
                  8L * graph.nodeCount(),
                  graph.edgeCount(),
                  160L * graph.nodeCount(),
                  12 * graph.edgeCount(),
                  graph.nodeCount()),
              ReadableGroups.EMPTY);
      engine
          .batchImporter(
              engine.formatSpecificDatabaseLayout(
                  Neo4jLayout.of(config)
                      .databaseLayout(GraphDatabaseSettings.DEFAULT_DATABASE_NAME)),
              files,
              PageCacheTracer.NULL,
              new Tuning(),
              NullLogService.getInstance(),
              new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
              false,
              DefaultAdditionalIds.EMPTY,
              config,
              new Linking(step, written),
              scheduler,
              Collector.STRICT,
              TransactionLogInitializer.getLogFilesInitializer(),
              new IndexImporterFactoryImpl(),
              EmptyMemoryTracker.INSTANCE,
              CursorContextFactory.NULL_CONTEXT_FACTORY)
          .doImport(input);
      trimLog(home);
      return projection;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException("The batch importer did not stop cleanly", e);
    }
  }

  private static boolean hasRoom(int nodes) {
    Runtime heap = Runtime.getRuntime();
    BooleanSupplier room =
        () ->
            heap.totalMemory() - heap.freeMemory() + nodes * PROJECTED_BYTES
                < 0.75 * heap.maxMemory();
    if (Columns.fitTheHeap(nodes) && !room.getAsBoolean()) {
      // Until it is collected, garbage counts too.
      System.gc();
    }
    return Columns.fitTheHeap(nodes) && room.getAsBoolean();
  }

  /** Whatever it is told, the importer pads the log of its one empty transaction to 256 MB. */
  public static void trimLog(Path home) throws IOException {
    try (FileChannel log =
        FileChannel.open(
            home.resolve("data/transactions/neo4j/neostore.transaction.db.0"),
            StandardOpenOption.WRITE)) {
      log.truncate(1 << 16);
    }
  }

  private static final class Tuning implements Configuration {
    @Override
    public IndexConfig indexConfig() {
      return IndexConfig.create().withLabelIndex().withRelationshipTypeIndex();
    }

    /** That flushes every file in a loop without pause, which takes a third of a core. */
    @Override
    public boolean sequentialBackgroundFlushing() {
      return false;
    }
  }

  /** Moves the second half of the progress bar by the importer's own estimate. */
  private static final class Linking implements Monitor {
    private final Progress.Step step;
    private final long total;
    private int percent;

    Linking(Progress.Step step, long total) {
      this.step = step;
      this.total = total;
    }

    @Override
    public void percentageCompleted(int now) {
      step.advance(total * (now - percent) / 100);
      percent = now;
    }
  }
}
