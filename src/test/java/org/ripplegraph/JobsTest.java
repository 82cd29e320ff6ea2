package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.console.Listener;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.importing.Input;
import org.ripplegraph.input.Progress;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.store.Migrations;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;
import org.ripplegraph.study.View;

/**
 * Changes to a store take turns, can be cancelled and are recorded, and readers go on meanwhile.
 */
@Order(2)
class JobsTest {
  private static final List<String> IMPORT = List.of("import");

  private static final String WAITING = "Waiting for another command";

  @TempDir static Path folder;
  private static Path small;
  private static Path large;
  private static String someone;
  private static List<String> afterSmall;
  private static List<String> afterAll;

  /** The numbers of tweets that the changes can pass through, in any order. */
  private static Set<Long> wholeSizes;

  private static final ExecutorService THREADS = Executors.newCachedThreadPool();

  @BeforeAll
  static void theChangesOneByOne() throws IOException {
    List<String> lines = Stores.debate(folder.resolve("debate"), 2000);
    Path first = Stores.write(folder, "first.jsonl", String.join("\n", lines.subList(0, 1000)));
    small = Stores.write(folder, "small.jsonl", String.join("\n", lines.subList(1000, 1500)));
    // Enough for the store to be built again.
    large = folder.resolve("large");
    Stores.write(large, "rest.jsonl", String.join("\n", lines.subList(1500, 2000)));
    Stores.write(
        large,
        "lone.csv",
        IntStream.range(0, 21_000)
            .mapToObj(i -> "lone" + i + ",u" + i % 50 + "," + i)
            .collect(Collectors.joining("\n", "tweet_id,user_id,time\n", "")));
    someone = "leaver-7";
    Path theirs =
        Stores.write(
            folder,
            "theirs.csv",
            "tweet_id,user_id,time,retweet_of\nt1,leaver-7,5,\nt2,leaver-7,6,\nt3,stayer,7,t1\n");
    Cli.ok(
        "import",
        first,
        theirs,
        Stores.tablesOf(folder.resolve("debate")),
        "--store",
        folder.resolve("first"));
    Path store = copy("one-by-one");
    Cli.ok("import", small, "--store", store);
    afterSmall = Stores.dump(store);
    Cli.ok("import", large, "--store", store);
    Cli.ok("remove", "--user-id", someone, "--yes", "--store", store);
    afterAll = Stores.dump(store);
    wholeSizes =
        Stream.of(1003L, 1503L, 22_503L, 23_003L)
            .flatMap(size -> Stream.of(size, size - 2))
            .collect(Collectors.toSet());
  }

  private static Path copy(String name) throws IOException {
    FileUtils.copyDirectory(folder.resolve("first").toFile(), folder.resolve(name).toFile());
    return folder.resolve(name);
  }

  private static <T> CompletableFuture<T> start(Callable<T> work) {
    CompletableFuture<T> result = new CompletableFuture<>();
    THREADS.execute(
        () -> {
          try {
            result.complete(work.call());
          } catch (Throwable e) {
            result.completeExceptionally(e);
          }
        });
    return result;
  }

  private static List<String> states(Path store) {
    return Cli.ok("jobs", "--format", "json", "--store", store).rows().stream()
        .map(job -> job.get("kind") + " " + job.get("state"))
        .toList();
  }

  private static Request importOf(Path file) {
    return new ImportRequest(
        new Input(List.of(file), ReadOptions.DEFAULT, false, null),
        List.of(),
        AnalyzeRequest.NO_CHANGE,
        false);
  }

  /** Calls {@code action} when a step of this name begins, or a note begins with it. */
  private static Listener at(String label, Runnable action) {
    return new Listener() {
      @Override
      public void print(String line) {}

      @Override
      public void note(String message) {
        if (message.startsWith(label)) {
          action.run();
        }
      }

      @Override
      public boolean confirm(String question) {
        return false;
      }

      @Override
      public Progress progress() {
        return (step, total, unit) -> {
          note(step);
          return Progress.SILENT.start(step, total, unit);
        };
      }
    };
  }

  @Test
  void twoImportsARemovalAnExportAndEightReadersAtOnce() throws Exception {
    Path store = copy("busy");
    List<String> paths =
        List.of(
            "queries/summary",
            "queries/top-users",
            "queries/top-cascades?limit=3",
            "queries/populations",
            "users?search=demo",
            "cascade?id=1000001",
            "status");
    try (Served served = Served.of(store, null)) {
      List<CompletableFuture<Cli>> commands =
          Stream.of(
                  Cli.words("import", large),
                  Cli.words("import", small),
                  Cli.words("remove", "--user-id", someone, "--yes"))
              .map(words -> start(() -> Cli.ok(words, "--store", store)))
              .toList();
      CompletableFuture<Void> all =
          CompletableFuture.allOf(commands.toArray(CompletableFuture[]::new));
      List<Runnable> readers = new ArrayList<>();
      paths.forEach(path -> readers.add(() -> served.json("/api/" + path)));
      readers.add(() -> Cli.ok("query", "MATCH (t:Tweet) RETURN count(t)", "--store", store));
      readers.add(
          () -> {
            Cli export =
                Cli.ok("export", "tweets", "--out", "-", "--format", "json", "--store", store);
            List<Map<String, Object>> rows = export.rows();
            assertThat(export.err()).doesNotContain("Warning");
            assertThat(rows).allMatch(row -> row.get("influence") != null);
            assertThat(rows.stream().filter(row -> row.get("observed").equals(true)).count())
                .isIn(wholeSizes);
          });
      List<CompletableFuture<Boolean>> reading =
          readers.stream()
              .map(
                  reader ->
                      start(
                          () -> {
                            do {
                              reader.run();
                              Thread.sleep(500);
                            } while (!all.isDone());
                            return true;
                          }))
              .toList();
      all.join();
      reading.forEach(CompletableFuture::join);
      assertThat(commands.get(0).join().err()).contains("Built the store again");
      assertThat(commands.stream().filter(each -> each.join().err().contains(WAITING))).hasSize(2);
      assertThat(Stores.dump(served.study().graph())).isEqualTo(afterAll);
      assertThat(served.list("/api/queries/summary", "rows").get(0)).containsEntry("stale", false);
      assertThat(served.json("/api/status").object()).containsEntry("job", null);
      // A purge needs no pause in serving either, and leaves the name nowhere.
      Cli.ok("remove", "--purge", "--store", store);
      assertThat(Stores.dump(served.study().graph())).isEqualTo(afterAll);
    }
    assertThat(states(store)).hasSize(5).allMatch(job -> job.endsWith(" done"));
    assertThat(FileUtils.listFiles(store.toFile(), null, true))
        .noneMatch(
            file ->
                Uncheck.apply(FileUtils::readFileToString, file, "ISO-8859-1").contains(someone));
  }

  @Test
  void aCancelledJobLeavesTheStoreWholeAndTheSameRequestFinishesIt() throws Exception {
    Path store = copy("cancelled");
    try (Served served = Served.of(store, null)) {
      Study study = served.study();
      List<String> before = Stores.dump(study.graph());
      BiConsumer<Path, String> cancel =
          (file, step) -> {
            CompletableFuture<Job> job = new CompletableFuture<>();
            assertThatThrownBy(
                    () ->
                        study.run(
                            importOf(file),
                            IMPORT,
                            at(step, () -> job.join().cancel()),
                            job::complete))
                .hasMessageStartingWith("Cancelled.");
          };
      for (String step : List.of("Reading", "Writing the store", "Indexing users")) {
        cancel.accept(large, step);
        assertThat(Stores.dump(study.graph())).as(step).isEqualTo(before);
        assertThat(store.resolve("building")).doesNotExist();
      }
      cancel.accept(small, "Adding tweets");
      assertThat(study.caveats()).anyMatch(caveat -> caveat.contains("small.jsonl did not finish"));
      cancel.accept(small, "Computing polarization");
      assertThat(study.caveats()).anyMatch(caveat -> caveat.contains("stale"));
      Cli.ok("import", small, "--store", store);
      assertThat(Stores.dump(study.graph())).isEqualTo(afterSmall);
    }
    assertThat(states(store))
        .containsSubsequence("import done", "import cancelled", "import done")
        .hasSize(7);
  }

  @Test
  void cancellingEndsAStatementThatWouldNeverEnd() throws Exception {
    record Endless(String kind) implements Request {
      @Override
      public Summary run(Job job) {
        job.graph()
            .read("MATCH (a), (b), (c), (d) WHERE a.id = b.id + c.id + d.id RETURN 0", Map.of());
        return new Summary();
      }
    }

    try (Study study = Stores.open(copy("endless"))) {
      CompletableFuture<Job> job = new CompletableFuture<>();
      CompletableFuture<Summary> result =
          start(
              () ->
                  study.run(new Endless("endless"), List.of("endless"), Cli.QUIET, job::complete));
      while (Stores.column(
              study.graph(),
              "SHOW TRANSACTIONS YIELD currentQuery AS q WHERE q STARTS WITH 'MATCH (a)' RETURN q")
          .isEmpty()) {
        assertThat(result).isNotDone();
      }
      job.join().cancel();
      assertThatThrownBy(() -> result.get(2, TimeUnit.MINUTES)).hasMessageContaining("Cancelled.");
    }
  }

  @Test
  void whileAJobWritesPagesKeepTheirFiguresAndAnExportWaits() throws Exception {
    Path store = copy("midway");
    try (Served served = Served.of(store, null)) {
      String summary = served.json("/api/queries/summary").out();
      CompletableFuture<Void> waiting = new CompletableFuture<>();
      CompletableFuture<List<String>> seen = new CompletableFuture<>();
      Runnable midway =
          () -> {
            assertThat(served.json("/api/queries/summary").out()).isEqualTo(summary);
            assertThat(served.json("/api/status").object().get("job"))
                .isEqualTo(Map.of("kind", "import", "step", "Computing influence"));
            assertThat(Cli.ok("query", "RETURN 1", "--store", store).err())
                .contains("A job (import) is under way");
            start(
                () -> {
                  Address.of(store)
                      .readSteadily(
                          at(WAITING, () -> waiting.complete(null)),
                          view -> seen.complete(Stores.dump(view.graph())));
                  return waiting.completeExceptionally(new AssertionError("it did not wait"));
                });
            waiting.join();
          };
      served.study().run(importOf(small), IMPORT, at("Computing influence", midway), job -> {});
      assertThat(seen.get(5, TimeUnit.MINUTES)).isEqualTo(afterSmall);
      assertThat(served.json("/api/queries/summary").out()).isNotEqualTo(summary);
    }
  }

  @Test
  void someonesOwnCypherIsNeitherLostInABuildNorMixedIntoAnExport() throws Exception {
    try (Served served = Served.of(copy("annotated"), null)) {
      Graph graph = served.study().graph();
      Runnable annotate =
          () ->
              graph.write(
                  "MATCH (t:Tweet {id: 't3'}) SET t.note = coalesce(t.note, 0) + 1", Map.of());
      Summary summary =
          served.study().run(importOf(large), IMPORT, at("Indexing users", annotate), job -> {});
      assertThat(summary.number("imported")).isEqualTo(21_500);
      assertThat(
              Stores.column(
                  graph, "MATCH (t:Tweet {observed: true}) RETURN [count(t), sum(t.note)]"))
          .containsExactly(List.of(22_503L, 1L));
      AtomicInteger tries = new AtomicInteger();
      new View(graph, served.study().figures(), "")
          .atOneRevision(
              folder.resolve("out.csv"),
              Cli.QUIET,
              () -> {
                if (tries.incrementAndGet() == 1) {
                  annotate.run();
                }
              });
      assertThat(tries).hasValue(2);
    }
  }

  @Test
  void aSecondCommandWaitsForOneThatHasTheFolder() throws Exception {
    Path store = copy("held");
    CompletableFuture<Void> waiting = new CompletableFuture<>();
    CompletableFuture<Summary> second;
    try (Study study = Stores.open(store)) {
      second =
          start(
              () ->
                  Address.of(store)
                      .run(importOf(small), IMPORT, at(WAITING, () -> waiting.complete(null))));
      CompletableFuture.anyOf(waiting, second).join();
      assertThat(Stores.dump(study.graph())).isNotEqualTo(afterSmall);
    }
    second.join();
    assertThat(Stores.dump(store)).isEqualTo(afterSmall);
  }

  @Test
  void aServerGivesFailuresAsTheCommandWouldAndListensOnlyWithThePassword() throws Exception {
    Path store = copy("failing");
    Path bad = Stores.write(folder, "bad.csv", "tweet_id,user_id,time\nb,u,secret words\n");
    try (Served served = Served.of(store, null)) {
      Cli.run("import", bad, "--strict", "--store", store)
          .failed(1, "bad.csv, line 2", "'secret words'");
      Cli.run("analyze", "--sides", "a,b", "--store", store).failed(2, "The lexicon's sides are");
      Cli.run("serve", "--store", store).failed(1, "in use");
      Files.writeString(served.study().folder().passwordFile(), "0".repeat(36) + "\n");
      Cli.run("analyze", "--store", store).failed(1, "password");
    }
    assertThat(states(store)).containsExactly("import done", "import failed", "analyze failed");
    assertThat(Cli.ok("jobs", "--format", "json", "--store", store).out())
        .contains("bad.csv, line 2", "\"strict\":true")
        .doesNotContain("secret");
  }

  @Test
  void aMigrationThatIsCutShortRunsAgain() throws IOException {
    assertThat(Migrations.ALL.steps()).hasSize((int) Schema.FORMAT_VERSION - 1);
    List<String> calls = new ArrayList<>();
    Migrations migrations =
        new Migrations(
            List.of(
                graph -> calls.add("done long ago"),
                graph -> calls.add("first"),
                graph -> {
                  calls.add("second");
                  if (!calls.contains("again")) {
                    throw new IllegalStateException();
                  }
                }));
    try (Study study = Stores.open(copy("migrated"))) {
      assertThat(Migrations.ALL.areDue(study.graph(), "it")).isFalse();
      assertThat(migrations.areDue(study.graph(), "it")).isTrue();
      assertThatThrownBy(
              () -> migrations.apply(study.graph(), version -> calls.add("to " + version)))
          .isInstanceOf(IllegalStateException.class);
      calls.add("again");
      migrations.apply(study.graph(), version -> calls.add("to " + version));
      assertThat(calls)
          .containsExactly("to 3", "first", "to 4", "second", "again", "to 4", "second");
      assertThat(StoreNode.read(study.graph()).formatVersion()).isEqualTo(4);
    }
  }
}
