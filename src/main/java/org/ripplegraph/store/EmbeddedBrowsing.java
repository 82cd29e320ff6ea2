package org.ripplegraph.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.neo4j.common.DependencyResolver;
import org.neo4j.graphdb.ExecutionPlanDescription;
import org.neo4j.graphdb.QueryStatistics;
import org.neo4j.graphdb.Result;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.GraphDatabaseQueryService;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.impl.query.Neo4jTransactionalContextFactory;
import org.neo4j.kernel.impl.query.QueryExecution;
import org.neo4j.kernel.impl.query.QueryExecutionConfiguration;
import org.neo4j.kernel.impl.query.QueryExecutionEngine;
import org.neo4j.kernel.impl.query.QuerySubscriber;
import org.neo4j.kernel.impl.query.TransactionalContext;
import org.neo4j.kernel.impl.util.DefaultValueMapper;
import org.neo4j.kernel.impl.util.ValueUtils;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.memory.LimitedMemoryTracker;
import org.neo4j.values.AnyValue;
import org.neo4j.values.SequenceValue;
import org.neo4j.values.storable.TextValue;
import org.neo4j.values.virtual.MapValue;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.QueryFailed;

/**
 * Runs one typed query under Neo4j's READ access mode. It goes below the public API, which always
 * has full access, and which would build {@code range(1, 1000000000)} in memory before anyone could
 * measure it.
 */
final class EmbeddedBrowsing implements QuerySubscriber {
  private static final long MAX_RESULT_BYTES = 16 << 20;

  private final GraphDatabaseAPI database;
  private final Graph.Limits limits;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();
  private List<@Nullable Object> row = new ArrayList<>();
  private @Nullable DefaultValueMapper mapper;
  private @Nullable Throwable failure;
  private long bytes;
  private boolean truncated;

  EmbeddedBrowsing(GraphDatabaseAPI database, Graph.Limits limits) {
    this.database = database;
    this.limits = limits;
  }

  Graph.Page run(String cypher, Map<String, ?> parameters) {
    SecurityContext reader =
        SecurityContext.authDisabled(
            AccessMode.Static.READ,
            ClientConnectionInfo.EMBEDDED_CONNECTION,
            database.databaseName());
    try (InternalTransaction tx =
        database.beginTransaction(
            KernelTransaction.Type.EXPLICIT,
            reader,
            ClientConnectionInfo.EMBEDDED_CONNECTION,
            limits.time().toMillis(),
            TimeUnit.MILLISECONDS)) {
      ((LimitedMemoryTracker) tx.kernelTransaction().memoryTracker()).setLimit(limits.bytes());
      try (Result explained = tx.execute("EXPLAIN " + cypher, new HashMap<>(parameters))) {
        check(explained.getExecutionPlanDescription());
      }
      return execute(tx, cypher, ValueUtils.asParameterMapValue(new HashMap<>(parameters)));
    } catch (QueryFailed e) {
      throw e;
    } catch (Exception e) {
      throw PlainValues.failure(e);
    }
  }

  private static void check(ExecutionPlanDescription plan) {
    PlanGuard.check(plan.getName(), String.valueOf(plan.getArguments().get("Details")));
    plan.getChildren().forEach(EmbeddedBrowsing::check);
  }

  private Graph.Page execute(InternalTransaction tx, String cypher, MapValue parameters)
      throws Exception {
    mapper = new DefaultValueMapper(tx);
    DependencyResolver parts = database.getDependencyResolver();
    TransactionalContext context =
        Neo4jTransactionalContextFactory.create(
                parts.resolveDependency(GraphDatabaseQueryService.class))
            .newContext(tx, cypher, parameters, QueryExecutionConfiguration.DEFAULT_CONFIG);
    QueryExecution execution =
        parts
            .resolveDependency(QueryExecutionEngine.class)
            .executeQuery(cypher, parameters, context, false, this);
    try {
      do {
        execution.request(1);
      } while (execution.await() && !truncated);
    } finally {
      execution.cancel();
    }
    if (failure != null) {
      throw PlainValues.failure(failure);
    }
    if (truncated && rows.isEmpty()) {
      throw PlanGuard.tooLarge();
    }
    return new Graph.Page(List.of(execution.fieldNames()), rows, truncated);
  }

  @Override
  public void onField(int column, AnyValue value) {
    measure(value);
    truncated |= bytes > MAX_RESULT_BYTES || rows.size() == limits.rows();
    row.add(truncated ? null : PlainValues.of(value.map(requireNonNull(mapper))));
  }

  private void measure(AnyValue value) {
    bytes += 16;
    if (value instanceof TextValue text) {
      bytes += text.length();
    } else if (value instanceof MapValue map) {
      map.foreach((key, inner) -> measure(inner));
    } else if (value instanceof SequenceValue list) {
      for (Iterator<AnyValue> elements = list.iterator();
          bytes <= MAX_RESULT_BYTES && elements.hasNext(); ) {
        measure(elements.next());
      }
    } else if (value instanceof org.neo4j.values.VirtualValue) {
      // A node, an edge or a path, whose properties are not read yet.
      bytes += 400;
    }
  }

  @Override
  public void onResult(int columns) {}

  @Override
  public void onRecord() {
    row = new ArrayList<>();
  }

  @Override
  public void onRecordCompleted() {
    if (!truncated) {
      rows.add(row);
    }
  }

  @Override
  public void onError(Throwable error) {
    failure = error;
  }

  @Override
  public void onResultCompleted(QueryStatistics statistics) {}
}
