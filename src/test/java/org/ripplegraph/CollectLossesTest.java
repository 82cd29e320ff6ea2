package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.bluesky.Limits;
import org.ripplegraph.core.tweet.AtUris;

/** Bad items, outages and the collector's limits lose nothing, or are counted and told. */
class CollectLossesTest {
  private static final Duration PATIENCE = Limits.USUAL.patience();

  /** Room for about 50 reposts in each generation. */
  private static final long LITTLE_ROOM = 16_000;

  private final BlueskyScript script = new BlueskyScript();
  private Collecting collecting;

  @BeforeEach
  void begin(@TempDir Path folder) {
    collecting = Collecting.quickly(folder.resolve("in"));
  }

  private void oldPosts(int count, int reposts) {
    for (int k = 0; k < count; k++) {
      script.reposts(reposts, script.oldPost("ann", "old" + k, "#bridge"));
    }
  }

  /** Reposts of as many posts, which therefore are never looked up. */
  private void strays(int count) {
    IntStream.range(0, count)
        .forEach(k -> script.repost("u0", BlueskyScript.uri("far", "s" + script.events.size())));
  }

  private static Integer failOnPoison(List<String> ids) {
    return ids.toString().contains("poison")
        ? Integer.valueOf(ids.get(0).startsWith("did:") ? 431 : 500)
        : null;
  }

  @Test
  void anItemThatFailsItsBatchIsSetAside() throws Exception {
    script.reposts(3, "at://a.handle.test/" + AtUris.POST + "/malformed");
    script.reposts(3, BlueskyScript.uri("ann", "malformed".repeat(100)));
    script.reposts(3, BlueskyScript.uri("ann", "poison"));
    script.post("poison");
    oldPosts(27, 3);
    try (FakeBluesky server = script.serve()) {
      server.viewStatus = CollectLossesTest::failOnPoison;
      String said =
          collecting.until(
              () ->
                  collecting.saved("posts") == 28
                      && collecting.saved("profiles") >= 4
                      && collecting.saved("refused_posts") + collecting.saved("refused_profiles")
                          == 2,
              server);
      assertThat(said)
          .contains("holds 28 posts, 81 reposts", "refused to answer about 1 older post,");
      assertThat(server.requests).noneMatch(request -> request.contains("malformed"));
      assertThat(collecting.dryRun())
          .contains("refused to answer about 1 older post,", "about 1 account,")
          .doesNotContain("dropped");

      server.viewStatus = ids -> null;
      collecting.recheck(server);
      assertThat(collecting.dryRun()).doesNotContain("Warning");
    }
  }

  @Test
  void manyBadItemsDoNotStarveTheGood() throws Exception {
    IntStream.range(0, 300).forEach(k -> script.reposts(3, BlueskyScript.uri("ann", "poison" + k)));
    script.post("ann");
    int before = script.events.size();
    oldPosts(27, 3);
    try (FakeBluesky server = script.serve()) {
      server.viewStatus = CollectLossesTest::failOnPoison;
      server.viewHangs = true;
      server.tip = before;
      collecting.until(() -> collecting.hasSaved(script.events.get(before - 1)), server);
      // The next run finds all the bad ones waiting, and the good ones come behind them.
      server.requests.clear();
      server.tip = Integer.MAX_VALUE;
      collecting.until(
          () -> {
            server.viewHangs &= !collecting.hasSaved(script.last());
            return collecting.saved("posts") == 28;
          },
          server);
      assertThat(server.requests.stream().takeWhile(request -> !request.contains("old26")))
          .as("calls before the last good one; singling out the bad takes 600")
          .hasSizeLessThan(60);
    }
  }

  @Test
  void anOutageSetsNothingAside() throws Exception {
    oldPosts(1, 3);
    AtomicInteger calls = new AtomicInteger();
    try (FakeBluesky server = script.serve()) {
      server.viewStatus = ids -> calls.incrementAndGet() <= 5 ? Integer.valueOf(500) : null;
      assertThat(collecting.until(() -> collecting.saved("profiles") >= 4, server))
          .contains("answered 500. Asking again", "holds 1 post, 3 reposts")
          .doesNotContain("refused");
    }
  }

  @Test
  void aReplayWaitsForTheLookUps() throws Exception {
    collecting.within(PATIENCE, LITTLE_ROOM, 1000, 1000);
    oldPosts(27, 10);
    strays(200);
    try (FakeBluesky server = script.serve()) {
      server.viewHangs = true;
      collecting.until(() -> collecting.said().contains("is held back"), server);
      assertThat(collecting.said()).contains("has yet to look up", "reaches only to");
      String said =
          collecting.until(
              () -> {
                server.viewHangs &= !collecting.said().contains("is held back");
                return collecting.hasSaved(script.last()) && collecting.saved("reposts") == 270;
              },
              server);
      assertThat(said).contains("holds 27 posts, 270 reposts").doesNotContain("gave no answer");
      assertThat(collecting.commits()).hasSize(270).doesNotHaveDuplicates();
    }
  }

  @Test
  void aFewRepostsOutwaitAnOutageWithTheirDeletions() throws Exception {
    collecting.within(PATIENCE, LITTLE_ROOM, 1000, 1000);
    String post = script.oldPost("ann", "old", "#bridge");
    String undone = script.repost("bob", post);
    script.reposts(3, post);
    strays(60);
    script.undo(undone);
    strays(300);
    try (FakeBluesky server = script.serve()) {
      server.viewHangs = true;
      assertThat(collecting.until(() -> collecting.hasSaved(script.last()), server))
          .doesNotContain("held back");
      server.viewHangs = false;
      collecting.recheck(server);
      assertThat(collecting.commits()).hasSize(5).contains("delete " + undone);
    }
  }

  @Test
  void whatASilentAppViewCostsIsCountedToTheRepost() throws Exception {
    collecting.within(Duration.ofMillis(200), LITTLE_ROOM, 1000, 1000);
    script.post("ann");
    strays(20);
    oldPosts(27, 10);
    // Only deletions wait from here on, so that every repost is pushed out or spared.
    IntStream.range(0, 300)
        .forEach(k -> script.undo("at://did:plc:far/" + AtUris.REPOST + "/" + k));
    try (FakeBluesky server = script.serve()) {
      server.viewHangs = true;
      String said =
          collecting.until(
              () -> {
                server.viewHangs &= !collecting.hasSaved(script.last());
                return collecting.saved("reposts")
                        + collecting.saved("unanswered_reposts")
                        + collecting.saved("slow_reposts")
                    >= 290;
              },
              server);
      assertThat(said).contains("the stream goes on without it");
    }
    long lost = 270 - collecting.saved("reposts");
    assertThat(lost).isBetween(200L, 269L);
    assertThat(collecting.saved("unanswered_reposts")).isEqualTo(lost);
    assertThat(collecting.dryRun())
        .contains(
            "dropped " + lost + " reposts of older posts about which the AppView gave no answer",
            "dropped 20 reposts of older posts that spread too slowly");
  }

  @Test
  void profilesThatFindNoRoomAreAskedForLater() throws Exception {
    collecting.within(PATIENCE, Limits.USUAL.waitingBytes(), 10, 1000);
    script.reposts(99, script.post("ann"));
    try (FakeBluesky server = script.serve()) {
      server.viewHangs = true;
      collecting.until(() -> collecting.hasSaved(script.last()), server);
      assertThat(collecting.dryRun()).contains("has yet to look up 100 accounts");
      server.viewHangs = false;
      collecting.until(() -> collecting.saved("profiles") >= 100, server);
      assertThat(collecting.dryRun()).doesNotContain("Warning");
    }
  }

  @Test
  void forgottenRecordsAndUnreadableFramesAreCounted() throws Exception {
    collecting.within(PATIENCE, Limits.USUAL.waitingBytes(), 1000, 10);
    IntStream.range(0, 35).forEach(k -> script.post("ann"));
    try (FakeBluesky server = script.serve()) {
      server.garbled.add(7);
      collecting.until(() -> collecting.hasSaved(script.last()), server);
    }
    assertThat(collecting.dryRun())
        .contains("for 20 records of early posts", "could not read 1 message");
  }
}
