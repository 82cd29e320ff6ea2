package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ripplegraph.BlueskyScript.label;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.source.Sources;

/** What accounts say of themselves, and what the AppView stops showing, on the way to a study. */
class CollectLabelsTest {
  private static final String OPT_OUT = "!no-unauthenticated";

  @TempDir Path folder;

  private final BlueskyScript script = new BlueskyScript();

  private static List<Object> scores(Served served) {
    return Stores.column(
        served.study().graph(),
        "MATCH (u:User) WHERE u.botness IS NOT NULL RETURN u.screenName + ' ' + u.botness + ' ' +"
            + " u.botnessSource + ' ' + u.population ORDER BY u.id");
  }

  @Test
  void labelsReachTheStudyAlsoWhenTheyComeAfterAnImport() throws Exception {
    String post = script.post("ann");
    List.of("shy", "robot", "reformed", "scored", "accused")
        .forEach(name -> script.repost(name, post));
    String shyPost = script.post("shy");
    script.reposts(3, shyPost);
    int split = script.events.size();
    script.repost("shy", script.post("ann"));
    script.reposts(4, script.post("shy"));
    script.repost("ann", shyPost);
    Collecting collecting = Collecting.quickly(folder.resolve("in"));
    Path store = folder.resolve("store");
    Path scored = Stores.write(folder, "scores.csv", "user_id,botness\ndid:plc:scored,0.1");
    try (FakeBluesky server = script.serve()) {
      List.of("robot", "reformed", "scored")
          .forEach(name -> server.labels.put("did:plc:" + name, List.of(label(name, "bot"))));
      server.labels.put("did:plc:accused", List.of(label("other", "bot"), label("other", OPT_OUT)));
      server.tip = split;
      collecting.until(() -> collecting.saved("profiles") >= 9, server);
      assertThat(
              Cli.ok(
                      "import",
                      collecting.into,
                      "--strict",
                      "--botness",
                      scored,
                      "--botness-model",
                      "builtin",
                      "--store",
                      store)
                  .out())
          .contains("10 tweets", "label themselves bots, and count as such: 2.");

      server.labels.remove("did:plc:reformed");
      server.labels.put("did:plc:shy", List.of(label("shy", OPT_OUT)));
      server.takenDown.addAll(List.of("did:plc:accused", post));
      assertThat(collecting.recheck(server)).contains("leaves out 1 account");
      server.takenDown.remove(post);
      collecting.recheck(server);
      server.tip = Integer.MAX_VALUE;
      collecting.until(() -> collecting.hasSaved(script.last()), server);
    }
    assertThat(collecting.commits()).as("only Ann's second post is new").hasSize(split + 1);
    assertThat(collecting.dryRun())
        .contains("The input holds 6 tweets, 4 retweets", "records of what is not to be shown (6)");
    try (Served served = Served.of(store, null)) {
      assertThat(Cli.ok("import", collecting.into, "--strict", "--store", store).out())
          .contains("ask not to be shown: 5.", "6 tweets, 4 retweets", "leaves out 1 account");
      // The first file alone has the posts, and not the wish.
      Cli.ok("import", Sources.files(collecting.into, List.of()).get(0), "--store", store);
      assertThat(Stores.column(served.study().graph(), "MATCH (n) RETURN properties(n)").toString())
          .doesNotContain("shy");
      assertThat(
              Stores.column(
                  served.study().graph(), "MATCH (p:Profile) WHERE p.followers >= 0 RETURN p.id"))
          .as("who reposted only the withdrawn post")
          .hasSize(3);
      assertThat(Cli.ok("remove", "--deleted", collecting.into, "--yes", "--store", store).out())
          .contains("removes 1 account, 0 originals and 1 retweet", "did:plc:accused");
      assertThat(scores(served))
          .containsExactly("robot.test 1.0 self-declared Bot", "scored.test 0.1 imported Human");
      assertThat(Cli.ok("report", "--pseudonymize", "--out", "-", "--store", store).out())
          .contains("The collection leaves out 1 account");
    }
  }

  @Test
  void aWishIsAllThatIsKeptOfAProfileOrAnOlderPost() throws Exception {
    script.repost("shy", script.post("ann"));
    String old = script.oldPost("coy", "old", "#bridge");
    script.reposts(3, old);
    Collecting collecting = Collecting.quickly(folder.resolve("in"));
    try (FakeBluesky server = script.serve()) {
      List.of("shy", "coy")
          .forEach(name -> server.labels.put("did:plc:" + name, List.of(label(name, OPT_OUT))));
      server.views.put(
          old,
          Map.of("uri", old, "author", server.profile("coy"), "record", Map.of("text", "#bridge")));
      collecting.until(() -> collecting.saved("profiles") >= 3, server);
    }
    assertThat(JsonText.of(BlueskyTalk.lines(collecting.into)))
        .doesNotContain("shy.test", "coy.test", old);
    assertThat(collecting.dryRun())
        .contains("The input holds 1 tweet, 0 retweets", "leaves out 2 accounts");
  }

  @Test
  void aTakedownIsNotedAfterASecondLookAndTakenBackByASight() throws Exception {
    String kept = script.post("ann");
    String banned = script.post("ann");
    String late = script.post("ann");
    script.repost("bob", kept);
    Collecting collecting = Collecting.quickly(folder.resolve("in"));
    try (FakeBluesky server = script.serve()) {
      collecting.until(() -> collecting.saved("profiles") >= 2, server);
      server.takenDown.addAll(List.of(kept, banned, late, "did:plc:ann", "did:plc:bob"));
      assertThatThrownBy(() -> collecting.recheck(server))
          .hasMessageContaining("shows nothing of this collection");

      server.takenDown.removeAll(List.of(kept, "did:plc:ann"));
      server.viewStatus =
          ids -> {
            if (ids.contains(late) && !ids.contains(kept)) {
              server.takenDown.remove(late);
            }
            return null;
          };
      assertThat(collecting.recheck(server)).contains("no longer shows: 2 more, and 0 shown again");
      server.takenDown.remove("did:plc:bob");
      assertThat(collecting.recheck(server)).contains("no longer shows: 0 more, and 1 shown again");

      server.viewStatus = ids -> 503;
      collecting.within(Duration.ofMillis(100), 1 << 20, 100, 100);
      assertThatThrownBy(() -> collecting.recheck(server)).hasMessageContaining("does not answer");
    }
  }
}
