package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.cypher.Graph;

/** Replies, quotes, links and mentions in the graph, and the spread that they give. */
@Order(3)
class AnswersTest {
  private static final Talk TALK = new Talk(150, 1);

  @TempDir Path folder;

  private static Map<String, Double> measures(Graph graph, String cypher) {
    return graph.read(cypher, Map.of()).stream()
        .collect(Collectors.toMap(row -> row.text("id"), row -> row.number("value")));
  }

  private static void assertSpreadIsCounted(Graph graph) {
    Map<String, Double> spread =
        measures(graph, "MATCH (t:Tweet) RETURN t.id AS id, t.spread AS value");
    Map<String, Double> expected =
        measures(
            graph,
            "MATCH (c:Cascade) CALL influence.cascade.stream(c.id) YIELD tweetId,"
                + " expectedDescendants RETURN tweetId AS id, expectedDescendants AS value");
    Map<String, Double> byUser = new HashMap<>();
    for (Talk.Post post : TALK.posts) {
      double own =
          post.retweets() != null
              ? expected.get("" + post.id())
              : TALK.below(post::equals).size() - 1;
      assertThat(spread).containsEntry("" + post.id(), own);
      byUser.merge("u" + post.user(), TALK.answersOwn(post) ? 0 : own, Double::sum);
    }
    assertThat(measures(graph, "MATCH (u:User) RETURN u.id AS id, u.spread AS value"))
        .hasSameSizeAs(byUser)
        .allSatisfy((user, value) -> assertThat(value).isCloseTo(byUser.get(user), within(1e-9)));
  }

  @Test
  void everyOrderOfImportsGivesTheSpreadOfABruteForceCount() {
    assertThat(TALK.posts).anyMatch(TALK::answersOwn);
    Path whole = folder.resolve("whole");
    Cli.ok("import", TALK.write(folder, "all.jsonl", post -> true), "--store", whole);
    List<String> dump =
        Stores.with(
            whole,
            graph -> {
              assertSpreadIsCounted(graph);
              assertThat(Stores.column(graph, "MATCH (c:Cited) RETURN c.id"))
                  .containsExactlyInAnyOrder("9000", "9001", "9002", "9003", "9004");
              assertThat(Stores.column(graph, "MATCH (l:Link) RETURN l.domain + ' ' + l.url"))
                  .hasSize(4)
                  .contains("site1.example https://www.site1.example/3");
              assertThat(
                      Stores.column(
                          graph, "MATCH (:Tweet {id: '1'})-[:MENTIONS]->(u:User) RETURN u.id"))
                  .containsExactly("u1");
              assertThat(Stores.column(graph, "MATCH (m:Mentioned) RETURN m.id"))
                  .contains("u30", "@name31");
              assertThat(
                      Stores.column(
                          graph,
                          "MATCH (c:Cascade)-[:STARTS_WITH]->(t {id: '1'}) RETURN c.coverage = CASE"
                              + " WHEN c.size > 3 THEN 1.0 ELSE (c.size - 1) / 3.0 END"))
                  .containsExactly(true);
              return Stores.dump(graph);
            });
    assertThat(String.join("\n", dump)).contains("Lost words 9001", "\"screenName\":\"Name31\"");

    // By their authors, so that the users whom the first part mentions come later.
    Path parts = folder.resolve("parts");
    for (int part : new int[] {2, 0, 1}) {
      Cli.ok(
          "import",
          TALK.write(folder, part + ".jsonl", post -> post.user() % 3 == part),
          "--store",
          parts);
    }
    assertThat(Stores.dump(parts)).containsExactlyElementsOf(dump);

    Cli.ok("analyze", "--model", "burst", "--store", parts);
    Stores.with(
        parts,
        graph -> {
          assertSpreadIsCounted(graph);
          return graph.write("MATCH (:Tweet {id: '0'})-[e:REPLIES_TO]->() DELETE e", Map.of());
        });
    assertThat(Cli.ok("analyze", "--model", "paper", "--store", parts).err())
        .contains("replies and quotes without their edge: 1");
    assertThat(Stores.dump(parts))
        .filteredOn(line -> !dump.contains(line))
        .containsExactly("[[\"Tweet\"],\"0\",\"REPLIES_TO\",\"1\",{}]");
  }

  @Test
  void aFileThatIsTakenOutLeavesWhatTheOthersSayOfItsPosts() {
    Predicate<Talk.Post> wrong =
        post ->
            post.id() % 4 == 1
                && (post.retweets() != null
                    || TALK.posts.stream()
                        .noneMatch(other -> Objects.equals(other.retweets(), post.id())));
    Path rest = TALK.write(folder, "rest.jsonl", wrong.negate());
    Path taken = TALK.write(folder, "wrong.jsonl", wrong);
    Cli.ok("import", rest, taken, "--store", folder.resolve("removed"));
    Cli.ok("remove", "--tweets-in", taken, "--yes", "--store", folder.resolve("removed"));
    Cli.ok("import", rest, "--store", folder.resolve("without"));
    assertThat(Stores.dumpWithoutProfileTimes(folder.resolve("removed")))
        .containsExactlyElementsOf(Stores.dumpWithoutProfileTimes(folder.resolve("without")));
  }

  @Test
  void nothingSaysAnyMoreWhoARemovedAccountWasOrWhatItWrote() throws IOException {
    Path all = TALK.write(folder, "all.jsonl", post -> true);
    Path store = folder.resolve("store");
    Cli.ok("import", all, "--store", store);
    // The one has tweets, and the other is only quoted, answered and mentioned.
    List<String> traces =
        List.of(
            "\"u7\"",
            "Name7\"",
            "\"name7\"",
            "\"u31\"",
            "Name31\"",
            "\"@name31\"",
            "Lost words 9001");
    assertThat(String.join("\n", Stores.dump(store))).contains(traces);

    for (List<String> command :
        List.of(List.of("export", "tweets"), List.of("export", "users"), List.of("report"))) {
      Path out = folder.resolve(command.size() > 1 ? "out.json" : "out.html");
      Cli.ok(command, "--pseudonymize", "--out", out, "--store", store);
      assertThat(out)
          .content()
          .contains("spread")
          .doesNotContain(
              "Name7",
              "name7",
              "\"u7\"",
              "\"u31\"",
              "Name31",
              "name31",
              "Lost words",
              "site1",
              "\"9001\"");
    }

    assertThat(
            Cli.ok(
                    "remove",
                    "--user-id",
                    "u7",
                    "--user-id",
                    "u31",
                    "--yes",
                    "--purge",
                    "--store",
                    store)
                .out())
        .contains("no longer name them");
    List<String> after = Stores.dump(store);
    assertThat(String.join("\n", after))
        .doesNotContain(traces)
        .contains("[[\"Cited\"],{\"id\":\"9001\"}]", "Lost words 9000");
    Cli.ok("import", all, "--store", store);
    assertThat(Stores.dump(store)).containsExactlyElementsOf(after);
  }

  @Test
  void aChainOfAHundredThousandRepliesIsCountedAndFollowed() {
    int depth = 100_000;
    String rows =
        IntStream.range(0, depth)
            .mapToObj(
                i ->
                    "p"
                        + i
                        + ",u"
                        + i % 2
                        + ","
                        + (1_700_000_000 + i)
                        + ","
                        + (i == 0 ? "first," : "more,p" + (i - 1)))
            .collect(
                Collectors.joining(
                    "\n",
                    "tweet_id,user_id,time,text,reply_to_id\n",
                    "\nlast,u0,1800000000,more,p" + (depth - 1)));
    Cli.ok("import", Stores.write(folder, "chain.csv", rows), "--store", folder.resolve("store"));
    Stores.with(
        folder.resolve("store"),
        graph -> {
          assertThat(
                  Stores.column(
                      graph,
                      "MATCH (t:Tweet) WHERE t.id IN ['p0', 'p99999'] RETURN t.spread ORDER BY"
                          + " t.id"))
              .containsExactly(100_000.0, 1.0);
          // A store has no index for words until it is served.
          assertThat(Stores.column(graph, "SHOW FULLTEXT INDEXES YIELD name")).isEmpty();
          assertThat(
                  Stores.column(
                      graph,
                      "CALL influence.story({search: 'first'}) YIELD tweets RETURN sum(tweets)"))
              .containsExactly(100_001L);
          return true;
        });
  }

  @Test
  void theCollectorKeepsWhatAnswersItsPosts() throws Exception {
    BlueskyScript script = new BlueskyScript();
    String post = script.post("ann");
    BiFunction<String, String, String> reply =
        (name, to) ->
            script.commit(
                name,
                AtUris.POST,
                "k",
                Map.of("text", "No.", "reply", Map.of("parent", Map.of("uri", to))));
    String first = reply.apply("bo", post);
    String second = reply.apply("cy", first);
    String quote =
        script.commit(
            "di",
            AtUris.POST,
            "k",
            Map.of(
                "text", "Look", "embed", Map.of("record", Map.of("record", Map.of("uri", post)))));
    String repost = script.repost("ed", quote);
    reply.apply("fay", script.commit("gus", AtUris.POST, "k", Map.of("text", "Something else")));
    String last = script.post("ann");
    Collecting collecting = Collecting.quickly(folder.resolve("in"));
    try (FakeBluesky server = script.serve()) {
      collecting.until(() -> collecting.hasSaved(script.last()), server);
    }
    assertThat(collecting.commits())
        .containsExactlyElementsOf(
            Stream.of(post, first, second, quote, repost, last)
                .map(uri -> "create " + uri)
                .toList());
  }
}
