package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.store.ServerTurn;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Study;

/** The plugin jar in a stock server that has none of our other classes. */
@Order(2)
class PluginIT {
  private static final String PASSWORD = "a test password";

  /** The jars of another release, which .ci/on-neo4j gives. */
  private static final String OTHER_LIB = System.getProperty("ripplegraph.server.lib");

  @TempDir Path folder;

  private Child startServer(int port) throws Exception {
    Stores.write(
        folder,
        "conf/neo4j.conf",
        "server.bolt.listen_address=127.0.0.1:"
            + port
            + "\n"
            + "server.http.enabled=false\n"
            + "dbms.usage_report.enabled=false\n"
            // Later releases announce themselves on the network, and earlier ones lack these keys.
            + "server.fleet_discovery.enabled=false\n"
            + "dbms.fleet_manager.enabled=false\n"
            + "server.config.strict_validation.enabled=false\n"
            + "server.memory.pagecache.size=64m\n"
            + "db.tx_log.preallocate=false\n");
    Path log = folder.resolve("logs/neo4j.log");
    Files.deleteIfExists(log);

    Child server =
        Child.start(
            folder,
            Map.of(),
            System.getProperty("ripplegraph.server.java", Child.JAVA.toString()),
            "-Xmx1g",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            classPath(),
            System.getProperty("ripplegraph.server.main", "org.neo4j.server.CommunityEntryPoint"),
            "--home-dir=" + folder,
            "--config-dir=" + folder.resolve("conf"));
    try {
      server.await(() -> Files.exists(log) && Files.readString(log).contains("Started."));
      return server;
    } catch (AssertionError e) {
      server.close();
      throw e;
    }
  }

  /**
   * Neo4j's own scripts put plugins/ on it. Only then is there a full-text index, so both are
   * tried.
   */
  private String classPath() throws IOException {
    if (OTHER_LIB != null) {
      return folder + "/plugins/*" + File.pathSeparator + OTHER_LIB + "/*";
    }
    try (Stream<Path> jars = Files.list(Path.of("target/lib").toAbsolutePath())) {
      return jars.filter(
              jar ->
                  !jar.getFileName()
                      .toString()
                      .matches("(ripplegraph|ejml|fastutil|tribuo|javalin).*"))
          .map(Path::toString)
          .collect(Collectors.joining(File.pathSeparator));
    }
  }

  private Cli remotely(String uri, String password, Object... command) throws Exception {
    try (Child child = start(uri, password, command)) {
      return child.finish();
    }
  }

  private Child start(String uri, String password, Object... command) throws Exception {
    return Child.start(
        folder,
        Map.of(
            "RIPPLEGRAPH_PASSWORD", password, "XDG_STATE_HOME", folder.resolve("state").toString()),
        Child.LAUNCHER,
        Cli.words(command),
        "--uri",
        uri);
  }

  /** One command has its turn while it waits for an answer, and is killed; the other then runs. */
  private void writersTakeTurns(String uri, Graph graph, Object... command) throws Exception {
    try (Child first = start(uri, PASSWORD, "remove", "--user-id", "nobody")) {
      first.awaitText("(Remove them)");
      try (Child second = start(uri, PASSWORD, command)) {
        second.awaitText("(Waiting for another command)");
        assertThat(ServerTurn.job(graph)).contains("remove");
        assertThat(StoreNode.read(graph).seeds()).isEmpty();
        first.close();
        second.finish().succeeded();
      }
    }
    assertThat(ServerTurn.job(graph)).isEmpty();
    assertThat(remotely(uri, PASSWORD, "jobs", "--format", "json").rows())
        .extracting(job -> job.get("kind") + " " + job.get("state"))
        .containsExactly("import failed", "import done", "remove interrupted", "analyze done");
  }

  private static void assertSameAnswers(Graph graph, Graph local) {
    for (String cypher :
        List.of(
            "CALL influence.pairwise('1000001')",
            "CALL influence.sample('1000001')",
            "CALL polarization.map()",
            "CALL influence.parents('1000001', {model: 'burst'})",
            "CALL ripplegraph.ordered('1000001')",
            "CALL influence.robustness()",
            "CALL influence.ranks()",
            "CALL coordination.groups({fdr: 1})",
            "CALL polarization.split()",
            "CALL polarization.groups()",
            "CALL influence.story({search: 'tolls'})",
            Catalog.get("comparisons").source(),
            Catalog.get("distribution").source())) {
      assertThat(JsonText.of(graph.read(cypher, Map.of())))
          .isEqualTo(JsonText.of(local.read(cypher, Map.of())));
    }
  }

  private void assertDashboardFollows(String uri, Graph graph) throws Exception {
    try (Child dashboard =
        Child.start(
            folder,
            Map.of("NEO4J_PASSWORD", PASSWORD),
            Child.LAUNCHER,
            "serve",
            "--port",
            0,
            "--uri",
            uri)) {
      String api = dashboard.awaitText("Dashboard: (\\S+)\n") + "api/";
      assertThat(Served.send(api + "users?search=DEMO_17", null).body())
          .contains("\"screenName\":\"demo_17\"")
          .doesNotContain("\"demo_18\"");
      assertThat(Served.send(api + "cascade?id=1000001", null).body())
          .contains("\"descendantsHigh\"");
      String summary = api + "queries/summary";
      assertThat(Served.send(summary, null).body()).contains("\"tweets\":6000", "\"stale\":false");
      graph.read("CALL influence.cascade('1000001', {includeSelf: false})", Map.of());
      assertThat(Served.send(summary, null).body()).contains("\"stale\":true");
    }
  }

  @Test
  void aServerGivesTheSameGraphAsAStore() throws Exception {
    Path debate = folder.resolve("debate");
    Stores.debate(debate, 6000);
    Files.writeString(debate.resolve("hashtags.csv"), "dig,tunnel\n", StandardOpenOption.APPEND);
    Path seeds =
        Stores.write(
            folder,
            "seeds.csv",
            "screen_name,side\n"
                + "demo_1,ferry\n"
                + "demo_2,ferry\n"
                + "demo_3,bridge\n"
                + "demo_4,bridge\n"
                + "demo_5,tunnel");
    int port = Child.freePort();
    String uri = "bolt://127.0.0.1:" + port;
    Cli.run("query", "RETURN 1", "--uri", uri).failed(1, "Cannot reach");
    try (Child server = startServer(port);
        Graph system = new RemoteGraph(uri, "neo4j", "neo4j", "system")) {
      system.read(
          "ALTER CURRENT USER SET PASSWORD FROM 'neo4j' TO $password",
          Map.of("password", PASSWORD));

      remotely(uri, "wrong", "import", debate).failed(1, "refused the password");
      remotely(uri, PASSWORD, "import", debate).failed(1, "does not have the Ripplegraph plugin");
      server.process().destroy();
      server.finish();
    }
    Files.copy(
        Child.ROOT.resolve("procedures/target/ripplegraph-plugin.jar"),
        Files.createDirectories(folder.resolve("plugins")).resolve("ripplegraph-plugin.jar"));
    Cli.ok(
        "import",
        debate,
        Stores.tablesOf(debate),
        "--model",
        "casin",
        "--seeds",
        seeds,
        "--store",
        folder.resolve("store"));
    Path follows =
        Stores.write(
            folder,
            "follows.csv",
            Cli.ok(
                    "query",
                    "--format",
                    "csv",
                    "--store",
                    folder.resolve("store"),
                    "MATCH (a)-[:POSTED]->()-[:MAY_RETWEET {rank: 2}]->()<-[:POSTED]-(b) RETURN"
                        + " a.id AS follower_id, b.id AS followed_id LIMIT 500")
                .out());
    Cli.ok("analyze", "--follows", follows, "--store", folder.resolve("store"));
    try (Child server = startServer(port);
        Graph graph = new RemoteGraph(uri, "neo4j", PASSWORD, null);
        Study local = Stores.open(folder.resolve("store"))) {
      assertThat(
              Stores.column(
                  graph,
                  "SHOW SETTINGS YIELD name, value WHERE name =~ '.*(fleet.*|usage_report).enabled'"
                      + " RETURN value"))
          .containsOnly("false");
      remotely(uri, PASSWORD, "import", debate, Stores.tablesOf(debate)).succeeded();
      writersTakeTurns(
          uri, graph, "analyze", "--model", "casin", "--seeds", seeds, "--follows", follows);
      assertThat(Stores.column(graph, "SHOW FULLTEXT INDEXES YIELD name"))
          .hasSize(OTHER_LIB == null ? 0 : 1);
      assertThat(Stores.dump(graph)).isEqualTo(Stores.dump(local.graph()));
      assertSameAnswers(graph, local.graph());
      assertThat(
              remotely(uri, PASSWORD, "export", "tweets", "--out", "-").succeeded().out().lines())
          .hasSize(6001);
      assertDashboardFollows(uri, graph);
      assertThat(server.process().isAlive()).isTrue();
      assertThat(folder.resolve("logs/debug.log")).content().doesNotContain("Failed to load");
    }
  }
}
