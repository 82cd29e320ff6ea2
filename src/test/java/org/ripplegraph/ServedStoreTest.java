package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.web.Dashboard;

/** Commands and figures on a store that a server holds. */
class ServedStoreTest {
  @TempDir static Path folder;
  private static Path alone;
  private static Path store;
  private static Path more;
  private static Served served;

  @BeforeAll
  static void twoStoresOfWhichOneIsServed() throws IOException {
    List<String> lines = Stores.debate(folder.resolve("debate"), 1200);
    Path first = Stores.write(folder, "first.jsonl", String.join("\n", lines.subList(0, 1000)));
    more =
        Stores.write(
            folder, "more.jsonl", String.join("\n", lines.subList(900, 1200)) + "\n{broken");
    alone = folder.resolve("alone");
    store = folder.resolve("served");
    Cli.ok("import", first, Stores.tablesOf(folder.resolve("debate")), "--store", alone);
    org.apache.commons.io.FileUtils.copyDirectory(alone.toFile(), store.toFile());
    assertThat(store.resolve("unmatched-scores.csv")).exists();
    served = Served.of(store, null);
    served.only().answers().prepare();
    served.only().answers().prepared().join();
  }

  @AfterAll
  static void stop() throws IOException {
    served.close();
  }

  private static void assertSameOnBoth(Object... command) {
    assertThat(Cli.ok(Cli.words(command), "--store", store).out())
        .isNotEmpty()
        .isEqualTo(Cli.ok(Cli.words(command), "--store", alone).out());
  }

  @Test
  void everyCommandGivesWhatItGivesAlone() throws IOException {
    Path report = folder.resolve("served.html");
    assertSameOnBoth("analyze", "--bot-threshold", 0.45, "--format", "json");
    Map<String, Object> summary =
        new HashMap<>(Cli.ok("import", more, "--format", "json", "--store", store).object());
    assertThat(summary)
        .containsEntry("rejected", 1L)
        .isEqualTo(Cli.ok("import", more, "--format", "json", "--store", alone).object());
    assertThat(store.resolve("rejects.csv")).hasSameTextualContentAs(alone.resolve("rejects.csv"));
    // The scores that waited for the new users have found them.
    assertThat(store.resolve("unmatched-scores.csv")).doesNotExist();
    assertSameOnBoth(
        "query",
        "MATCH p = (u:User)-[:POSTED]->(t) RETURN p, t.createdAt, date(t.createdAt),"
            + " duration('PT90S'), [1, null] ORDER BY t.id LIMIT 5");
    assertSameOnBoth(
        "query", "RETURN point({x: 1, y: 2}), point({longitude: 1, latitude: 2, height: 3})");
    assertSameOnBoth("export", "users", "--out", "-", "--format", "csv");
    Cli.ok("report", "--out", report, "--store", store);
    Cli.ok("report", "--out", folder.resolve("alone.html"), "--store", alone);
    assertThat(report).hasSameTextualContentAs(folder.resolve("alone.html"));
    assertThat(served.list("/api/queries/summary", "rows").get(0).get("tweets"))
        .isEqualTo(summary.get("tweets"));
  }

  /** The kept results are overwritten with a mark, which tells them from those computed again. */
  @Test
  void aWriteCostsOnlyTheFiguresThatItTouches() throws IOException {
    Graph graph = served.study().graph();
    Path kept = Files.createDirectory(folder.resolve("figures"));
    new Figures(graph, kept).prepare(() -> true);
    try (Stream<Path> files = Files.list(kept)) {
      for (Path file : files.filter(name -> name.toString().endsWith(".json")).toList()) {
        Files.writeString(file, "kept");
      }
    }
    Figures figures = new Figures(graph, kept);
    String before = served.json("/api/status").object().get("revision").toString();
    graph.write("MATCH (u:User) SET u.population = 'Was ' + u.population", Map.of());
    assertThat(served.json("/api/status").object().get("revision")).isNotEqualTo(before);
    assertThat(figures.json("top-hashtags")).isEqualTo("kept");
    Figures fresh = new Figures(graph, null);
    Figures.REQUESTS.stream()
        .filter(request -> figures.json(request).equals("kept"))
        .forEach(request -> assertThat(fresh.json(request)).as(request).doesNotContain("Was "));
    assertThat(figures.json("distributions")).contains("Was Bot");
    assertThat(figures.json("group-flow")).isNotEqualTo("kept");
    graph.write("MATCH (u:User) SET u.population = substring(u.population, 4)", Map.of());
    graph.write(
        "CREATE (n:Note) WITH n MATCH (h:Hashtag) WITH n, h LIMIT 1 CREATE (n)-[:HAS_TAG]->(h)",
        Map.of());
    graph.write("MATCH (n:Note) DETACH DELETE n", Map.of());
    assertThat(figures.json("top-hashtags")).isEqualTo(fresh.json("top-hashtags"));
  }

  /** A graph whose other methods are answered by their names. */
  private static Graph pretending(Supplier<String> revision, Function<String, Object> answer) {
    return (Graph)
        Proxy.newProxyInstance(
            Graph.class.getClassLoader(),
            new Class<?>[] {Graph.class},
            (proxy, method, arguments) ->
                method.getName().equals("revision")
                    ? revision.get()
                    : answer.apply(method.getName()));
  }

  @Test
  void aPageThatWaitsIsAnsweredThoughTheWritesNeverStop() {
    CompletableFuture<Void> allowed = new CompletableFuture<>();
    AtomicInteger revision = new AtomicInteger();
    Graph busy =
        pretending(
            () -> "write " + revision.incrementAndGet(),
            method -> {
              allowed.join();
              return method.equals("read")
                  ? List.of()
                  : new Graph.Page(List.of("id"), List.of(), false);
            });
    try (Dashboard dashboard = Served.showing(busy, Optional::empty)) {
      String address = "http://127.0.0.1:" + dashboard.port() + "/api/queries/top-users?limit=3";
      Supplier<HttpResponse<String>> ask =
          () -> Served.send(address, null, "Prefer", "respond-async");
      int first = ask.get().statusCode();
      allowed.complete(null);
      assertThat(first).isEqualTo(202);
      assertThat(
              Stream.generate(ask)
                  .limit(20)
                  .filter(answer -> answer.statusCode() == 200)
                  .findFirst())
          .hasValueSatisfying(
              answer ->
                  assertThat(answer.headers().firstValue("Ripplegraph-Revision")).isPresent());
    }
  }

  @Test
  void aQueryThatMeetsADeletionIsAskedAgain() throws IOException {
    String password = Files.readString(served.study().folder().passwordFile()).strip();
    String deleting =
        "MATCH (t:Tweet) WHERE EXISTS { (t)<-[:RETWEETS]-() } WITH t LIMIT 1 DETACH DELETE t ";
    try (Graph remote =
        new RemoteGraph("bolt://127.0.0.1:" + served.boltPort(), "neo4j", password, null)) {
      for (Graph graph : List.of(served.study().graph(), remote)) {
        assertThatThrownBy(() -> graph.write(deleting + "RETURN t.id", Map.of()))
            .isInstanceOf(QueryFailed.Overtaken.class);
        assertThatThrownBy(() -> graph.write("RETURN 1 / 0", Map.of()))
            .isExactlyInstanceOf(QueryFailed.class);
      }
    }
    AtomicInteger asked = new AtomicInteger();
    Graph overtakenTwice =
        pretending(
            () -> "one",
            method -> {
              if (asked.incrementAndGet() <= 2) {
                throw new QueryFailed.Overtaken("It is gone.", new IllegalStateException());
              }
              return new Graph.Page(List.of("id"), List.of(List.of("found")), false);
            });
    try (Dashboard dashboard = Served.showing(overtakenTwice, Optional::empty)) {
      assertThat(
              Served.send(
                      "http://127.0.0.1:" + dashboard.port() + "/api/queries/top-users?limit=3",
                      null)
                  .body())
          .contains("found");
    }
  }

  @Test
  void oneScanGivesEachDistribution() {
    Graph graph = served.study().graph();
    Map<List<Object>, List<List<Object>>> all =
        graph.read(Catalog.get("distributions"), Map.of()).stream()
            .map(Row::values)
            .collect(
                Collectors.groupingBy(
                    row -> row.subList(0, 2),
                    Collectors.mapping(row -> row.subList(2, row.size()), Collectors.toList())));
    assertThat(all).hasSize(18);
    all.forEach(
        (key, rows) ->
            assertThat(
                    graph
                        .read(
                            Catalog.get("distribution"),
                            Map.of("measure", (String) key.get(0), "by", (String) key.get(1)))
                        .stream()
                        .map(Row::values))
                .as("%s", key)
                .containsExactlyInAnyOrderElementsOf(rows));
  }

  @Test
  void runawayTypedQueriesLeaveTheNamedOnesTheirPlaces() {
    Graph graph = served.study().graph();
    Map<String, String> runaway =
        Map.of("cypher", "MATCH (a), (b), (c), (d) WHERE a.id = b.id + c.id + d.id RETURN a");
    String running =
        "SHOW TRANSACTIONS YIELD transactionId AS id, currentQuery AS q WHERE q STARTS WITH 'MATCH"
            + " (a)' ";
    ExecutorService clients = Executors.newCachedThreadPool();
    for (int i = 0; i < 4; i++) {
      clients.execute(() -> Served.send(served.address() + "/api/cypher", runaway));
    }
    try {
      for (int tries = 0; Stores.column(graph, running + "RETURN id").size() < 4; tries++) {
        assertThat(tries).isLessThan(300);
        LockSupport.parkNanos(50_000_000);
      }
      assertThat(
              Served.send(served.address() + "/api/cypher", Map.of("cypher", "RETURN 1"))
                  .statusCode())
          .isEqualTo(429);
      assertThat(served.list("/api/queries/top-users?limit=3", "rows")).hasSize(3);
    } finally {
      graph.read(
          "TERMINATE TRANSACTIONS $ids",
          Map.of("ids", Stores.column(graph, running + "RETURN id")));
      clients.shutdown();
    }
  }
}
