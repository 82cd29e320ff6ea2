package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.app.ParsedCommands;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.job.Summary;
import org.ripplegraph.live.Round;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;

/**
 * A study that is fed from growing files ends as one import of them, with their deletions applied.
 */
class WatchTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream said = new ByteArrayOutputStream();
  private Path watched;
  private Path store;
  private Study study;

  @BeforeEach
  void open() throws IOException {
    watched = Files.createDirectory(folder.resolve("watched"));
    store = folder.resolve("store");
    StoreFolder.keepEmpty(store);
    study =
        Address.serveIfFree(
            store, new InetSocketAddress(InetAddress.getLoopbackAddress(), Child.freePort()));
  }

  @AfterEach
  void close() throws IOException {
    study.close();
  }

  private Summary round(Round.Step step) throws IOException {
    Terminal terminal = new Terminal(said, said, false);
    ImportRequest request =
        (ImportRequest)
            new ParsedCommands(List.of())
                .request(Cli.words("import", watched, "--store", store), terminal);
    return study.perform(new Round(request, step), terminal, job -> {}, () -> {});
  }

  private long afterAdding(String file, String text) throws IOException {
    Files.writeString(
        watched.resolve(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    return round(Round.Step.QUICK).number("tweets");
  }

  /**
   * Without the store's own node, and the times of profiles that a removed tweet may have given.
   */
  static List<String> content(List<String> dump) {
    return dump.stream()
        .filter(line -> !line.startsWith("[[\"Ripplegraph\"]"))
        .map(line -> line.replaceFirst(",\"profileSeenAt\":\"[^\"]*\"", ""))
        .toList();
  }

  private void endsAsOneImport() throws IOException {
    round(Round.Step.LAST);
    Path once = folder.resolve("once");
    Cli.ok("import", watched, "--store", once);
    Cli.ok("remove", "--deleted", watched, "--yes", "--store", once);
    assertThat(content(Stores.dump(study.graph()))).isEqualTo(content(Stores.dump(once)));
    assertThat(study.caveats()).isEmpty();
  }

  @Test
  void linesAreReadOnceAndOnlyWhenWhole() throws IOException {
    List<String> lines = Stores.debate(folder.resolve("made"), 300);
    lines.add(200, "{\"id_str\": \"broken");
    lines.add(100, "{\"broken\": ");
    String all = String.join("\n", lines);
    Random random = new Random(1);
    for (int from = 0, to = 20;
        from < all.length();
        from = to, to = Math.min(all.length(), to + random.nextInt(all.length() / 4))) {
      afterAdding("stream.jsonl", all.substring(from, to));
    }
    assertThat(Files.readAllLines(store.resolve("rejects.csv")))
        .map(row -> row.split(",")[1])
        .containsExactly("line", "101", "202");
    long tweets = round(Round.Step.QUICK).number("tweets");
    endsAsOneImport();
    assertThat(StoreNode.tweetCount(study.graph()))
        .as("the last line needs no line end")
        .isEqualTo(tweets);
  }

  @Test
  void aLargeStudyIsNearlyRightWhilePostsFlowAndExactWhenTheyPause() throws IOException {
    IntFunction<String> row =
        k ->
            "%d,u%d,%d,%s,%d\n"
                .formatted(
                    k, k % 700, 1_700_000_000 + k, k == 1 || k > 1100 ? "" : "1", 1 + k * k % 997);
    String header = "tweet_id,user_id,time,retweet_of,followers\n";
    afterAdding(
        "early.csv",
        IntStream.rangeClosed(1, 10_200)
            .filter(k -> k <= 1000 || k > 1100)
            .mapToObj(row)
            .collect(Collectors.joining("", header, "")));
    afterAdding(
        "late.csv",
        IntStream.rangeClosed(1001, 1100)
            .mapToObj(row)
            .collect(Collectors.joining("", header, "")));
    assertThat(round(Round.Step.THOROUGH).number("roughCascades")).isEqualTo(1);
    String measures =
        "MATCH (t:Tweet) WHERE toInteger(t.id) <= 1100 MATCH (u)-[:POSTED]->(t) WITH t, u ORDER BY"
            + " t.id UNWIND [t.influence, t.spread, u.influence] AS value RETURN value";
    List<Object> rough = Stores.column(study.graph(), measures);
    assertThat(study.caveats())
        .singleElement()
        .asString()
        .contains("small changes in large cascades");
    assertThat(
            Stores.column(
                study.graph(),
                "MATCH (t)-[:RETWEETS]->() WHERE NOT (t)-[:MAY_RETWEET]->() RETURN t.id"))
        .isEmpty();

    assertThat(round(Round.Step.EXACT).number("roughCascades")).isZero();
    assertThat(study.caveats()).isEmpty();
    List<Object> exact = Stores.column(study.graph(), measures);
    assertThat(rough)
        .isNotEqualTo(exact)
        .zipSatisfy(
            exact,
            (near, right) ->
                assertThat((double) near)
                    .isCloseTo((double) right, within(0.01 * Math.max(1, (double) right))));
    endsAsOneImport();
  }

  @Test
  void aTablesUnfinishedRowWaitsAndAReplacedFileIsReadAnew() throws IOException {
    String header = "tweet_id,user_id,time,retweet_of,text,followers\n";
    assertThat(afterAdding("posts.csv", header + "1,a,1700000000,,first,10\n2,b,1700000005,1,,12"))
        .isEqualTo(1);
    assertThat(afterAdding("posts.csv", "34\n3,c,1700000009,,\"two\nlines")).isEqualTo(2);
    assertThat(afterAdding("posts.csv", "\",7\n4,d,1700000011,3,,5")).isEqualTo(3);
    String post =
        "{\"id_str\":\"%d\",\"created_at\":1700000020,\"text\":\"x\",\"user\":{\"id_str\":\"e\"}}\n";
    assertThat(afterAdding("log.jsonl", post.formatted(5))).isEqualTo(4);
    Files.move(watched.resolve("log.jsonl"), watched.resolve("log.1.jsonl"));
    assertThat(afterAdding("log.jsonl", post.formatted(6) + post.formatted(7))).isEqualTo(6);
    endsAsOneImport();
    assertThat(said.toString(UTF_8)).doesNotContain("Rejected");
  }

  @Test
  void aTableWithoutIdsMustNotGrow() throws IOException {
    assertThat(afterAdding("cascade.csv", "time,magnitude\n0,5\n3,9\n")).isEqualTo(2);
    assertThatThrownBy(() -> afterAdding("cascade.csv", "7,2\n"))
        .hasMessageContaining("cascade.csv has no tweet ids");
    assertThat(StoreNode.tweetCount(study.graph())).isEqualTo(2);
  }

  @Test
  void deletionsApplyAtOnceAndWhatCanBeTakenBackAtTheEnd() throws IOException {
    BlueskyScript script = new BlueskyScript();
    String post = script.post("ann");
    script.reposts(5, post);
    String undone = script.repost("bob", post);
    String doubled = script.repost("cat", post);
    assertThat(feed(script)).isEqualTo(8);
    script.repost("cat", post);
    script.undo(undone);
    script.add("did:plc:u0", "account", Map.of("active", false, "status", "deactivated"));
    script.add("did:plc:u1", "account", Map.of("active", false, "status", "deactivated"));
    script.add("did:plc:u2", "account", Map.of("active", false, "status", "deleted"));
    assertThat(feed(script)).isEqualTo(6);
    script.add("did:plc:u0", "account", Map.of("active", true));
    script.repost("bob", post);
    script.undo(doubled);
    feed(script);
    endsAsOneImport();
    assertThat(Stores.column(study.graph(), "MATCH (u:User) RETURN substring(u.id, 8)"))
        .containsExactlyInAnyOrder("ann", "bob", "cat", "u0", "u3", "u4");
  }

  private long feed(BlueskyScript script) throws IOException {
    String lines =
        script.events.stream()
            .map(event -> JsonText.of(event) + "\n")
            .collect(Collectors.joining());
    script.events.clear();
    return afterAdding("events.jsonl", lines);
  }

  @Test
  void onlyThoseWhoBroughtRecentRetweetsAreSaidToDriveThem() throws IOException {
    BlueskyScript script = new BlueskyScript();
    String old = script.post("ann");
    String broadcast = script.post("cat");
    script.reposts(40, old);
    String passed = script.repost("bob", old);
    script.skip(90);
    script.reposts(12, broadcast);
    for (int k = 0; k < 20; k++) {
      script.commit(
          "v" + k,
          AtUris.REPOST,
          "r",
          Map.of("subject", Map.of("uri", old), "via", Map.of("uri", passed)));
    }
    feed(script);
    List<Row> rows =
        study.graph().read("CALL influence.growing({window: 60, model: 'burst'})", Map.of());
    assertThat(rows)
        .map(
            row ->
                List.of(
                    row.get("cascadeId"),
                    row.get("recent"),
                    row.get("before"),
                    row.get("named"),
                    row.get("drivers")))
        .containsExactly(
            List.of(
                old,
                20L,
                41L,
                20L,
                List.of(Map.of("userId", "did:plc:bob", "isAuthor", false, "retweets", 20.0))),
            List.of(
                broadcast,
                12L,
                0L,
                12L,
                List.of(Map.of("userId", "did:plc:cat", "isAuthor", true, "retweets", 12.0))));
  }

  @Test
  void wrongCallsLeaveNothingBehind() {
    Path none = folder.resolve("none");
    Cli.run("import", "-", "--watch", "--store", none).failed(2, "no pipe");
    Cli.run("import", watched, "--watch", "--dry-run", "--store", none).failed(2, "not both");
    Cli.run("import", folder.resolve("missing"), "--watch", "--store", none)
        .failed(1, "no such file");
    Cli.run("collect", none, "--match", "x", "--model", "burst").failed(2, "add --store");
    assertThat(none).doesNotExist();
  }
}
