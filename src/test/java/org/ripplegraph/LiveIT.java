package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.schema.Values;

/** A collector that feeds a served study, as a real process. */
class LiveIT {
  @TempDir Path folder;

  private static long tweets(String address) {
    HttpResponse<String> answer = Served.send(address + "api/queries/summary", null);
    return answer.statusCode() != 200
        ? 0
        : Values.toCount(
            JsonText.toMap(
                    ((List<?>) JsonText.readObject(answer.body().getBytes(UTF_8)).get("rows"))
                        .get(0))
                .get("tweets"));
  }

  @Test
  void afterAKillTheSameCommandGoesOnAndCtrlCEndsItWhole() throws Exception {
    BlueskyScript script = new BlueskyScript();
    for (int k = 0; k < 30; k++) {
      String post = script.post("author" + k);
      script.reposts(9, post);
      script.undo(script.repost("fickle", post));
    }
    Path collected = folder.resolve("collected");
    Path store = folder.resolve("store");
    try (FakeBluesky bluesky = script.serve()) {
      List<String> command =
          Cli.words(
              Child.LAUNCHER,
              "collect",
              collected,
              "--match",
              "#bridge",
              "--since",
              "2h",
              "--store",
              store,
              "--serve",
              "--port",
              0,
              "--bolt-port",
              0,
              bluesky.flags());
      bluesky.tip = 60;
      try (Child first = Child.start(folder, Map.of(), command)) {
        String address = first.awaitText("Dashboard: (\\S+)\n");
        first.await(() -> tweets(address) == 50);
        String revision =
            Served.send(address + "api/status", null)
                .body()
                .replaceFirst(".*\"revision\":\"([^\"]*).*", "$1");
        bluesky.tip = 240;
        // Killed as the next round writes, or just after.
        first.await(
            () ->
                !Served.send(address + "api/status", null)
                    .body()
                    .matches("(?=.*\"job\":null).*" + revision + ".*"));
      }
      bluesky.tip = Integer.MAX_VALUE;
      try (Child second = Child.start(folder, Map.of(), command)) {
        String address = second.awaitText("Dashboard: (\\S+)\n");
        second.await(() -> tweets(address) == 300);
        HttpResponse<String> growing;
        do {
          growing = Served.send(address + "api/queries/growing", null, "Prefer", "respond-async");
        } while (growing.statusCode() == 202);
        assertThat(growing.headers().firstValue("Ripplegraph-As-Of")).isPresent();
        assertThat(growing.body()).contains("did:plc:author");
        second.process().destroy();
        assertThat(second.finish().out()).contains("Store: 300 tweets, 270 retweets");
      }
    }
    Path once = folder.resolve("once");
    Cli.ok("import", collected, "--store", once);
    Cli.ok("remove", "--deleted", collected, "--yes", "--store", once);
    assertThat(WatchTest.content(Stores.dump(store)))
        .isEqualTo(WatchTest.content(Stores.dump(once)));
    assertThat(
            Cli.ok("query", "--name", "summary", "--format", "json", "--store", store)
                .rows()
                .get(0))
        .containsEntry("stale", false)
        .containsEntry("stalePercentiles", false)
        .containsEntry("unfinishedRemoval", false);
  }
}
