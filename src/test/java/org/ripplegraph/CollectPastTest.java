package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.bluesky.Collector;
import org.ripplegraph.bluesky.Limits;
import org.ripplegraph.bluesky.PostLink;
import org.ripplegraph.core.tweet.AtUris;

/** Fetching cascades that have already happened. */
class CollectPastTest {
  private static final Duration DAY = Duration.ofDays(1);

  @TempDir Path folder;
  private FakePast bluesky;
  private Collecting collecting;

  @BeforeEach
  void start() throws IOException {
    bluesky = new FakePast();
    collecting = Collecting.quickly(folder.resolve("collected"));
    collecting.terms = List.of();
    collecting.since = Duration.ZERO;
    collecting.appView = URI.create(bluesky.appView.address());
  }

  @AfterEach
  void stop() {
    bluesky.close();
  }

  private void aimAt(List<String> posts, Duration back, String... allowed) {
    collecting.earlier =
        new Collector.Earlier(
            posts.stream().map(FakePast::link).map(PostLink::of).toList(),
            back,
            URI.create(bluesky.directory.address()),
            List.of(allowed));
  }

  private String fetch(String... posts) throws Exception {
    aimAt(List.of(posts), null, "127.0.0.1");
    return collecting.until(() -> false);
  }

  private void giveUpSoon() {
    collecting.within(Duration.ofSeconds(10), Limits.USUAL.waitingBytes(), 1000, 1000);
  }

  private List<String> kept(String collection) throws IOException {
    return BlueskyTalk.lines(collecting.into).stream()
        .map(line -> String.valueOf(line.get("uri")))
        .filter(uri -> AtUris.isIn(collection, uri))
        .toList();
  }

  /** Allows so many calls a second, as Bluesky's servers do for five minutes. */
  private static FakePast.Fault limit(int most, AtomicInteger refused) {
    Map<Long, Integer> calls = new ConcurrentHashMap<>();
    return call -> {
      long second = Instant.now().getEpochSecond();
      int left = most - calls.merge(second, 1, Integer::sum);
      call.getResponseHeaders().set("RateLimit-Remaining", "" + Math.max(0, left));
      call.getResponseHeaders().set("RateLimit-Reset", "" + (second + 1));
      if (left >= 0) {
        return false;
      }
      refused.incrementAndGet();
      return FakePast.answer(call, 429, Map.of());
    };
  }

  @Test
  void twoThousandRepostsComeBackWholeFromSlowFailingAndLimitingHosts() throws Exception {
    List<FakePast.Host> homes = new ArrayList<>();
    for (int k = 0; k < 7; k++) {
      homes.add(bluesky.newHome());
    }

    AtomicInteger refused = new AtomicInteger();
    AtomicInteger calls = new AtomicInteger();
    homes.get(1).fault =
        call -> {
          Thread.sleep(80);
          return false;
        };
    homes.get(2).fault =
        call -> calls.incrementAndGet() % 40 == 0 && FakePast.answer(call, 502, "<html>");
    homes.get(3).fault = call -> homes.get(3).calls.size() % 50 == 0;
    homes.get(4).fault = limit(40, refused);
    homes.get(5).fault =
        call -> {
          if (homes.get(5).calls.size() % 100 > 0) {
            return false;
          }
          call.getResponseHeaders().set("Retry-After", "1");
          return FakePast.answer(call, 429, Map.of());
        };
    homes.get(6).fault =
        call -> {
          call.getResponseHeaders().set("Location", homes.get(0).address() + call.getRequestURI());
          return FakePast.answer(call, 307, Map.of());
        };
    bluesky.appView.fault =
        call -> bluesky.appView.calls.size() % 30 == 0 && FakePast.answer(call, 503, Map.of());
    String post = bluesky.post("ann", DAY);
    bluesky.spread(post, 2000, homes);
    // One account reposts much else first.
    for (int k = 0; k < 250; k++) {
      bluesky.repost(
          "busy",
          homes.get(0),
          DAY.minusSeconds(k),
          "at://did:plc:x/app.bsky.feed.post/" + k,
          null);
    }
    bluesky.repost("busy", homes.get(0), DAY.minusHours(5), post, null);
    String quote = bluesky.quote("bob", DAY.minusHours(1), post);
    bluesky.repost("fan1", homes.get(1), DAY.minusHours(2), quote, null);
    String last = quote;
    for (int depth = 1; depth <= 15; depth++) {
      last = bluesky.reply("cat" + depth % 2, DAY.minusHours(1).minusMinutes(depth), last);
    }
    bluesky.repost("fan0", homes.get(0), DAY.minusHours(3), last, null);

    assertThat(fetch(post))
        .contains("2,003 of 2,003 reposts (100%), 1 of 1 quotes (100%), 15 of 15 replies (100%)")
        .doesNotContain("Warning");
    assertThat(refused).hasValue(0);
    assertThat(kept(AtUris.REPOST)).containsExactlyInAnyOrderElementsOf(bluesky.truth.keySet());

    Path store = folder.resolve("store");
    assertThat(
            Cli.ok("import", collecting.into, "--strict", "--model", "burst", "--store", store)
                .out())
        .contains("2,020 tweets");
    List<Map<String, Object>> rows =
        Cli.ok(
                "query",
                "--store",
                store,
                "--format",
                "json",
                "MATCH (t:Tweet)-[:RETWEETS]->() RETURN t.id AS id, t.createdAt.epochMillis AS"
                    + " time, t.parentId AS parent")
            .rows();
    assertThat(rows)
        .hasSize(2003)
        .allSatisfy(
            row ->
                assertThat(List.of(row.get("time"), row.get("parent")))
                    .isEqualTo(bluesky.truth.get(row.get("id"))));
  }

  @Test
  void whatIsMissingIsToldAndTheSameCommandFetchesOnlyThat() throws Exception {
    FakePast.Host sound = bluesky.newHome();
    FakePast.Host down = bluesky.newHome();
    down.fault = call -> FakePast.answer(call, 500, Map.of());
    String post = bluesky.post("ann", DAY);
    bluesky.spread(post, 40, List.of(sound, sound, sound, down));
    giveUpSoon();
    assertThat(fetch(post))
        .contains(
            "30 of 40 reposts (75%)", "passing over " + down.address(), "lacks 10 earlier reposts");
    assertThat(collecting.dryRun()).contains("lacks 10 earlier reposts");

    down.fault = call -> false;
    bluesky.repost("late", sound, Duration.ofMinutes(1), post, null);
    assertThat(fetch()).contains("41 of 41 reposts").doesNotContain("Warning");
    assertThat(sound.calls).hasSize(31);
    assertThat(kept(AtUris.REPOST)).containsExactlyInAnyOrderElementsOf(bluesky.truth.keySet());
    assertThat(collecting.dryRun()).doesNotContain("lacks");
    assertThat(BlueskyTalk.lines(collecting.into))
        .anyMatch(line -> "41".equals(String.valueOf(line.get("repostCount"))));
  }

  @Test
  void aFetchThatIsStoppedSaysSoAndGoesOn() throws Exception {
    FakePast.Host home = bluesky.newHome();
    CountDownLatch stopped = new CountDownLatch(1);
    home.fault = call -> home.calls.size() > 50 && !stopped.await(1, TimeUnit.MINUTES);
    String post = bluesky.post("ann", DAY);
    bluesky.spread(post, 200, List.of(home));
    aimAt(List.of(post), null, home.name());
    assertThat(collecting.until(() -> home.calls.size() > 50)).contains("yet to go through 1 list");
    assertThat(kept(AtUris.REPOST)).hasSizeBetween(1, 50);
    stopped.countDown();
    assertThat(fetch(post)).contains("200 of 200").doesNotContain("Warning");
    assertThat(kept(AtUris.REPOST)).containsExactlyInAnyOrderElementsOf(bluesky.truth.keySet());
  }

  @Test
  void anAuthorsOwnPostsAreFetchedBackToADay() throws Exception {
    FakePast.Host home = bluesky.newHome();
    List<String> recent = new ArrayList<>();
    for (int hours = 1; hours < 400; hours += 2) {
      String post = bluesky.post("ann", Duration.ofHours(hours));
      if (hours < 240) {
        recent.add(post);
      }
    }
    bluesky.spread(recent.get(110), 5, List.of(home));
    bluesky.repost("ann", home, DAY, bluesky.post("bob", DAY.plusMinutes(1)), null);
    collecting.authors = List.of("ann.test");
    aimAt(List.of(), Duration.ofDays(10), home.name());
    assertThat(collecting.until(() -> false)).contains("120 posts, 5 reposts");
    assertThat(kept(AtUris.POST)).containsExactlyInAnyOrderElementsOf(recent);
  }

  @Test
  void anOlderPostThatTheStreamPicksUpGetsItsEarlierRepostsOnce() throws Exception {
    FakePast.Host home = bluesky.newHome();
    String post = bluesky.post("ann", DAY);
    bluesky.spread(post, 20, List.of(home));
    List<Map<String, Object>> events = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Duration ago = Duration.ofMinutes(10 - k);
      String key = bluesky.repost("now" + k, home, ago, post, null).replaceAll(".*/", "");
      events.add(
          Map.of(
              "did",
              "did:plc:now" + k,
              "time_us",
              bluesky.now.minus(ago).toEpochMilli() * 1000,
              "kind",
              "commit",
              "commit",
              Map.of(
                  "operation",
                  "create",
                  "collection",
                  AtUris.REPOST,
                  "rkey",
                  key,
                  "cid",
                  "c" + key,
                  "record",
                  Map.of("subject", Map.of("uri", post)))));
    }
    collecting.terms = List.of("#bridge");
    collecting.since = Duration.ofHours(1);
    aimAt(List.of(), null, home.name());
    try (FakeBluesky stream = new FakeBluesky(events)) {
      assertThat(collecting.until(() -> collecting.saved("reposts") >= 23, stream))
          .contains("1 post, 23 reposts");
      assertThat(home.calls).hasSize(20);
      bluesky.appView.calls.clear();
      int connections = stream.requests.size();
      stream.events.add(
          Map.of(
              "did",
              "did:plc:x",
              "time_us",
              bluesky.now.toEpochMilli() * 1000,
              "kind",
              "identity"));
      collecting.until(
          () -> stream.requests.size() > connections && collecting.hasSaved(stream.events.get(3)),
          stream);
      assertThat(bluesky.appView.calls).noneMatch(call -> call.contains("getRepostedBy"));
    }
    assertThat(collecting.dryRun()).contains("0 rejected");
  }

  @Test
  void aHostThatOnlyAStrangerNamesIsNotCalledEvenAfterARedirect() throws Exception {
    FakePast.Host inside = bluesky.newHome();
    FakePast.Host allowed = bluesky.newHome();
    allowed.fault =
        call -> {
          call.getResponseHeaders().set("Location", inside.address() + call.getRequestURI());
          return FakePast.answer(call, 302, Map.of());
        };
    String post = bluesky.post("ann", DAY);
    bluesky.spread(post, 6, List.of(inside, allowed));
    bluesky.homes.put("did:plc:fan0", "https://" + inside.name());
    bluesky.homes.put("did:plc:fan2", allowed.address() + "/admin?");
    aimAt(List.of(post), null, allowed.name());
    assertThat(collecting.until(() -> false))
        .contains(
            "0 of 6 reposts", "is a private address", "is not an https address", "--allow-host");
    assertThat(inside.calls).isEmpty();
    assertThat(allowed.calls).hasSize(3);
  }

  @Test
  void aServerCanSpeakOnlyOfItsOwnAccountsReposts() throws Exception {
    String post = bluesky.post("ann", DAY);
    List<FakePast.Host> homes = List.of(bluesky.newHome(), bluesky.newHome(), bluesky.newHome());
    bluesky.spread(post, 3, homes);
    Map<String, Object> value =
        Map.of(
            "createdAt",
            "2150-01-01T00:00:00Z",
            "subject",
            Map.of("uri", post),
            "via",
            Map.of("uri", 5));
    String own = "at://did:plc:fan1/app.bsky.feed.repost/k";
    homes.get(0).fault =
        call ->
            FakePast.answer(
                call,
                200,
                Map.of(
                    "records",
                    List.of(
                        Map.of(
                            "uri", "at://did:plc:victim/app.bsky.feed.repost/k", "value", value)),
                    "cursor",
                    "zz"));
    homes.get(1).fault =
        call ->
            FakePast.answer(
                call,
                200,
                Map.of(
                    "records",
                    List.of(
                        Map.of(
                            "uri",
                            own,
                            "value",
                            value,
                            "did",
                            "did:plc:ann",
                            "kind",
                            "account",
                            "account",
                            Map.of("active", false)))));
    homes.get(2).fault =
        call -> {
          call.sendResponseHeaders(200, 0);
          while (true) {
            call.getResponseBody().write(new byte[8192]);
          }
        };
    giveUpSoon();
    assertThat(fetch(post)).contains("1 of 3 reposts");
    assertThat(kept(AtUris.REPOST)).containsExactly(own);
    assertThat(BlueskyTalk.lines(collecting.into))
        .noneMatch(line -> line.containsKey("account"))
        .anyMatch(
            line ->
                line.get("time_us") instanceof Long seen
                    && seen / 1000 <= System.currentTimeMillis());
  }

  @Test
  void thoseWhoAskNotToBeShownAreNotFetched() throws Exception {
    FakePast.Host home = bluesky.newHome();
    String post = bluesky.post("ann", DAY);
    bluesky.spread(post, 3, List.of(home));
    String hidden = bluesky.reply("shy", DAY.minusHours(1), post);
    bluesky.optedOut.addAll(List.of("fan1", "shy"));
    assertThat(fetch(post)).contains("2 of 3 reposts", "0 of 1 replies", "leaves out 2 accounts");
    assertThat(home.calls).noneMatch(call -> call.contains("fan1"));
    assertThat(kept(AtUris.POST)).containsExactly(post);
    Cli.run("collect", folder.resolve("other"), bluesky.flags(), "--post", hidden)
        .failed(1, "asks not to be shown", "No post could be fetched");
  }

  @Test
  void mistakesAreExplained() {
    Path into = collecting.into;
    Cli.run("collect", into, bluesky.flags(), "--post", "https://x.com/ann/status/1")
        .failed(2, "is not a link to a post on Bluesky");
    Cli.run("collect", into, bluesky.flags(), "--match", "a", "--back", "3d")
        .failed(2, "Name it with --author");
    String link = "https://bsky.app/profile/ann.test/post/3k";
    Cli.run("collect", into, "--appview", bluesky.appView.address(), "--post", link)
        .failed(2, "--plc");
    Cli.run("collect", into, bluesky.flags(), "--post", link).failed(1, "may have been deleted");
  }
}
