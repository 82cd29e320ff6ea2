package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.store.StoreNode;

class ApiTest {
  private static Served demo;

  @BeforeAll
  static void serve() throws IOException {
    demo = Served.of(Stores.demo(), null);
  }

  @AfterAll
  static void stop() throws IOException {
    demo.close();
  }

  private static List<Object> column(String cypher) {
    return Stores.column(demo.study().graph(), cypher);
  }

  /** By hand, since Java's client will not send another Host. */
  private static String statusForHost(Served server, String host) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.dashboard().port())) {
      socket
          .getOutputStream()
          .write(
              ("GET /api/queries HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
    }
  }

  @Test
  void usersAreFoundSortedAndPagedAsCypherWould() {
    assertThat(demo.list("/api/users?population=Bot&leaning=ferry&page=2&size=5", "rows"))
        .map(user -> user.get("id"))
        .isEqualTo(
            column(
                "MATCH (u:User {population: 'Bot', leaning: 'ferry'}) RETURN u.id ORDER BY"
                    + " u.influence DESC SKIP 5 LIMIT 5"));
    assertThat(demo.list("/api/users?sort=botness&size=3", "rows"))
        .map(user -> user.get("botness"))
        .isEqualTo(
            column(
                "MATCH (u:User) WHERE u.botness >= 0 RETURN u.botness ORDER BY u.botness DESC LIMIT"
                    + " 3"));
    assertThat(demo.json("/api/users?search=@DEMO_12").object().get("total"))
        .isEqualTo(
            column("MATCH (u:User) WHERE u.screenName STARTS WITH 'demo_12' RETURN count(u)")
                .get(0));
    assertThat(demo.get("/api/users?sort=nope").statusCode()).isEqualTo(400);
    assertThat(demo.get("/api/user?id=nope").statusCode()).isEqualTo(404);
  }

  @Test
  void theExplorerAgreesWithTheProcedureAndWritesNothing() {
    String revision = demo.study().graph().revision();
    Object id = demo.list("/api/queries/top-cascades", "rows").get(0).get("id");
    List<Object> influence =
        column(
            "CALL influence.cascade.stream('"
                + id
                + "', {model: 'casin', decay: 0.01}) YIELD influence RETURN influence");
    List<Map<String, Object>> shown =
        demo.list("/api/cascade?model=casin&decay=0.01&limit=60&id=" + id, "tweets");
    Set<Object> positions =
        shown.stream().map(tweet -> tweet.get("position")).collect(Collectors.toSet());
    assertThat(shown)
        .hasSizeBetween(50, 60)
        .allSatisfy(
            tweet ->
                assertThat(tweet.get("influence"))
                    .isEqualTo(influence.get((int) Stores.number(tweet, "position"))));
    assertThat(shown.subList(1, shown.size()))
        .allMatch(
            tweet ->
                positions.contains(
                    JsonText.toMap(((List<?>) tweet.get("parents")).get(0)).get("position")));
    assertThat(demo.study().graph().revision()).isEqualTo(revision);
  }

  @Test
  void noFigureOutlivesAWrite() {
    Supplier<Object> stale = () -> demo.list("/api/queries/summary", "rows").get(0).get("stale");
    assertThat(stale.get()).isEqualTo(false);
    StoreNode.update(demo.study().graph(), state -> state.with(StoreState.STALE_POLITICS, true));
    assertThat(stale.get()).isEqualTo(true);
    Cli.ok("analyze", "--store", demo.study().folder().path());
    assertThat(stale.get()).isEqualTo(false);
  }

  @Test
  void otherSitesAndHostsAreRefused() throws IOException {
    assertThat(statusForHost(demo, "localhost:1")).isEqualTo("200");
    assertThat(statusForHost(demo, "localhost.example")).isEqualTo("403");
    assertThat(demo.get("/api/queries", "Origin", demo.address()).statusCode()).isEqualTo(200);
    assertThat(demo.get("/api/queries", "Origin", "http://127.0.0.1:1").statusCode())
        .isEqualTo(403);
    assertThat(demo.get("/api/queries", "Sec-Fetch-Site", "cross-site").statusCode())
        .isEqualTo(403);
    assertThat(
            Served.send(
                    demo.address() + "/api/cypher",
                    Map.of("cypher", "RETURN 1"),
                    "Content-Type",
                    "text/plain")
                .statusCode())
        .isEqualTo(415);
    assertThat(demo.get("/api/queries/compute-populations").statusCode()).isEqualTo(403);
    assertThat(demo.get("/browser/..%2Forg/ripplegraph/botness/builtin.json").statusCode())
        .isIn(400, 404);
    assertThat(demo.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void aTokenGuardsEverythingButHealth() throws IOException {
    try (Served guarded = Served.of(Stores.hostile(), "secret")) {
      assertThat(
              Stream.of("/", "/api/users", "/browser/", "/api/users?token=wrong", "/api/health")
                  .map(path -> guarded.get(path).statusCode()))
          .containsExactly(401, 401, 401, 401, 200);
      assertThat(guarded.get("/api/users", "Authorization", "Bearer secret").statusCode())
          .isEqualTo(200);
      String cookie =
          guarded.get("/?token=secret").headers().firstValue("Set-Cookie").orElseThrow();
      assertThat(guarded.get("/api/users", "Cookie", cookie.split(";")[0]).statusCode())
          .isEqualTo(200);
    }
  }

  @Test
  void boltTakesOnlyTheStoresOwnPassword() throws IOException {
    Path file = demo.study().folder().passwordFile();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    String uri = "bolt://127.0.0.1:" + demo.boltPort();
    assertThatThrownBy(() -> new RemoteGraph(uri, "neo4j", "neo4j", null))
        .hasMessageContaining("refused the password");
    assertThatThrownBy(() -> new RemoteGraph(uri, "neo4j", null, null))
        .hasMessageContaining("asks for a password");
    try (Graph remote = new RemoteGraph(uri, "neo4j", Files.readString(file).strip(), null)) {
      assertThat(
              Stores.column(
                  remote,
                  "SHOW SETTINGS YIELD name, value WHERE name IN ['dbms.usage_report.enabled',"
                      + " 'client.allow_telemetry'] RETURN value"))
          .containsExactly("false", "false");
    }
  }
}
