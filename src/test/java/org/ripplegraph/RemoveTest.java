package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.cypher.JsonText;

/** Removing people's data, and repairing what someone's own Cypher has broken. */
class RemoveTest {
  private static final String HEAD =
      "tweet_id,user_id,screen_name,time,magnitude,retweet_of,text\n";

  @TempDir Path folder;

  /** Ids are t0, t1 and so on. Some originals were not collected. */
  private static List<String[]> rows(long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, 160)
        .filter(i -> i >= 30 || i % 10 != 3)
        .mapToObj(
            i -> {
              int user = (int) (25 * Math.pow(random.nextDouble(), 2));

              return new String[] {
                "t" + i,
                "user" + user,
                "name" + user,
                "" + (10 * i + random.nextInt(30)),
                "" + random.nextInt(9999),
                i < 30 ? "" : "t" + (int) (30 * Math.pow(random.nextDouble(), 2)),
                i < 30 ? "secret" + i + " #tag" + i % 7 : ""
              };
            })
        .toList();
  }

  private Path write(String name, Stream<String[]> rows) {

    return Stores.write(
        folder,
        name,
        HEAD + rows.map(row -> String.join(",", row)).collect(Collectors.joining("\n")));
  }

  /**
   * Without the list of what was removed, and without the profile that a user's removed tweet may
   * have left.
   */
  private static List<String> results(Path store) {
    return Stores.dump(store).stream()
        .map(line -> line.replaceAll(",?\"removed\":\"[^\"]*\"", ""))
        .map(
            line ->
                line.startsWith("[[\"User\"],{")
                    ? line.replaceAll("\"(followers|profileSeenAt)\":[^,}]*", "")
                    : line)
        .sorted()
        .toList();
  }

  private static String everythingIn(Path store) throws IOException {
    try (Stream<Path> files = Files.walk(store)) {
      StringBuilder all = new StringBuilder();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.append(Files.readString(file, StandardCharsets.ISO_8859_1));
      }
      return all.toString();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"paper", "burst"})
  void removalGivesTheGraphOfAnImportWithoutThoseRecords(String model) throws IOException {
    Random random = new Random(model.hashCode());
    List<String[]> rows = rows(random.nextLong());
    Map<String, Integer> fate =
        rows.stream()
            .collect(
                Collectors.toMap(
                    row -> row[0],
                    row -> List.of("user0", "user7").contains(row[1]) ? 0 : 1 + random.nextInt(7)));
    Path all = write("all.csv", rows.stream());
    Path wrong = write("wrong.csv", rows.stream().filter(row -> fate.get(row[0]) == 1));
    Path notices =
        Stores.write(
            folder,
            "notices.jsonl",
            rows.stream()
                .filter(row -> fate.get(row[0]) == 2)
                .map(
                    row ->
                        JsonText.of(Map.of("delete", Map.of("status", Map.of("id_str", row[0])))))
                .collect(Collectors.joining("\n")));
    List<String> settings =
        Cli.words(
            "--model",
            model,
            "--hashtags",
            Stores.write(folder, "tags.csv", "hashtag,side\ntag1,a\ntag2,b"));
    Path store = folder.resolve("store");
    Cli.ok("import", all, settings, "--store", store);
    assertThat(
            Cli.ok(
                    "remove",
                    "--user-id",
                    "user0",
                    "--users",
                    Stores.write(folder, "users.txt", "@Name7\nnobody\n"),
                    "--deleted",
                    notices,
                    "--tweets-in",
                    wrong,
                    "--yes",
                    "--store",
                    store)
                .out())
        .contains("This removes 2 accounts", "stay as stubs", "Not in the store: nobody");
    Cli.ok(
        "import",
        write("rest.csv", rows.stream().filter(row -> fate.get(row[0]) > 2)),
        settings,
        "--store",
        folder.resolve("fresh"));
    assertThat(results(store)).containsExactlyElementsOf(results(folder.resolve("fresh")));

    assertThat(Cli.ok("import", all, "--store", store).out())
        .contains("records of what was removed");
    Cli.ok("import", wrong, "--store", folder.resolve("fresh"));
    assertThat(results(store)).containsExactlyElementsOf(results(folder.resolve("fresh")));
  }

  private static Map<String, Object> tweet(
      int id, int user, String text, Map<String, Object> original) {
    Map<String, Object> tweet =
        new HashMap<>(
            Map.of(
                "id_str",
                "" + id,
                "created_at",
                1_700_000_000 + id,
                "text",
                text,
                "user",
                Map.of(
                    "id_str",
                    "90000000" + user,
                    "screen_name",
                    "Persona" + user,
                    "followers_count",
                    5)));
    if (original != null) {
      tweet.put("retweeted_status", original);
    }
    return tweet;
  }

  @Test
  void aRemovedAccountIsNowhereAndDoesNotComeBackInCopies() throws IOException {
    Map<String, Object> original =
        tweet(
            1,
            1,
            "my confidential words, too long for Neo4j to pack them into fewer bits ~ #ownhashtag",
            null);
    Path tweets =
        Stores.write(
            folder,
            "tweets.jsonl",
            Stream.of(
                    original,
                    tweet(2, 2, "RT", original),
                    tweet(3, 3, "other", null),
                    Map.of(
                        "id_str",
                        "1",
                        "created_at",
                        "my confidential date",
                        "text",
                        "x",
                        "user",
                        Map.of("id_str", "900000001")))
                .map(JsonText::of)
                .collect(Collectors.joining("\n")));
    Path scores =
        Stores.write(
            folder, "scores.csv", "user_id,botness\n900000001,0.9\n900000004,0.1\n900000005,0.2");
    Path store = folder.resolve("store");
    Cli.ok(
        "import",
        tweets,
        "--botness",
        scores,
        "--seeds",
        Stores.write(folder, "seeds.csv", "screen_name,side\npersona1,a\npersona3,b"),
        "--store",
        store);
    assertThat(everythingIn(store))
        .contains("confidential words", "confidential date", "900000004", "Persona1");
    InputStream keyboard = System.in;
    try {
      System.setIn(new ByteArrayInputStream("n\n".getBytes(UTF_8)));
      Cli declined = Cli.run("remove", "--user-id", "900000001", "--store", store);
      declined.failed(1, "Nothing was removed");
      assertThat(declined.out()).contains("1 account, 1 original and 0 retweets", "@persona1");
      System.setIn(new ByteArrayInputStream("y\n".getBytes(UTF_8)));
      assertThat(
              Cli.ok(
                      "remove",
                      "--user-id",
                      "900000001",
                      "--user-id",
                      "900000004",
                      "--purge",
                      "--store",
                      store)
                  .out())
          .contains("1 account, 1 original");
    } finally {
      System.setIn(keyboard);
    }
    assertThat(everythingIn(store).toLowerCase(Locale.ROOT))
        .doesNotContain("confidential", "900000001", "900000004", "persona1", "ownhashtag")
        .contains("900000005");
    Cli.ok(
        "import",
        tweets,
        Stores.write(
            folder,
            "later.csv",
            HEAD + "7,900000003,Persona3,1700000007,1,,RT @Persona1: more confidential words"),
        "--link-by-text",
        "--botness",
        scores,
        "--store",
        store);
    assertThat(String.join("\n", Stores.dump(store)))
        .doesNotContain("confidential", "900000001", "Persona1", "ownhashtag")
        .contains("\"rebuiltAs\":\"stub\"");
    assertThat(store.resolve("unmatched-scores.csv"))
        .content()
        .doesNotContain("900000001", "900000004");
  }

  @Test
  void accountsThatTheStoreDoesNotHaveYetAreKeptOut() {
    Path store = folder.resolve("store");
    String head = "tweet_id,screen_name,time\n";
    Cli.ok("import", Stores.write(folder, "a.csv", head + "1,ann,1"), "--store", store);
    // As a spreadsheet with a second, empty column saves it.
    Path list = Stores.write(folder, "list.csv", "Bob,\n@Cy,\n");
    assertThat(Cli.ok("remove", "--users", list, "--yes", "--store", store).out())
        .contains("0 accounts", "only from files that give no ids");
    Cli.ok(
        "import",
        Stores.write(folder, "b.csv", head + "2,bob,2\n3,cy,3\n4,di,4"),
        "--store",
        store);
    assertThat(
            Stores.<List<Object>>with(
                store, graph -> Stores.column(graph, "MATCH (u:User) RETURN u.id")))
        .containsExactlyInAnyOrder("@ann", "@di");
  }

  @Test
  void everyFormatsNoticesAreAppliedUnlessTakenBack() {
    String bluesky =
        "{'did': 'did:plc:%s', 'kind': 'commit', 'time_us': 178000000%d000000, 'commit':"
            + " {'operation': '%s', 'collection': 'app.bsky.feed.repost', 'rkey': '%s', 'record':"
            + " {'subject': {'uri': 'at://did:plc:a/app.bsky.feed.post/k'}}}}\n";
    String account =
        "{'did': 'did:plc:%s', 'kind': 'account', 'time_us': 178000001%d000000, 'account':"
            + " {'active': %s, 'status': '%s'}}\n";
    String status =
        "{'id': '%1$s', 'uri': 'https://m.test/users/x/statuses/%1$s', 'created_at':"
            + " '2024-01-01T00:00:00Z', 'content': 'x', 'account': {'acct': 'x@m.test'}}\n";
    Path notices =
        Stores.write(
            folder,
            "in/notices",
            ("""
            {'delete': {'status': {'id': 1, 'id_str': '1'}}}
            {'delete': {'favorite': {'tweet_id': 20, 'user_id': 120}}}
            {'status_withheld': {'id': 2, 'user_id': 102}}
            {'user_protect': {'id': 103, 'timestamp_ms': '1700000000000'}}
            {'user_unsuspend': {'id': 103, 'timestamp_ms': '1700000001000'}}
            {'user_undelete': {'id': 119, 'timestamp_ms': '1700000001000'}}
            {'user_delete': {'id': 119, 'timestamp_ms': '1700000000000'}}
            {'scrub_geo': {'user_id': 118, 'up_to_status_id': 18}}
            {'verb': 'delete', 'object': {'id': 'tag:search.twitter.com,2005:4'}, 'actor': {'id': 'id:twitter.com:104'}, 'timestampMs': '2014-08-27T23:49:40.532+00:00'}
            {'verb': 'user_suspend', 'object': {'id': 'tag:search.twitter.com,2012:user/105'}, 'timestampMs': '2014-08-27T23:49:40.532+00:00'}
            {'id': '6', 'action': 'delete', 'created_at': '2019-09-06T17:25:54.667Z', 'reason': 'deleted'}
            {'id': '107', 'action': 'delete', 'created_at': '2019-09-06T17:25:54.667Z', 'reason': 'deactivated'}
            {'data': {'delete': {'tweet': {'id': '8', 'author_id': '108'}, 'event_at': '2021-07-06T18:40:40.000Z'}}}
            {'data': {'user_delete': {'user': {'id': '109'}, 'event_at': '2021-07-06T18:40:40.000Z'}}}
            {'data': {'drop': {'tweet': {'id': '17'}, 'event_at': '2021-07-06T18:40:40.000Z'}}}
            {'data': {'undrop': {'tweet': {'id': '17'}, 'event_at': '2021-07-07T18:40:40.000Z'}}}
            {'event': 'delete', 'payload': '5'}
            {'event': 'delete', 'payload': '111111111111111111'}
            """
                    + status.formatted("5")
                    + bluesky.formatted("b", 1, "create", "first")
                    + bluesky.formatted("b", 2, "delete", "first")
                    + bluesky.formatted("b", 3, "create", "again")
                    + bluesky.formatted("c", 4, "create", "c")
                    + bluesky.formatted("d", 5, "create", "d")
                    + account.formatted("c", 1, false, "deleted")
                    + account.formatted("d", 1, false, "deactivated")
                    + account.formatted("d", 2, true, "")
                    + account.formatted("b", 3, false, "throttled"))
                .replace('\'', '"'));
    Stores.write(
        folder,
        "in/statuses",
        (status.formatted("111111111111111111") + status.formatted("6")).replace('\'', '"'));
    write(
        "in/tweets.csv",
        IntStream.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 17, 18, 19, 20)
            .mapToObj(i -> new String[] {"" + i, "" + (100 + i), "", "1", "1", "", "x"}));
    Path store = folder.resolve("store");
    assertThat(Cli.ok("import", folder.resolve("in"), "--store", store).out())
        .contains(" 0 rejected");
    Cli.ok("remove", "--deleted", notices, "--yes", "--store", store);
    assertThat(
            Stores.<List<Object>>with(
                store,
                graph ->
                    Stores.column(
                        graph, "MATCH (t:Tweet) RETURN last(split(t.id, '/')) ORDER BY t.id")))
        .containsExactly("17", "18", "19", "20", "k", "again", "d", "6");
  }

  @Test
  void analyzeRepairsWhatCypherBrokeOrSaysWhatIsWrong() {
    List<String[]> rows = rows(5);
    Path store = folder.resolve("store");
    Path all = write("all.csv", rows.stream());
    Cli.ok("import", all, "--store", store);
    List<String> whole = results(store);
    Cli.ok(
        "query",
        "MATCH (t:Tweet) WHERE t.id IN ['t40', 't41', 't90'] DETACH DELETE t WITH count(*) AS done"
            + " MATCH (c:Cascade {id: 't1'}) DETACH DELETE c",
        "--store",
        store);
    assertThat(Cli.ok("analyze", "--store", store).err())
        .contains("Repaired", "cascades whose retweets or edges had changed");
    Cli.ok(
        "import",
        write("rest.csv", rows.stream().filter(row -> !row[0].matches("t4[01]|t90"))),
        "--store",
        folder.resolve("fresh"));
    assertThat(results(store)).containsExactlyElementsOf(results(folder.resolve("fresh")));

    Cli.ok("query", "MATCH (t:Tweet {id: 't0'}) DETACH DELETE t", "--store", store);
    Cli lost = Cli.ok("analyze", "--store", store);
    assertThat(lost.err()).contains("cascades without their original: 1, such as [t0]");
    assertThat(lost.out()).contains("originals were deleted by hand");
    assertThat(Cli.ok("import", all, "--store", store).out()).doesNotContain("by hand");
    assertThat(results(store)).containsExactlyElementsOf(whole);

    Cli.ok("query", "MATCH (t:Tweet {id: 't50'}) REMOVE t.createdAt", "--store", store);
    Cli.run("analyze", "--store", store)
        .failed(1, "without an id or a createdAt: 1, such as [t50]");
  }
}
