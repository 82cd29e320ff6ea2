package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.core.tweet.AtUris;

/** Where in the stream a collection begins and goes on, and what is new there. */
class CollectResumeTest {
  private final BlueskyScript script = new BlueskyScript();
  private Collecting collecting;

  @BeforeEach
  void begin(@TempDir Path folder) {
    collecting = Collecting.quickly(folder.resolve("in"));
  }

  private List<String> posts(int count) {
    return IntStream.range(0, count).mapToObj(k -> "create " + script.post("ann")).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatComesFromBeforeATimeCursorIsDropped(boolean v1) throws Exception {
    posts(5);
    script.skip(3000);
    List<String> wanted = posts(5);
    collecting.since = Duration.ofMinutes(30);
    try (FakeBluesky server = script.serve()) {
      server.onlyV1 = v1;
      server.early = 5;
      assertThat(collecting.until(() -> collecting.hasSaved(script.last()), server))
          .doesNotContain("gap");
    }
    assertThat(collecting.commits()).isEqualTo(wanted);
  }

  @Test
  void oldRecordsAfterASyncAreNoNewActivity() throws Exception {
    String post = script.post("ann");
    Map<String, Object> oldText = Map.of("text", "#bridge", "createdAt", BlueskyScript.LONG_AGO);
    script.add("did:plc:bob", "sync", Map.of("rev", "3m"));
    int split = script.events.size();
    script.commit("bob", AtUris.POST, "old", oldText);
    script.commit("bob", AtUris.POST, "3kaaaaaaaaa22", Map.of("text", "#bridge"));
    script.commit(
        "bob",
        AtUris.REPOST,
        "old",
        Map.of("subject", Map.of("uri", post), "createdAt", BlueskyScript.LONG_AGO));
    String missed =
        script.commit(
            "bob",
            AtUris.POST,
            "new",
            Map.of("text", "#bridge", "createdAt", Instant.now().minusSeconds(3500).toString()));
    String wrongClock = script.commit("cy", AtUris.POST, "late", oldText);
    try (FakeBluesky server = script.serve()) {
      server.tip = split;
      collecting.until(() -> collecting.hasSaved(script.events.get(split - 1)), server);
      server.tip = Integer.MAX_VALUE;
      collecting.until(() -> collecting.hasSaved(script.last()), server);
    }
    assertThat(collecting.commits())
        .containsExactly("create " + post, "create " + missed, "create " + wrongClock);
  }

  @Test
  void anotherInstanceIsResumedByTheTimeThatItWitnessed() throws Exception {
    List<String> wanted = posts(10);
    try (FakeBluesky server = script.serve()) {
      server.importedTimes = true;
      server.bootId = "one";
      server.tip = 4;
      server.drops.add(2);
      collecting.until(() -> collecting.commits().size() == 4, server);
      assertThat(collecting.hasSaved(script.events.get(3))).as("by witnessedAt").isTrue();
      assertThat(server.requests)
          .as("the same instance goes on by seq")
          .anyMatch(request -> request.endsWith("cursor=1001"));

      // The other saw the next event before our last, which has the same seq on both.
      server.events.add(3, withTimeOf(server.events.remove(4), script.events.get(2)));
      server.firstSeq--;
      server.bootId = "two";
      server.tip = 10;
      collecting.until(() -> collecting.hasSaved(script.last()), server);
    }
    assertThat(collecting.commits()).containsExactlyInAnyOrderElementsOf(wanted);
  }

  private static Map<String, Object> withTimeOf(
      Map<String, Object> event, Map<String, Object> other) {
    Map<String, Object> moved = new HashMap<>(event);
    moved.put("time_us", other.get("time_us"));
    return moved;
  }
}
