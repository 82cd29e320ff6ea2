package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.study.Study;

/** Real processes that are killed or run out of room. */
@Order(1)
class CrashIT {
  /** The second file is large enough for the store to be built again, unless this is set. */
  private static final Map<String, String> MERGING =
      Map.of("RIPPLEGRAPH_JAVA_OPTS", "-Dripplegraph.rebuildFrom=1000000");

  @TempDir static Path folder;
  private static Path first;
  private static Path second;
  private static List<String> afterBoth;

  @BeforeAll
  static void whatAnUndisturbedImportGives() throws IOException {
    List<String> lines = Stores.debate(folder.resolve("debate"), 24_000);
    first = Stores.write(folder, "first.jsonl", String.join("\n", lines.subList(0, 2000)));
    second =
        Stores.write(folder, "second.jsonl", String.join("\n", lines.subList(2000, lines.size())));
    Cli.ok("import", first, second, "--store", folder.resolve("whole"));
    afterBoth = Stores.dump(folder.resolve("whole"));
    Cli.ok("import", first, "--store", folder.resolve("first"));
  }

  private static long size(Path path) {
    return Files.exists(path) ? org.apache.commons.io.FileUtils.sizeOf(path.toFile()) : 0;
  }

  /**
   * A limit on the size of files makes writes fail as a full disk does, and needs no privileges.
   */
  private static Cli withRoomFor(int blocks, Object... command) throws Exception {
    return Child.run(
        folder,
        MERGING,
        "sh",
        "-c",
        "ulimit -f " + blocks + "; exec \"$@\"",
        "sh",
        Child.LAUNCHER,
        Cli.words(command));
  }

  @Test
  void aFirstImportThatDiesShowsNoDataAndCanBeRepeated() throws Exception {
    Path store = folder.resolve("killed-first");
    withRoomFor(1000, "import", first, second, "--store", store).failed(1, "disk is full");
    assertThat(store).doesNotExist();
    try (Child child =
        Child.start(folder, Map.of(), Child.LAUNCHER, "import", first, second, "--store", store)) {
      child.await(() -> Files.exists(store.resolve("building/data/databases/system")));
    }
    Cli.run("query", "RETURN 1", "--store", store).failed(1, "has not finished");
    Cli.ok("import", first, second, "--store", store);
    assertThat(Stores.dump(store)).isEqualTo(afterBoth);
  }

  @Test
  void aLaterImportThatDiesKeepsEarlierDataSaysSoAndCanBeRepeated() throws Exception {
    Path store = copyOfFirst("killed-later");
    Path log = store.resolve("neo4j/data/transactions/neo4j");

    String collected =
        "MATCH (t:Tweet {observed: true})<-[:POSTED]-(u) RETURN t.id + u.id + coalesce(t.text, '')";
    List<Object> earlier = Stores.with(store, graph -> Stores.column(graph, collected));
    Callable<List<String>> check =
        () -> {
          try (Study study = Stores.open(store)) {
            assertThat(new HashSet<>(Stores.column(study.graph(), collected)).containsAll(earlier))
                .isTrue();
            return study.caveats();
          }
        };
    withRoomFor(8000, "import", second, "--store", store).failed(1, "disk is full");
    assertThat(check.call()).anyMatch(caveat -> caveat.contains("second.jsonl did not finish"));
    // Both kills come well before the end: about 28 MB are left to log at first.
    long logged = size(log);
    try (Child child =
        Child.start(folder, MERGING, Child.LAUNCHER, "import", second, "--store", store)) {
      child.await(() -> size(log) > logged + (6 << 20));
    }
    assertThat(check.call()).anyMatch(caveat -> caveat.contains("stale"));
    // The same through a server, which is killed under the import.
    long before = size(log);
    try (Child server =
        Child.start(
            folder,
            MERGING,
            Child.LAUNCHER,
            "serve",
            "--port",
            0,
            "--bolt-port",
            0,
            "--store",
            store)) {
      server.awaitText("(Dashboard)");
      try (Child client =
          Child.start(folder, Map.of(), Child.LAUNCHER, "import", second, "--store", store)) {
        client.await(() -> size(log) > before + (10 << 20));
        server.close();
        client.finish().failed(1, "stopped before this was done", "run the same command again");
      }
    }
    assertThat(check.call()).anyMatch(caveat -> caveat.contains("stale"));
    Child.run(folder, MERGING, Child.LAUNCHER, "import", second, "--store", store).succeeded();
    assertThat(Stores.dump(store)).isEqualTo(afterBoth);
    assertThat(Cli.ok("jobs", "--format", "json", "--store", store).rows())
        .extracting(job -> job.get("state"))
        .endsWith("interrupted", "interrupted", "done");
  }

  @Test
  void aServerReadsACommandsPipesAndRelativePathsAndAJobStopsWithItsCommand() throws Exception {
    Path store = copyOfFirst("handed-over");
    Path alone = copyOfFirst("not-handed-over");
    Stores.write(folder, "near/bad.csv", "tweet_id,user_id,time\nb1,u,1\nb2,u,never\n");
    String script =
        "printf 'time,magnitude,user_id\\n"
            + "0,5,a\\n"
            + "9,5,b\\n"
            + "' | \"$0\" import - near --store \"$1\" --rejects /dev/stdout | cat";
    try (Served served = Served.of(store, null)) {
      Cli handed = Child.run(folder, Map.of(), "sh", "-c", script, Child.LAUNCHER, store);
      Cli own = Child.run(folder, Map.of(), "sh", "-c", script, Child.LAUNCHER, alone);
      assertThat(handed.err()).contains("Rejected: near/bad.csv, line 3");
      assertThat(handed.out()).contains("file,line,reason", "3 imported");
      assertThat(own.out()).contains("3 imported");
      assertThat(Stores.dump(served.study().graph())).isEqualTo(Stores.dump(alone));
      assertThat(store.resolve("incoming")).isEmptyDirectory();
      // It waits for an answer that never comes.
      try (Child asking =
          Child.start(
              folder, Map.of(), Child.LAUNCHER, "remove", "--user-id", "u", "--store", store)) {
        asking.awaitText("(Remove them)");
        assertThat(served.json("/api/status").object().get("job"))
            .isEqualTo(Map.of("kind", "remove", "step", "Waiting for an answer"));
      }
      Cli.ok("analyze", "--store", store);
      assertThat(Stores.dump(served.study().graph())).isEqualTo(Stores.dump(alone));
    }
    assertThat(Cli.ok("jobs", "--format", "json", "--store", store).rows())
        .extracting(job -> job.get("kind") + " " + job.get("state"))
        .containsExactly("import done", "import done", "remove cancelled", "analyze done");
  }

  @Test
  void aRemovalThatDiesSaysSoAndCanBeRepeated() throws Exception {
    Path store = folder.resolve("killed-removal");
    org.apache.commons.io.FileUtils.copyDirectory(folder.resolve("whole").toFile(), store.toFile());
    Path log = store.resolve("neo4j/data/transactions/neo4j");
    long logged = size(log);
    try (Child child =
        Child.start(
            folder,
            Map.of(),
            Child.LAUNCHER,
            "remove",
            "--tweets-in",
            second,
            "--yes",
            "--store",
            store)) {
      child.await(() -> size(log) > logged + (4 << 20));
    }
    assertThat(store.resolve("neo4j/logs/debug.log")).content().doesNotContain("--tweets-in");
    assertThat(Cli.ok("query", "RETURN 1", "--store", store).err())
        .contains("A removal did not finish");
    assertThat(Cli.ok("remove", "--tweets-in", second, "--yes", "--store", store).err())
        .doesNotContain("by hand");
    // A profile may still be the one that a removed tweet showed.
    Function<Path, List<String>> results =
        path ->
            Stores.dump(path).stream()
                .map(line -> line.replaceAll("\"profileSeenAt\":\"[^\"]*\"", ""))
                .sorted()
                .toList();
    assertThat(results.apply(store)).isEqualTo(results.apply(folder.resolve("first")));
  }

  private static Path copyOfFirst(String name) throws IOException {
    org.apache.commons.io.FileUtils.copyDirectory(
        folder.resolve("first").toFile(), folder.resolve(name).toFile());
    return folder.resolve(name);
  }

  @Test
  void aStoreThatIsBeingBuiltAgainIsWholeWheneverThatDies() throws Exception {
    Path store = copyOfFirst("killed-rebuilding");
    List<String> before = Stores.dump(store);
    try (Child child =
        Child.start(folder, Map.of(), Child.LAUNCHER, "import", second, "--store", store)) {
      child.await(() -> Files.exists(store.resolve("building/logs/debug.log")));
    }
    // As if it had died between the two renames.
    Files.move(store.resolve("neo4j"), store.resolve("replaced"));
    assertThat(Stores.dump(store)).isEqualTo(before);
    assertThat(Cli.ok("import", second, "--store", store).err()).contains("Built the store again");
    // As if it had died after them.
    Stores.write(store, "replaced/data/rest", "");
    assertThat(Stores.dump(store)).isEqualTo(afterBoth);
    assertThat(store.resolve("replaced")).doesNotExist();
  }

  @Test
  void aFullOrReadOnlyMountIsNamed() throws Exception {
    Path mount = Files.createDirectory(folder.resolve("mount"));
    List<String> inOwnMounts = List.of("sh", "-c", "exec unshare -rm sh -ec \"$@\"", "sh");
    org.junit.jupiter.api.Assumptions.assumeTrue(
        Child.run(folder, Map.of(), inOwnMounts, "mount -t tmpfs none mount").code() == 0,
        "needs `unshare -rm`, to mount a tmpfs");
    String script =
        """
        mount -t tmpfs -o size=$(($(du -sk first | cut -f1) + 6000))k none mount
        cp -r first mount/store
        "$0" import "$1" --store mount/store || echo "import: $?"
        mount -o remount,ro mount
        "$0" query 'RETURN 1' --store mount/store || echo "query: $?"
        cp -r mount/store rescued
        """;
    Cli result = Child.run(folder, Map.of(), inOwnMounts, script, Child.LAUNCHER, second);
    result.failed(0, "disk is full", "is read-only", "Copy the folder");
    assertThat(result.out()).contains("import: 1", "query: 1");
    assertThat(mount).isEmptyDirectory();
    Cli.ok("import", second, "--store", folder.resolve("rescued"));
    assertThat(Stores.dump(folder.resolve("rescued"))).isEqualTo(afterBoth);
  }

  @Test
  void tooLittleMemoryGivesAdviceAndNoStore() throws Exception {
    Path rows =
        Stores.write(
            folder,
            "million.csv",
            IntStream.range(0, 1_000_000)
                .mapToObj(i -> i + "," + i % 977 + "," + i)
                .collect(Collectors.joining("\n", "time,magnitude,user_id\n", "")));
    Child.run(
            folder,
            Map.of("RIPPLEGRAPH_HEAP", "64m"),
            Child.LAUNCHER,
            "import",
            rows,
            "--store",
            "small")
        .failed(1, "Out of memory", "RIPPLEGRAPH_HEAP");
    assertThat(folder.resolve("small")).doesNotExist();
    Cli result =
        Child.run(
                folder,
                Map.of(
                    "RIPPLEGRAPH_HEAP", "512m", "JAVA_OPTS", "-Xlog:class+load:file=classes.log"),
                Child.LAUNCHER,
                "influence",
                rows,
                "--model",
                "casin")
            .succeeded();
    assertThat(result.out().lines().count()).isEqualTo(1_000_001);
    assertThat(
            Double.parseDouble(
                result.out().lines().skip(1).findFirst().orElseThrow().split(",")[5]))
        .isCloseTo(1e6, within(1e-3));
    assertThat(folder.resolve("classes.log"))
        .content()
        .contains("InfluenceCommand")
        .doesNotContain("org.neo4j.kernel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"text\": \"", "tweet_id,user_id,time\n\""})
  void anEndlessRecordIsRefusedUnderASmallHeap(String start) throws Exception {
    Path file = folder.resolve("endless.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(start.getBytes(UTF_8));
      for (int i = 0; i < 200; i++) {
        out.write("x".repeat(1 << 20).getBytes(UTF_8));
      }
    }
    Child.run(folder, Map.of("RIPPLEGRAPH_HEAP", "128m"), Child.LAUNCHER, "influence", file)
        .failed(1, "limit of 16 MiB");
  }
}
