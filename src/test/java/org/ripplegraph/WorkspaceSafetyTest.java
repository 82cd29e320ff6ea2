package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a server that writes must refuse. None of this starts a database. */
class WorkspaceSafetyTest {
  @TempDir Path folder;
  private Served served;
  private Visit visit;
  private Path secret;

  @BeforeEach
  void serve() throws IOException {
    served = Served.workspace(folder.resolve("studies"), false);
    visit = new Visit(served);
    visit.put(visit.create("s"), "a.csv", "tweet_id,user_id,time\n1,u,5\n");
    visit.put(visit.create("other"), "b.csv", "tweet_id,user_id,time\n2,u,5\n");
    secret = Stores.write(folder, "secret.csv", "tweet_id,user_id,time\n3,u,5\n");
  }

  @AfterEach
  void stop() throws IOException {
    served.close();
  }

  private List<String> everything() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(path -> path + " " + path.toFile().length())
          .sorted()
          .toList();
    }
  }

  /** Each route that is not known only to read, so that a new one is tried too. */
  private List<Integer> statusesOfWrites(Served server, String... headers) {
    List<Integer> statuses =
        served.dashboard().routes().stream()
            .filter(route -> !route.startsWith("GET ") && !route.endsWith("/cypher"))
            .map(
                route ->
                    route
                        .replace("{study}", "s")
                        .replace("{id}", "1")
                        .replace("<file>", "a.csv")
                        .split(" "))
            .map(
                route ->
                    Served.send(
                            route[0], server.address() + route[1], Map.of("name", "new"), headers)
                        .statusCode())
            .toList();
    assertThat(statuses).hasSizeGreaterThan(7);
    return statuses;
  }

  /** By hand, since Java's client will not send another Host, or a length that is false. */
  private String raw(String line, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), served.dashboard().port())) {
      String head = "%s HTTP/1.1\r\nAuthorization: Bearer %s\r\nConnection: close\r\n%s\r\n\r\n";
      socket
          .getOutputStream()
          .write(
              head.formatted(line, served.dashboard().token(), String.join("\r\n", headers))
                  .getBytes(UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void everyWriteNeedsTheTokenAndThisOriginAndHost() throws IOException {
    List<String> before = everything();
    String bearer = "Bearer " + served.dashboard().token();
    assertThat(statusesOfWrites(served)).containsOnly(401);
    assertThat(statusesOfWrites(served, "Authorization", "Bearer wrong")).containsOnly(401);
    assertThat(statusesOfWrites(served, "Authorization", bearer, "Origin", "http://127.0.0.1:1"))
        .containsOnly(403);
    assertThat(statusesOfWrites(served, "Authorization", bearer, "Sec-Fetch-Site", "same-site"))
        .containsOnly(403);
    assertThat(raw("DELETE /api/studies/s", "Host: localhost.example")).startsWith("HTTP/1.1 403");
    assertThat(
            Served.send(
                    served.address() + "/api/studies/s/cypher",
                    Map.of(),
                    "X-HTTP-Method-Override",
                    "DELETE")
                .statusCode())
        .isEqualTo(401);
    assertThat(served.get("/api/studies/s", "X-HTTP-Method-Override", "DELETE").statusCode())
        .isIn(200, 401);
    try (Served shown = Served.workspace(folder.resolve("studies"), true)) {
      assertThat(statusesOfWrites(shown, "Authorization", "Bearer " + shown.dashboard().token()))
          .containsOnly(403);
      assertThat(shown.json("/api/studies").rows()).hasSize(2);
      assertThat(shown.get("/api/studies/s/jobs").statusCode()).isEqualTo(404);
    }
    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void theTokenForTheBrowsersFirstVisitWorksOnce() {
    String first = "/?token=" + served.dashboard().singleUseToken();
    String cookie =
        served.get(first).headers().firstValue("Set-Cookie").orElseThrow().split(";")[0];
    assertThat(served.get("/api/server", "Cookie", cookie).body()).contains("\"mayChange\":true");
    assertThat(served.get(first).headers().firstValue("Set-Cookie")).isEmpty();
    assertThat(served.get("/api/server").body()).contains("\"mayChange\":false");
  }

  @Test
  void noNameReachesOutsideItsStudy() throws IOException {
    Files.createSymbolicLink(folder.resolve("studies/s/files/link"), folder);
    List<String> before = everything();
    for (String name :
        List.of(
            "",
            ".",
            "..",
            "../x",
            "a/b",
            "a\\b",
            ".hidden",
            "-flag",
            "a\n",
            "x".repeat(300),
            folder.resolve("x").toString())) {
      assertThat(visit.send("POST", "", Map.of("name", name)).statusCode()).as(name).isEqualTo(400);
      assertThat(visit.send("PATCH", "/s", Map.of("name", name)).statusCode())
          .as(name)
          .isEqualTo(400);
    }
    assertThat(visit.send("PATCH", "/s", Map.of("name", "other")).statusCode()).isEqualTo(409);
    for (String path :
        List.of(
            "s/files/../ripplegraph.properties",
            "s/files/%2e%2e/ripplegraph.properties",
            "s/files/..%2F..%2F..%2Fsecret.csv",
            "s/files/" + Visit.escaped(secret.toString()),
            "s/files/..%5Cx",
            "s/files/.collect/checkpoint",
            "s/files/link/secret.csv",
            "s/files/a%00",
            "..%2F",
            "%2e%2e",
            "s%2F..%2Fother",
            "s/jobs/..%2F..%2Fx")) {
      for (String method : List.of("PUT", "DELETE")) {
        assertThat(raw(method + " /api/studies/" + path, "Host: localhost", "Content-Length: 0"))
            .as(path)
            .startsWith("HTTP/1.1 40");
      }
    }
    for (String file :
        List.of(
            secret.toString(),
            "../../other/files/b.csv",
            "../ripplegraph.properties",
            "link/secret.csv",
            "-",
            "")) {
      for (String key :
          List.of("files", "hashtags", "seeds", "botness", "mapping", "model", "botnessModel")) {
        Map<String, Object> job =
            new HashMap<>(Map.of("kind", "import", "files", List.of("a.csv")));
        job.put(key, List.of(file));
        assertRefused(job);
      }
      assertRefused(Map.of("kind", "remove", "users", List.of(file)));
      assertThat(visit.send("POST", "/s/inspect", Map.of("files", List.of(file))).statusCode())
          .isEqualTo(400);
    }
    assertRefused(Map.of("kind", "collect", "match", "a", "folder", "../../other/files/c"));
    assertRefused(Map.of("kind", "export", "what", "users", "format", "csv/../../x"));
    assertThat(everything()).isEqualTo(before);
  }

  private void assertRefused(Map<String, ?> job) {
    assertThat(visit.send("POST", "/s/jobs", job).statusCode()).as(job.toString()).isEqualTo(400);
  }

  @Test
  void noJobChoosesAHostAStoreOrWhereToWrite() {
    String nowhere = "127.0.0.1:1";
    assertRefused(Map.of("kind", "collect", "match", "a", "jetstream", "ws://" + nowhere));
    assertRefused(Map.of("kind", "collect", "match", "a", "appview", "http://" + nowhere));
    assertRefused(Map.of("kind", "collect", "match", List.of("a", "--jetstream=ws://" + nowhere)));
    assertRefused(Map.of("kind", "analyze", "uri", "bolt://" + nowhere));
    assertRefused(Map.of("kind", "analyze", "includeSelf", "--hashtags=" + secret));
    assertRefused(Map.of("kind", "analyze", "botThreshold", 7));
    assertRefused(Map.of("kind", "import", "files", "a.csv", "rejects", secret.toString()));
    assertRefused(Map.of("kind", "report", "out", secret.toString()));
    assertRefused(Map.of("kind", "load"));
    assertThat(visit.get("/s/jobs").rows()).isEmpty();
  }

  @Test
  void anUploadThatIsTooLargeOrCutShortLeavesNothing() throws IOException {
    List<String> before = everything();
    assertThat(
            raw(
                "PUT /api/studies/s/files/a.csv",
                "Host: localhost",
                "Content-Length: " + (1L << 60)))
        .startsWith("HTTP/1.1 413")
        .contains("The disk cannot hold a.csv");
    assertThat(raw("PUT /api/studies/s/files/a.csv", "Host: localhost", "Content-Length: 9"))
        .doesNotStartWith("HTTP/1.1 2");
    assertThat(everything()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"posts.csv", ".hidden", "xl/sharedStrings.xml"})
  void anArchiveThatUnpacksPastTheLimitIsRefused(String entry) throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.putNextEntry(new ZipEntry(entry));
      for (int megabyte = 0; megabyte < 150; megabyte++) {
        zip.write(new byte[1 << 20]);
      }
    }
    visit.ok("PUT", "/s/files/bomb.zip", bomb.toByteArray());
    String limit =
        "bomb.zip is refused: it unpacks to more than 100 MB plus 200 times its own size";
    assertThat(visit.send("POST", "/s/inspect", Map.of("files", List.of("bomb.zip"))).body())
        .contains(limit);
    assertThat(
            visit
                .await(
                    visit.start("/s", Map.of("kind", "import", "files", List.of("bomb.zip"))),
                    "failed")
                .get("error"))
        .asString()
        .startsWith(limit);
  }
}
