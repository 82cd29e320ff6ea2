package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.store.RemoteGraph;

/** What a visitor's Cypher cannot do, on an embedded store and through the driver. */
class TypedCypherTest {
  private static final Graph.Limits LIMITS = new Graph.Limits(Duration.ofSeconds(60), 16 << 20, 10);

  private static Served served;
  private static Graph remote;

  @TempDir Path folder;

  @BeforeAll
  static void serve() throws IOException {
    served = Served.of(Stores.hostile(), null);
    remote =
        new RemoteGraph(
            "bolt://127.0.0.1:" + served.boltPort(),
            "neo4j",
            Files.readString(served.study().folder().passwordFile()).strip(),
            null);
  }

  @AfterAll
  static void stop() throws IOException {
    remote.close();
    served.close();
  }

  static Stream<Graph> graphs() {
    return Stream.of(served.study().graph(), remote);
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("graphs")
  void readingWorksWhateverWordsItHolds(Graph graph) {
    assertThat(
            graph
                .browse(
                    "MATCH (t:Tweet {id: $id}) WHERE t.text <> 'LOAD CSV { DELETE }' RETURN"
                        + " t.observed AS create // SET",
                    Map.of("id", "1"),
                    LIMITS)
                .rows())
        .containsExactly(List.of(false));
    assertThat(graph.browse("CALL influence.cascade.stream('1')", Map.of(), LIMITS).rows())
        .hasSize(2);
    Graph.Page page = graph.browse("UNWIND range(1, 1000000000) AS i RETURN i", Map.of(), LIMITS);
    assertThat(page.rows()).hasSize(10);
    assertThat(page.truncated()).isTrue();
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("graphs")
  void writingAndAdministrationAreRefused(Graph graph) {
    String revision = graph.revision();
    for (String cypher :
        List.of(
            "CREATE (:X)",
            "MATCH (t:Tweet) SET t.text = ''",
            "MATCH (n) DETACH DELETE n",
            "CALL influence.cascade('1', {decay: 1})",
            "CALL influence.all({decay: 1})",
            "CREATE INDEX FOR (x:X) ON x.y",
            "CALL { CREATE (:X) } IN TRANSACTIONS",
            "TERMINATE TRANSACTIONS 'neo4j-transaction-1'",
            "SHOW TRANSACTIONS",
            "SHOW SETTINGS",
            "CALL dbms.listConfig()",
            "CALL db.clearQueryCaches()",
            "CREATE USER x SET PASSWORD 'long enough'",
            "USE system SHOW USERS",
            "RETURN [x IN [1] | COUNT { CALL dbms.listConfig() YIELD name RETURN name }]")) {
      assertThatThrownBy(() -> graph.browse(cypher, Map.of(), LIMITS), cypher)
          .as(cypher)
          .isInstanceOf(QueryFailed.class);
    }
    assertThat(graph.revision()).isEqualTo(revision);
    assertThat(Stores.column(served.study().graph(), "MATCH (t:Tweet) RETURN count(t)"))
        .containsExactly(3L);
  }

  @ParameterizedTest(autoCloseArguments = false)
  @MethodSource("graphs")
  void loadCsvIsRefusedBeforeItRuns(Graph graph) throws IOException {
    AtomicInteger requests = new AtomicInteger();
    com.sun.net.httpserver.HttpServer own =
        com.sun.net.httpserver.HttpServer.create(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    own.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    own.start();
    try {
      String address = "http://127.0.0.1:" + own.getAddress().getPort() + "/";
      String load = "LOAD CSV FROM $from AS line RETURN line";
      for (String from :
          List.of(address, Stores.write(folder, "own.csv", "a").toUri().toString())) {
        for (String shape :
            List.of(
                "%s",
                "CALL { %s } RETURN line",
                "RETURN 1 AS line UNION %s",
                "RETURN COLLECT { %s }",
                "RETURN [x IN [1] | COLLECT { %s }]",
                "UNWIND [1] AS x RETURN CASE WHEN x = 1 THEN COUNT { %s } END",
                "MATCH (t:Tweet) RETURN t ORDER BY [x IN [t] | EXISTS { %s }]",
                "UNWIND [x IN [1] | COUNT { %s }] AS n RETURN n",
                "CYPHER runtime=slotted %s")) {
          assertThatThrownBy(
                  () ->
                      graph.browse(
                          shape.formatted(load.replace("LOAD CSV", "load/**/csv")),
                          Map.of("from", from),
                          LIMITS),
                  shape)
              .as(shape)
              .hasMessageContaining("LOAD CSV is not allowed");
        }
      }
      assertThat(requests).hasValue(0);
      graph.read(load, Map.of("from", address));
      assertThat(requests).as("the same query does reach it with full access").hasPositiveValue();
    } finally {
      own.stop(0);
    }
  }

  @Test
  void timeMemoryAndSizeAreLimited() {
    Graph graph = served.study().graph();
    assertThatThrownBy(
            () ->
                graph.browse(
                    "UNWIND range(1, 100000000) AS i UNWIND range(1, 100000000) AS j MATCH"
                        + " (t:Tweet) RETURN count(t)",
                    Map.of(),
                    new Graph.Limits(Duration.ofMillis(500), 16 << 20, 10)))
        .hasMessageContaining("timeout");
    assertThatThrownBy(
            () ->
                graph.browse(
                    "UNWIND range(1, 100000000) AS i RETURN size(collect(toString(i)))",
                    Map.of(),
                    LIMITS))
        .hasMessageContaining("memory");
    assertThatThrownBy(() -> graph.browse("RETURN range(1, 2000000000)", Map.of(), LIMITS))
        .hasMessageContaining("too large");
  }

  @Test
  void theRouteUsesTheGuard() {
    assertThat(
            Served.send(
                    served.address() + "/api/cypher",
                    Map.of("cypher", "RETURN $n + 1 AS n", "parameters", Map.of("n", 1)))
                .body())
        .contains("\"rows\":[{\"n\":2}]");
    assertThat(
            Served.send(served.address() + "/api/cypher", Map.of("cypher", "CREATE (:X)")).body())
        .contains("\"error\"", "not allowed");
  }
}
