package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.source.Sources;

/** The collector, against a server on loopback. */
@Order(3)
class CollectTest {
  @TempDir Path folder;

  private static boolean hasSaved(Path into, BlueskyTalk talk, int place) throws IOException {
    return new Collecting(into).hasSaved(talk.events.get(place));
  }

  private String collect(FakeBluesky server, Callable<Boolean> done) throws Exception {
    return Collecting.quickly(folder.resolve("in")).until(done, server);
  }

  static boolean isComplete(Path into, BlueskyTalk talk) throws IOException {
    List<Map<String, Object>> lines = BlueskyTalk.lines(into);
    return BlueskyTalk.commits(into).containsAll(talk.wanted)
        && lines.stream()
            .filter(line -> line.containsKey("followersCount"))
            .map(line -> line.get("did"))
            .toList()
            .containsAll(
                talk.wanted.stream().map(commit -> AtUris.account(commit.split(" ")[1])).toList());
  }

  @Test
  void everyFaultOfEitherProtocolLosesAndDoublesNothing() throws Exception {
    BlueskyTalk talk = new BlueskyTalk(1500, 60, 1);
    Path into = folder.resolve("in");
    try (FakeBluesky first = talk.serve();
        FakeBluesky second = talk.serve()) {
      first.drops.addAll(List.of(100, 101, 50));
      first.streamRefusals.add(503);
      first.tip = 500;
      first.viewHangs = true;
      // The AppView never answers, and the stream goes on.
      String late =
          talk.wanted.stream()
              .filter(commit -> commit.matches(".*/p4\\d\\d"))
              .findFirst()
              .orElseThrow();
      assertThat(collect(first, () -> BlueskyTalk.commits(into).contains(late)))
          .contains("503", "ConsumerTooSlow", "events/s, lag");
      // Another counter under the same name.
      first.firstSeq = 1;
      first.sent = 0;
      first.tip = 900;
      collect(
          first,
          () ->
              BlueskyTalk.commits(into).stream().anyMatch(commit -> commit.matches(".*/p8\\d\\d")));
      first.streamRefusals.addAll(List.of(500, 500, 500));
      second.onlyV1 = true;
      second.sent = 900;
      second.drops.addAll(List.of(200, 201));
      second.viewRefusals.addAll(List.of(429, 502));
      Collecting goingOn = new Collecting(into);
      goingOn.terms = List.of();
      goingOn.since = Duration.ZERO;
      goingOn.until(() -> isComplete(into, talk), first, second);
      assertThat(BlueskyTalk.commits(into)).containsExactlyInAnyOrderElementsOf(talk.wanted);
      assertThat(BlueskyTalk.lines(into))
          .noneMatch(line -> line.containsKey("gapFrom"))
          .anyMatch(line -> line.containsKey("account"))
          .filteredOn(line -> line.containsKey("uri"))
          .hasSize(4);
      assertThat(second.calls.get(1) - second.calls.get(0))
          .as("Retry-After")
          .isGreaterThanOrEqualTo(2000);
      assertThat(second.calls).hasSizeLessThan(30);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGapIsRecordedAndTold(boolean v1) throws Exception {
    BlueskyTalk talk = new BlueskyTalk(900, 20, 2);
    Path into = folder.resolve("in");
    try (FakeBluesky server = talk.serve()) {
      server.onlyV1 = v1;
      server.tip = 200;
      collect(server, () -> hasSaved(into, talk, 195));
      server.oldest = 600;
      server.tip = 900;
      assertThat(
              collect(
                  server,
                  () ->
                      BlueskyTalk.lines(into).stream()
                          .anyMatch(line -> line.containsKey("gapFrom"))))
          .contains("The gap is recorded");
    }
    List<Map<String, Object>> gaps =
        BlueskyTalk.lines(into).stream().filter(line -> line.containsKey("gapFrom")).toList();
    assertThat(gaps).hasSize(1);
    assertThat(
            Duration.between(
                    Instant.parse((String) gaps.get(0).get("gapFrom")),
                    Instant.parse((String) gaps.get(0).get("gapTo")))
                .toSeconds())
        .isBetween(200L, 205L);
    assertThat(Cli.ok("import", into, "--dry-run", "--store", folder.resolve("none")).out())
        .contains("has a gap from " + gaps.get(0).get("gapFrom"));
  }

  @Test
  void theRealSampleIsSiftedByWordsTagsAndAuthors() throws Exception {
    List<Map<String, Object>> events =
        Files.readAllLines(Stores.shared("corpus/today/jetstream-reposts-via.jsonl")).stream()
            .map(line -> JsonText.readObject(line.getBytes(UTF_8)))
            .toList();
    List<String> authors =
        events.stream()
            .map(JsonText::of)
            .filter(line -> line.contains("\"app.bsky.feed.repost\""))
            .map(line -> line.replaceFirst(".*\"subject\":\\{[^}]*at://([^/]+)/.*", "$1"))
            .distinct()
            .toList();
    Path into = folder.resolve("in");
    try (FakeBluesky server = new FakeBluesky(events)) {
      Collecting collecting = new Collecting(into);
      collecting.terms = List.of("#HOWTOTELLAITOSHUTUP", "tic  tac", "天幕", "rushmor");
      collecting.authors = authors;
      collecting.since = Duration.ofDays(3000);
      collecting.until(() -> BlueskyTalk.commits(into).size() >= 18, server);
    }
    assertThat(BlueskyTalk.commits(into))
        .hasSize(18)
        .filteredOn(commit -> commit.contains("repost"))
        .hasSize(15);
    assertThat(
            Cli.ok(
                    "import",
                    into,
                    "--dry-run",
                    "--strict",
                    "--format",
                    "json",
                    "--store",
                    folder.resolve("none"))
                .object())
        .containsEntry("retweets", 15L);
  }

  @Test
  void aWrongCallOrServerIsNamed() throws Exception {
    Path into = folder.resolve("in");
    try (FakeBluesky server = new FakeBluesky(List.of())) {
      Cli.run("collect", into, server.flags()).failed(2, "Say what to collect");
      Cli.run("collect", into, server.flags(), "--match", "a", "--for", "2 hours")
          .failed(2, "such as 90s");
      Cli.run("collect", into, server.flags(), "--author", "hidden.test")
          .failed(1, "no account hidden.test");
      Cli.run(
              "collect",
              Stores.write(folder, "other/file", "x").getParent(),
              server.flags(),
              "--match",
              "a")
          .failed(1, "holds other things");
      server.labels.put(
          "did:plc:shy", List.of(Map.of("src", "did:plc:shy", "val", "!no-unauthenticated")));
      Cli.run("collect", into, server.flags(), "--author", "shy.test")
          .failed(1, "shy.test asks not to be shown");
      Cli.run("collect", into, server.flags(), "--recheck")
          .failed(2, "a folder that `collect` made");
      server.streamRefusals.add(403);
      Cli.run("collect", into, server.flags(), "--match", "a", "--author", "@Ann.test")
          .failed(1, "refuses this collector", "403");
      Cli.run("collect", into, server.flags(), "--match", "b")
          .failed(2, "is a collection of --author ann.test, a");
      assertThat(Cli.ok("collect", into, server.flags(), "--for", "6s").out())
          .contains("holds 0 posts");
      assertThat(Cli.ok("collect", into, server.flags(), "--recheck").out())
          .contains("Asked again for every post");
    }
  }

  @Test
  void aHashtagLeadsToAFilledDashboardWhileTheFolderGrows() throws Exception {
    BlueskyTalk talk = new BlueskyTalk(3000, 200, 3);
    Path into = folder.resolve("in");
    Path store = folder.resolve("store");
    Path seeds =
        Stores.write(
            folder, "seeds.csv", "handle,side\nu0.test,yes\nu2.test,yes\nu1.test,no\nu3.test,no");
    try (FakeBluesky server = talk.serve()) {
      server.labels.put("did:plc:u0", List.of(BlueskyScript.label("u0", "bot")));
      server.garbled.add(
          talk.events.indexOf(
              talk.events.stream()
                  .filter(event -> event.containsKey("account"))
                  .findFirst()
                  .orElseThrow()));
      server.tip = 1500;
      collect(server, () -> hasSaved(into, talk, 1495));
      // What a write in progress would look like.
      Files.write(
          Sources.files(into, List.of()).get(0),
          new byte[] {0x1f, (byte) 0x8b, 8},
          StandardOpenOption.APPEND);
      Cli.ok("import", into, "--strict", "--model", "burst", "--seeds", seeds, "--store", store);

      server.tip = 3000;
      collect(server, () -> isComplete(into, talk));
    }
    assertThat(Cli.ok("import", into, "--strict", "--store", store).out())
        .contains("Skipped 1 file that", "The network has two sides", "remove --deleted");
    assertThat(Cli.ok("import", into, "--format", "json", "--store", store).object())
        .containsEntry("read", 0L)
        .containsEntry("skippedFiles", 2L);
    try (Served served = Served.of(store, null)) {
      assertThat(Stores.number(served.list("/api/queries/populations", "rows").get(0), "polarized"))
          .isGreaterThan(150);
      assertThat(served.list("/api/queries/coverage", "rows").get(0))
          .containsEntry("followers", 1.0)
          .containsEntry("text", 1.0);
      assertThat(served.list("/api/queries/typical-hashtags", "rows"))
          .extracting(row -> row.get("hashtag") + " " + row.get("leaning"))
          .containsExactly("camp1 no", "camp0 yes");
      // Four originals are months old, and the rest came within 25 minutes.
      assertThat(served.list("/api/queries/activity", "rows"))
          .isNotEmpty()
          .allMatch(row -> Stores.number(row, "seconds") >= 86_400);
      assertThat(served.list("/api/queries/activity?period=main", "rows"))
          .hasSizeBetween(90, 101)
          .allMatch(row -> row.get("olderOriginals").equals(4L));
      Cli.ok("remove", "--deleted", into, "--yes", "--store", store);
      List<Object> ids =
          Stores.column(served.study().graph(), "MATCH (t:Tweet) RETURN 'delete ' + t.id");
      assertThat(ids).hasSizeGreaterThan(500).doesNotContainAnyElementsOf(talk.wanted);
      lookAtThePages(served, store);
    }
  }

  private void lookAtThePages(Served served, Path store) {
    String[] caveats = {"could not read 1 message", "without the label is not known to be human"};
    Path report = folder.resolve("report.html");
    Cli.ok("report", "--out", report, "--store", store);
    try (Chromium browser = Chromium.start(folder)) {
      assertThat(browser.open(served.address() + "/#/hashtags"))
          .contains("typical of the yes side", "#camp0", "Not shown");
      assertThat(browser.open(served.address() + "/#/populations"))
          .contains("Followers by side", "This needs bot scores");
      assertThat(browser.open(served.address() + "/#/cascades")).contains(" d after the original");
      assertThat(browser.open(served.address() + "/#/users"))
          .contains(caveats)
          .contains("(self-declared)");
      String text = browser.open(report.toUri().toString());
      assertThat(text.substring(text.indexOf("We analysed the data"))).contains(caveats);
      assertThat(browser.errors()).isEmpty();
    }
  }
}
