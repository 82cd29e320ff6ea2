package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.workspace.OpenStudies;

/** Whole studies through the API. */
@Order(4)
class WorkspaceTest {
  /** Ann is credited with two retweets, and Dee has the most followers. One row has no time. */
  private static final String POSTS =
      """
      tweet_id,user_id,screen_name,it's when,followers,retweet_of,text
      p1,ann-id,ann,2024-01-01T10:00:00Z,10,,Tolls #bridge
      r1,bob-id,bob,2024-01-01T10:01:00Z,5000,p1,
      r2,cyd-id,cyd,2024-01-01T10:02:00Z,7,p1,
      p2,dee-id,dee,2024-01-01T11:00:00Z,90000,,Boats #ferry
      r3,eve-id,eve,2024-01-01T11:05:00Z,3,p2,
      p3,eve-id,eve,never,3,,Late
      """;

  private static final String FILE = "100% ours; a+b #1 $HOME.csv";
  private static final Map<String, Object> IMPORT =
      Map.of("kind", "import", "files", List.of(FILE), "columns", Map.of("time", "it's when"));

  @TempDir Path folder;
  private Path root;
  private Served served;
  private Visit visit;

  @BeforeEach
  void serve() throws IOException {
    root = folder.resolve("studies");
    served = Served.workspace(root, false);
    visit = new Visit(served);
  }

  @AfterEach
  void stop() throws IOException {
    served.close();
  }

  private String withPosts(String name) {
    String study = visit.create(name);
    visit.put(study, Visit.escaped(FILE), POSTS);
    return study;
  }

  private List<Map<String, Object>> rows(String path) {
    return served.list("/api/studies" + path, "rows");
  }

  private List<String> dump(String name) throws IOException {
    try (OpenStudies.Lease lease = served.workspace().open(name)) {
      return Stores.dump(lease.study().graph());
    }
  }

  @Test
  void aStudyMadeThroughTheApiIsReproducedByItsHistory() throws Exception {
    String study = withPosts("Brücke & Fähre");
    assertThat(visit.get(study + "/status").object()).containsEntry("revision", "");
    assertThat(visit.send("GET", study + "/queries/summary", null).body())
        .contains("no tweets yet");
    assertThat(visit.ok("POST", study + "/inspect", Map.of("files", List.of(FILE))).out())
        .contains("\"file\":\"" + FILE, "\"role\":\"retweet_of\"")
        .doesNotContain(root.toString());

    Map<String, Object> imported = visit.run(study, IMPORT);
    assertThat(imported.get("messages").toString())
        .contains("Rejected: " + FILE + ", line 7", "5 imported")
        .doesNotContain("`ripplegraph", root.toString());
    assertThat(visit.fileOf(study, imported)).contains("file,line,reason", "never");
    assertThat(rows(study + "/queries/spreaders?limit=1"))
        .map(row -> row.get("by") + " " + row.get("screenName") + " " + row.get("credited"))
        .containsExactly("influence ann 2", "followers dee 1", "credit ann 2");

    visit.put(study, "settings/sides.csv", "hashtag,side\nbridge,for\nferry,against\n");
    visit.put(
        study,
        "more/a.csv",
        "tweet_id,user_id,time,retweet_of\nr9,fay-id,2024-01-01T12:00:00Z,p2\n");
    visit.start(
        study,
        Map.of(
            "kind",
            "analyze",
            "hashtags",
            "settings/sides.csv",
            "sides",
            List.of("for", "against"),
            "countRetweets",
            false,
            "decay",
            1e-4));
    visit.run(study, Map.of("kind", "import", "files", List.of("more")));
    assertThat(rows(study + "/queries/sides-in-force"))
        .map(row -> row.get("hashtag") + " " + row.get("side"))
        .containsExactly("bridge for", "ferry against");

    // A shell splits the words, so that their quoting is tried too.
    Path again = folder.resolve("again");
    for (Map<String, Object> job : visit.get(study + "/jobs").rows()) {
      String script = "ripplegraph() { printf '%s\\n' \"$@\"; }; " + job.get("command");
      String words = Child.run(folder, Map.of(), "sh", "-c", script).succeeded().out();
      Cli.ok(
          words.replace("files/", root.resolve("Brücke & Fähre/files") + "/").lines().toList(),
          "--store",
          again);
    }
    assertThat(dump("Brücke & Fähre")).isEqualTo(Stores.dump(again));

    // Commands reach a study that is open, and join its history.
    Cli.ok(
        "analyze",
        "--forget-seeds",
        "--bot-threshold",
        0.5,
        "--include-self",
        "--store",
        root.resolve("Brücke & Fähre"));
    visit.ok("PATCH", study, Map.of("name", "bridge"));
    assertThat(visit.send("GET", study + "/status", null).statusCode()).isEqualTo(404);
    stop();
    serve();
    List<Map<String, Object>> history = visit.get("/bridge/jobs").rows();
    assertThat(history).hasSize(4).allMatch(job -> job.get("state").equals("done"));
    assertThat(history.get(0).get("messages")).isEqualTo(imported.get("messages"));
    assertThat(history.get(3))
        .containsEntry(
            "command",
            "ripplegraph analyze --forget-seeds --bot-threshold=0.5 --include-self=true");
    assertThat(rows("/bridge/queries/summary").get(0)).containsEntry("tweets", 6L);

    visit.ok("DELETE", "/bridge", null);
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aRemovalIsShownFirstAndLeavesNoTraceButInTheUploads() throws IOException {
    String study = withPosts("s");
    visit.run(study, IMPORT);
    Map<String, Object> named = visit.run(study, Map.of("kind", "export", "what", "users"));
    assertThat(visit.fileOf(study, named)).contains("eve-id");
    assertThat(
            visit.fileOf(
                study,
                visit.run(
                    study,
                    Map.of(
                        "kind",
                        "export",
                        "what",
                        "network",
                        "format",
                        "gexf",
                        "pseudonymize",
                        true))))
        .contains("<gexf", "<edge ")
        .doesNotContain("eve");

    List<String> before = dump("s");
    assertThat(
            visit
                .run(study, Map.of("kind", "remove", "userIds", List.of("@eve"), "dryRun", true))
                .get("messages")
                .toString())
        .contains("This removes 1 account, 0 originals and 1 retweet", "eve-id");
    assertThat(dump("s")).isEqualTo(before);

    assertThat(
            visit
                .run(study, Map.of("kind", "remove", "userIds", List.of("@eve")))
                .get("warnings")
                .toString())
        .contains("may still hold what is removed");
    assertThat(dump("s")).noneMatch(line -> line.contains("eve-id"));
    assertThat(visit.send("GET", study + "/jobs/" + named.get("id") + "/file", null).statusCode())
        .isEqualTo(404);
    List<Path> kept =
        Sources.files(root.resolve("s"), List.of(root.resolve("s/files"), root.resolve("s/neo4j")));
    assertThat(kept)
        .isNotEmpty()
        .allSatisfy(file -> assertThat(file).content().doesNotContain("eve-id", "@eve"));

    visit.ok("DELETE", study + "/files/" + Visit.escaped(FILE), null);
    assertThat(visit.get(study + "/files").rows()).isEmpty();
  }

  @Test
  void jobsWaitForACommandInOrderAndCanBeCancelled() throws IOException {
    String study = withPosts("s");
    visit.put(study, "notes.txt", "Nothing to see");
    String failing;
    String last;
    try (StoreFolder command = StoreFolder.tryToHold(root.resolve("s"), true)) {
      assertThat(command).isNotNull();
      String first = visit.start(study, IMPORT);
      String second = visit.start(study, IMPORT);
      failing = visit.start(study, Map.of("kind", "import", "files", List.of("notes.txt")));
      last = visit.start(study, IMPORT);
      assertThat(visit.get(study + "/jobs?underWay=true").rows())
          .map(job -> job.get("state"))
          .containsExactly("queued", "queued", "queued", "queued");
      assertThat(visit.ok("DELETE", second, null).object()).containsEntry("state", "cancelled");
      visit.ok("DELETE", first, null);
      visit.await(first, "cancelled");
      assertThat(visit.send("PATCH", study, Map.of("name", "t")).statusCode()).isEqualTo(409);
    }
    assertThat(visit.await(failing, "failed").get("error")).asString().isNotBlank();
    visit.await(last, "running|done");
    visit.ok("DELETE", last, null);
    visit.await(last, "cancelled|done");
    visit.run(study, IMPORT);
    assertThat(rows(study + "/queries/summary").get(0)).containsEntry("tweets", 5L);
    // The password that commands use was made before there was a database.
    assertThat(
            Cli.ok("query", "--name", "top-users", "--format", "json", "--store", root.resolve("s"))
                .rows())
        .hasSize(5);
  }

  @Test
  void aCollectionHoldsUpNoJobAndIsImportedWhenItsTimeIsUp() throws IOException {
    try (FakeBluesky bluesky = new BlueskyTalk(200, 20, 1).serve();
        Served collecting = Served.workspace(folder.resolve("others"), false, bluesky.flags())) {
      Visit there = new Visit(collecting);
      String study = there.create("s");
      String endless =
          there.start(study, Map.of("kind", "collect", "match", "#bridge", "since", "2h"));

      while (!there.get(study).object().get("hasTweets").equals(true)) {
        there.await(endless, "running");
        LockSupport.parkNanos(100_000_000);
      }
      there.run(study, Map.of("kind", "analyze"));
      there.await(endless, "running");
      there.ok("DELETE", endless, null);
      there.await(endless, "cancelled");
      assertThat(
              there
                  .await(
                      study + "/jobs/" + there.get(study + "/jobs").rows().get(2).get("id"), "done")
                  .get("command"))
          .isEqualTo("ripplegraph import files/bluesky-bridge --model=burst");
      assertThat(there.get(study + "/jobs?underWay=true").rows()).isEmpty();

      there.run(study, Map.of("kind", "collect", "match", "#bridge", "for", "2s"));
      Map<String, Object> last = there.get(study + "/jobs").rows().get(4);
      assertThat(there.await(study + "/jobs/" + last.get("id"), "done").get("command"))
          .isEqualTo("ripplegraph import files/bluesky-bridge");
      Map<String, Object> recheck =
          Map.of("kind", "collect", "folder", "bluesky-bridge", "recheck", true);
      assertThat(there.run(study, recheck).get("messages"))
          .asString()
          .contains("Asked again for every post");
      there.await(study + "/jobs/" + there.get(study + "/jobs").rows().get(6).get("id"), "done");
      there.run(study, Map.of("kind", "remove", "deleted", "bluesky-bridge"));
    }
  }

  @Test
  void ofFiftyStudiesOnlyAFewAreOpen() throws IOException {
    for (int i = 0; i < 50; i++) {
      visit.get(visit.create("s" + i) + "/status");
    }
    assertThat(visit.get("").rows()).hasSize(50);
    assertThat(
            IntStream.range(0, 50)
                .filter(i -> Uncheck.get(() -> StoreFolder.isInUse(root.resolve("s" + i)))))
        .containsExactly(47, 48, 49);
    // One that was closed before its first import is still a study.
    Cli.run("query", "RETURN 1", "--store", root.resolve("s0")).failed(1, "has no tweets yet");
    assertThat(visit.get("/s0").object()).containsEntry("hasTweets", false);
  }
}
