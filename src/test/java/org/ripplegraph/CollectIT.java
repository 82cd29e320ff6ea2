package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The collector as a process that is killed. */
@Order(2)
class CollectIT {
  @TempDir Path folder;

  @Test
  void twentyKillsAndDisconnectionsGiveTheGraphOfAnUnbrokenRun() throws Exception {
    BlueskyTalk talk = new BlueskyTalk(2100, 80, 4);
    Path whole = folder.resolve("whole");
    Path broken = folder.resolve("broken");
    try (FakeBluesky server = talk.serve()) {
      new Collecting(whole).until(() -> CollectTest.isComplete(whole, talk), server);
    }
    Random random = new Random(1);
    try (FakeBluesky one = talk.serve();
        FakeBluesky other = talk.serve()) {
      other.firstSeq = 77;
      for (int round = 1; round <= 21; round++) {
        FakeBluesky server = random.nextInt(4) == 0 ? other : one;
        server.tip = 100 * round + (round == 21 ? 10 : 0);
        server.sent = 100 * round - 100;
        server.drops.add(random.nextInt(90));
        try (Child child =
            Child.start(
                folder,
                Map.of(),
                Child.LAUNCHER,
                "collect",
                broken,
                "--match",
                "#bridge",
                "--since",
                "2h",
                server.flags())) {
          if (round == 21) {
            child.await(() -> CollectTest.isComplete(broken, talk));
            child.process().destroy();
            assertThat(child.finish().out()).contains("The collection holds");
          } else {
            child.await(() -> server.sent >= server.tip);
            Thread.sleep(random.nextInt(1200));
          }
        }
      }
    }
    assertThat(BlueskyTalk.commits(broken)).containsExactlyInAnyOrderElementsOf(talk.wanted);
    Cli.ok("import", whole, "--strict", "--model", "burst", "--store", folder.resolve("a"));
    Cli.ok("import", broken, "--strict", "--model", "burst", "--store", folder.resolve("b"));
    assertThat(Stores.dump(folder.resolve("b")))
        .hasSizeGreaterThan(2000)
        .containsExactlyElementsOf(Stores.dump(folder.resolve("a")));
  }
}
