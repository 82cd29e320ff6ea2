package org.ripplegraph.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Bookmark;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Result;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.summary.Plan;
import org.neo4j.driver.summary.QueryType;
import org.neo4j.driver.summary.ResultSummary;
import org.ripplegraph.bluesky.Limits;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.cypher.Row;

/** A graph on a Neo4j server or cluster, through the official driver. */
public final class RemoteGraph implements Graph {
  public static final String PASSWORD_VARIABLE = "RIPPLEGRAPH_PASSWORD";

  /** How to connect. A null database is the server's default. */
  public record Login(
      String uri, String user, @Nullable String password, @Nullable String database) {}

  private static final int HELD_BACK = 10_000;

  /** The server refuses these before it runs them: they write, or make their own transactions. */
  private static final Pattern NOT_A_READ =
      Pattern.compile("(?:AccessMode|TransactionStartFailed|ForbiddenDueToTransactionType)$");

  private final String uri;
  private final @Nullable String database;
  private final Driver driver;

  /**
   * Connects, and fails with a message that says what is wrong. A null database is the server's
   * default.
   */
  public RemoteGraph(
      String uri, String user, @Nullable String password, @Nullable String database) {
    this.uri = uri;
    this.database = database;
    try {
      driver =
          GraphDatabase.driver(
              uri,
              password == null ? AuthTokens.none() : AuthTokens.basic(user, password),
              Config.builder()
                  .withLogging(Logging.none())
                  .withTelemetryDisabled(true)
                  .withConnectionTimeout(10, TimeUnit.SECONDS)
                  .build());
    } catch (IllegalArgumentException e) {
      throw new InvalidSetting(
          "--uri must look like bolt://host:7687 or neo4j://host:7687 (" + e.getMessage() + ").");
    }
    try {
      driver.verifyConnectivity();
    } catch (Neo4jException e) {
      driver.close();
      throw new Problem(
          !(e instanceof AuthenticationException)
              ? "Cannot reach " + uri + ": " + e.getMessage()
              : password == null
                  ? uri
                      + " asks for a password. Put it in the environment variable "
                      + PASSWORD_VARIABLE
                      + "."
                  : uri
                      + " refused the password of the user '"
                      + user
                      + "'. Check --user and "
                      + PASSWORD_VARIABLE
                      + ".",
          e);
    }
  }

  public void requirePlugin() {
    if (read("SHOW PROCEDURES YIELD name WHERE name = 'ripplegraph.names' RETURN name", Map.of())
        .isEmpty()) {
      throw new Problem(
          uri
              + " does not have the Ripplegraph plugin, or has an older one. Copy"
              + " ripplegraph-plugin.jar into the server's plugins/ folder, and restart it.");
    }
  }

  /** Sessions share their bookmarks, so that in a cluster each sees the writes before it. */
  Session session(AccessMode mode) {
    SessionConfig.Builder config =
        SessionConfig.builder()
            .withDefaultAccessMode(mode)
            .withBookmarkManager(driver.executableQueryBookmarkManager());
    return driver.session((database == null ? config : config.withDatabase(database)).build());
  }

  private <T> T inSession(AccessMode mode, Function<Session, T> work) {
    try (Session session = session(mode)) {
      return work.apply(session);
    } catch (Neo4jException e) {
      if (e.code().endsWith("ProcedureNotFound")) {
        requirePlugin();
      }
      throw PlainValues.failure(e);
    }
  }

  private static List<@Nullable Object> values(org.neo4j.driver.Record record) {
    List<@Nullable Object> values = new ArrayList<>();
    record.values().forEach(value -> values.add(PlainValues.of(value.asObject())));
    return values;
  }

  /**
   * A statement that only reads runs in a read transaction, which any member of a cluster takes.
   */
  @Override
  public void run(String cypher, Map<String, ?> parameters, Rows rows) {
    Map<String, Object> values = new HashMap<>(parameters);
    AtomicBoolean begun = new AtomicBoolean();
    try {
      inSession(
          AccessMode.READ,
          session ->
              session.executeRead(
                  tx -> {
                    if (begun.get()) {
                      throw new Problem(
                          "The connection to "
                              + uri
                              + " was lost partway through a result. Run the command again.");
                    }
                    return deliver(tx.run(cypher, values), rows, begun);
                  }));
    } catch (QueryFailed e) {
      if (begun.get()
          || !(e.getCause() instanceof Neo4jException refused
              && NOT_A_READ.matcher(refused.code()).find())) {
        throw e;
      }
      inSession(AccessMode.WRITE, session -> deliver(session.run(cypher, values), rows, begun));
    }
  }

  /**
   * The first rows are held back, since until one is passed on the statement can be tried again.
   */
  private static ResultSummary deliver(Result result, Rows rows, AtomicBoolean begun) {
    List<List<@Nullable Object>> first = new ArrayList<>();
    while (first.size() < HELD_BACK && result.hasNext()) {
      first.add(values(result.next()));
    }
    boolean more = result.hasNext();
    begun.set(true);
    rows.columns(result.keys());
    first.forEach(rows::row);
    for (; more; more = result.hasNext()) {
      rows.row(values(result.next()));
    }
    return result.consume();
  }

  @Override
  public List<Row> write(String cypher, Map<String, ?> parameters) {
    return inSession(
        AccessMode.WRITE,
        session ->
            session.executeWrite(
                tx ->
                    tx.run(cypher, new HashMap<String, Object>(parameters))
                        .list(record -> new Row(record.keys(), values(record)))));
  }

  /** The limit on memory is the server's own setting, db.memory.transaction.max. */
  @Override
  public Page browse(String cypher, Map<String, ?> parameters, Limits limits) {
    return inSession(
        AccessMode.READ,
        session -> {
          try (Transaction tx =
              session.beginTransaction(
                  TransactionConfig.builder().withTimeout(limits.time()).build())) {
            ResultSummary explained =
                tx.run("EXPLAIN " + cypher, new HashMap<String, Object>(parameters)).consume();
            // A server forwards administration, and USE, to another database.
            if (!explained.hasPlan()
                || explained.queryType() == QueryType.SCHEMA_WRITE
                || "system".equals(explained.database().name())) {
              throw PlanGuard.administration();
            }
            check(explained.plan());
            Result result = tx.run(cypher, new HashMap<String, Object>(parameters));
            List<List<@Nullable Object>> rows = new ArrayList<>();
            while (rows.size() < limits.rows() && result.hasNext()) {
              rows.add(values(result.next()));
            }
            return new Page(result.keys(), rows, result.hasNext());
          }
        });
  }

  private static void check(Plan plan) {
    Value details = plan.arguments().get("Details");
    PlanGuard.check(plan.operatorType(), details == null ? "" : details.asString());
    plan.children().forEach(RemoteGraph::check);
  }

  /** A bookmark names the last transaction that the server has committed. */
  @Override
  public String revision() {
    return inSession(
        AccessMode.READ,
        session -> {
          session.executeRead(tx -> tx.run("RETURN 1").consume());
          return session.lastBookmarks().stream()
              .map(Bookmark::value)
              .sorted()
              .collect(Collectors.joining());
        });
  }

  @Override
  public void close() {
    // Nothing is in flight, and waiting for Netty's threads would add a fifth of a second.
    driver.closeAsync();
  }
}
