package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.ripplegraph.bulk.StoredGraph;
import org.ripplegraph.input.Progress;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;

/** A large import builds the store again. That must give what merging gives, and lose nothing. */
@Isolated("sets a system property that every import reads")
class RebuildTest {
  private static final String FLOOR = "ripplegraph.rebuildFrom";

  @TempDir static Path folder;
  private static Path first;
  private static Path second;

  @BeforeAll
  static void aStoreAndMoreTweets() throws IOException {
    List<String> lines = Stores.debate(folder.resolve("debate"), 1500);
    Collections.shuffle(lines, new Random(1));
    Stores.write(folder, "first/tweets", String.join("\n", lines.subList(0, 800)));
    Stores.write(folder, "second/tweets", String.join("\n", lines.subList(700, 1500)));
    Stores.write(folder, "first/awkward", ImportOrderTest.AWKWARD.get(0));
    Stores.write(folder, "second/awkward", ImportOrderTest.AWKWARD.get(1));
    Stores.write(folder, "second/more", ImportOrderTest.AWKWARD.get(2));
    Stores.write(folder, "second/clash.csv", "tweet_id,user_id,time,retweet_of\nr1,other,50,o1");
    first = folder.resolve("first-store");
    second = folder.resolve("second");
    Cli.ok(
        "import",
        folder.resolve("first"),
        Stores.tablesOf(folder.resolve("debate")),
        "--botness-model",
        "builtin",
        "--seeds",
        Stores.write(
            folder,
            "seeds.csv",
            "screen_name,side\ndemo_1,ferry\ndemo_2,ferry\ndemo_3,bridge\ndemo_4,bridge"),
        "--leaning-from",
        "network",
        "--bot-threshold",
        0.55,
        "--model",
        "casin",
        "--store",
        first);
  }

  @AfterEach
  void usualFloor() {
    System.clearProperty(FLOOR);
  }

  private static Path copy(String name) throws IOException {
    org.apache.commons.io.FileUtils.copyDirectory(first.toFile(), folder.resolve(name).toFile());
    return folder.resolve(name);
  }

  @Test
  void itGivesTheGraphCountsAndWaitingScoresOfAMerge() throws IOException {
    Path merged = copy("merged");
    Path rebuilt = copy("rebuilt");
    Cli merging = Cli.ok("import", second, "--format", "json", "--store", merged);
    Address.of(rebuilt)
        .open(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), Cli.QUIET)
        .close();
    System.setProperty(FLOOR, "1");
    Cli rebuilding = Cli.ok("import", second, "--format", "json", "--store", rebuilt);
    assertThat(merging.err()).doesNotContain("Built the store again");
    assertThat(rebuilding.err()).contains("Built the store again");
    assertThat(Stores.dump(rebuilt)).containsExactlyElementsOf(Stores.dump(merged));
    for (String count : List.of("imported", "duplicate", "rejected", "tweets", "scoredUsers")) {
      assertThat(rebuilding.object().get(count))
          .as(count)
          .isNotNull()
          .isNotEqualTo(0L)
          .isEqualTo(merging.object().get(count));
    }
    assertThat(rebuilt.resolve("unmatched-scores.csv").toFile().length())
        .isEqualTo(merged.resolve("unmatched-scores.csv").toFile().length())
        .isLessThan(first.resolve("unmatched-scores.csv").toFile().length());
    // The password that was made before still opens it.
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      InetSocketAddress bolt = (InetSocketAddress) free.getLocalSocketAddress();
      free.close();
      try (Study served = Address.of(rebuilt).open(bolt, Cli.QUIET)) {
        assertThat(
                Cli.ok(
                        "query",
                        "MATCH (t:Tweet) RETURN count(t)",
                        "--format",
                        "csv",
                        "--store",
                        rebuilt)
                    .out())
            .contains(String.valueOf(StoreNode.tweetCount(served.graph())));
      }
    }
  }

  @Test
  void theKeysOfTheModelBeforeAreNotCarriedOver() throws IOException {
    Path store = copy("from-burst");
    Cli.ok("analyze", "--model", "burst", "--store", store);
    System.setProperty(FLOOR, "1");
    Cli rebuilding = Cli.ok("import", second, "--model", "paper", "--store", store);
    assertThat(rebuilding.err()).contains("Built the store again");
    assertThat(rebuilding.out()).contains("Model: paper.");
  }

  @Test
  void whateverAUserAddedIsFound() throws IOException {
    String tweet = "MATCH (t:Tweet {id: 'r1'})<-[p:POSTED]-(u) ";
    Map<String, String> undoing = new LinkedHashMap<>();
    undoing.put("CREATE (:Note)", "MATCH (n:Note) DELETE n");
    undoing.put("CREATE ({note: 1})", "MATCH (n {note: 1}) DELETE n");
    undoing.put("CREATE (:User {id: 'new'})", "MATCH (n:User {id: 'new'}) DELETE n");
    undoing.put("CREATE (:Hashtag {name: 'new'})", "MATCH (n:Hashtag {name: 'new'}) DELETE n");
    undoing.put(tweet + "SET t:Flagged", tweet + "REMOVE t:Flagged");
    undoing.put(tweet + "SET t.name = 'x'", tweet + "REMOVE t.name");
    undoing.put(tweet + "SET u.listed = 1.5", tweet + "REMOVE u.listed");
    undoing.put(tweet + "SET p.rank = 1", tweet + "REMOVE p.rank");
    undoing.put(tweet + "CREATE (u)-[:LIKES]->(t)", "MATCH ()-[e:LIKES]->() DELETE e");
    undoing.put(
        tweet + "CREATE (t)-[:MAY_RETWEET]->(u)", "MATCH ()-[e:MAY_RETWEET]->(:User) DELETE e");
    undoing.put("MATCH (c:Cascade {id: 'o1'}) SET c.text = ''", "MATCH (c:Cascade) REMOVE c.text");
    undoing.put("MATCH (h:Hashtag) SET h.text = ''", "MATCH (h:Hashtag) REMOVE h.text");
    undoing.put("CREATE INDEX mine FOR (t:Tweet) ON t.text", "DROP INDEX mine");
    try (Study study = Stores.open(copy("added-to"))) {
      undoing.forEach(
          (addition, undo) -> {
            study.graph().write(addition, Map.of());
            org.assertj.core.api.Assertions.assertThatThrownBy(
                    () -> new StoredGraph(study.graph(), Progress.SILENT), addition)
                .isInstanceOf(StoredGraph.HasAdditions.class);
            study.graph().write(undo, Map.of());
          });
      assertThat(new StoredGraph(study.graph(), Progress.SILENT).sides()).isNotEmpty();
    }
  }

  @Test
  void aStoreWithAdditionsIsMergedInto() throws IOException {
    Path store = copy("annotated");
    Cli.ok("query", "MATCH (t:Tweet {id: 'r1'}) SET t.note = 'mine'", "--store", store);
    System.setProperty(FLOOR, "1");
    assertThat(Cli.ok("import", second, "--store", store).err())
        .contains("additions of your own (other properties of tweets)");
    assertThat(
            Stores.<List<Object>>with(
                store,
                graph -> Stores.column(graph, "MATCH (t:Tweet) WHERE t.note = 'mine' RETURN t.id")))
        .containsExactly("r1");
  }
}
