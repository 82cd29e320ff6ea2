package org.ripplegraph.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.cypher.Catalog;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.cypher.Row;
import org.ripplegraph.schema.Values;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;

/** Runs every benchmark once, and prints a Markdown table of targets and what was measured. */
public final class Suite {
  private static final String HEADER = "| what | target | measured | |\n|---|---|---|---|";
  private static final int ROUNDS = 5;

  private final String launcher;
  private final Path work;
  private final Path store;
  private final Dataset full;
  private double importSeconds;
  private Map<String, Object> imported = Map.of();

  private Suite(String launcher, Path work, Path store, Dataset full) {
    this.launcher = launcher;
    this.work = work;
    this.full = full;
    this.store = store;
  }

  /**
   * Takes the launcher, an empty folder to work in, the full dataset, and perhaps one a tenth its
   * size.
   */
  public static void main(String[] args) throws Exception {
    if (args[2].equals("--kernel")) {
      System.out.println(HEADER);
      kernel();
      return;
    }
    Path input = Path.of(args[2]);
    boolean isStore = Files.isDirectory(input.resolve("neo4j"));
    Suite suite =
        new Suite(
            args[0],
            Path.of(args[1]),
            isStore ? input : Path.of(args[1], "store"),
            new Dataset(input));
    suite.warmUp();
    System.out.println(HEADER);
    if (isStore) {
      suite.dashboard();
      return;
    }
    kernel();
    suite.firstImport();
    if (args.length > 3) {
      suite.scaling(new Dataset(Path.of(args[3])));
    }
    suite.baseline();
    suite.largestCascade();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void report(
      String what, String target, boolean met, String measured, Object... values) {
    System.out.println(
        "| "
            + what
            + " | "
            + target
            + " | "
            + String.format(Locale.ROOT, measured, values)
            + " | "
            + (met ? "met" : "**missed**")
            + " |");
  }

  private List<String> command(List<String> arguments, Path into) {
    return Stream.of(List.of(launcher), arguments, List.of("--store", into.toString()))
        .flatMap(List::stream)
        .toList();
  }

  /** The first command after a build makes the class archive, which no timed one should pay for. */
  private void warmUp() throws IOException, InterruptedException {
    Path input = work.resolve("warm-up-input");
    Path log = work.resolve("warm-up.log");
    Child.run(List.of(launcher, "generate", input.toString(), "--tweets", "1000"), log);
    Child.run(command(new Dataset(input).arguments(), work.resolve("warm-up")), log);
  }

  private Study open() throws IOException {
    return Address.of(store).open(null, new Terminal(System.out, System.err, false));
  }

  /** Each kernel's times, sorted. They take turns, since a machine's speed drifts. */
  private static Map<String, double[]> timeKernels() throws RunnerException {
    Options options =
        new OptionsBuilder().include(Kernel.class.getName()).verbosity(VerboseMode.SILENT).build();
    Map<String, double[]> micros = new HashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result : new Runner(options).run()) {
        String name = result.getPrimaryResult().getLabel();
        double[] times = micros.computeIfAbsent(name, absent -> new double[ROUNDS]);
        times[round] = result.getPrimaryResult().getScore();
      }
    }
    micros.values().forEach(Arrays::sort);
    return micros;
  }

  private static void kernel() throws RunnerException {
    Map<String, double[]> micros = timeKernels();
    ToDoubleFunction<String> time = name -> requireNonNull(micros.get(name))[ROUNDS / 2];
    for (String size : List.of("Thousand", "Million")) {
      double linear = time.applyAsDouble("linear" + size);
      double bare = time.applyAsDouble("bare" + size);
      report(
          "kernel, a " + size.toLowerCase(Locale.ROOT) + " tweets",
          "at most 3 times a bare `Math.exp` loop",
          linear <= 3 * bare,
          "%,.1f µs against %,.1f µs: %.2f times",
          linear,
          bare,
          linear / bare);
      double burst = time.applyAsDouble("burst" + size);
      report(
          "`burst`, a " + size.toLowerCase(Locale.ROOT) + " tweets",
          "at most 30 times that loop",
          burst <= 30 * bare,
          "%,.1f µs: %.1f times",
          burst,
          burst / bare);
    }
    for (String counts : List.of("random", "falling")) {
      double tenth = time.applyAsDouble(counts + "ParentsTenth") / 1000;
      double million = time.applyAsDouble(counts + "ParentsMillion") / 1000;
      report(
          "likeliest parents under `burst`, " + counts + " follower counts",
          "at most 15 times from 100,000 tweets to a million",
          million <= 15 * tenth,
          "%,.0f ms against %,.0f ms: %.1f times",
          million,
          tenth,
          million / tenth);
    }
    double faster = time.applyAsDouble("cubicThousand") / time.applyAsDouble("linearThousand");
    report(
        "kernel against the cubic reference, a thousand tweets",
        "at least 1,000 times faster",
        faster >= 1000,
        "%,.0f times",
        faster);
  }

  private void firstImport() throws IOException, InterruptedException {
    Path log = work.resolve("import.log");
    Child.Cost cost = Child.run(command(full.arguments(), store), log);
    importSeconds = cost.seconds();
    imported =
        JsonText.readObject(
            Files.readAllLines(log).stream()
                .filter(line -> line.startsWith("{"))
                .findFirst()
                .orElseThrow()
                .getBytes(UTF_8));
    Child.showSteps("First import", log);
    if (!full.truth().isEmpty()) {
      report(
          "counts",
          "those of truth.json",
          imported.entrySet().containsAll(full.truth().entrySet()),
          "%,d tweets, %,d users, %,d cascades",
          count("tweets"),
          count("users"),
          count("cascades"));
    }
    report(
        "memory of the import",
        "a 4 GB heap, 6 GB resident",
        cost.gigabytes() > 0 && cost.gigabytes() <= 6,
        "%.2f GB resident",
        cost.gigabytes());
  }

  private long count(String key) {
    return Values.toCount(imported.get(key));
  }

  private void scaling(Dataset tenth) throws IOException, InterruptedException {
    double seconds =
        Child.run(command(tenth.arguments(), work.resolve("tenth")), work.resolve("tenth.log"))
            .seconds();
    report(
        "full size against a tenth",
        "at most 12 times",
        importSeconds <= 12 * seconds,
        "%.0f s against %.0f s: %.1f times",
        importSeconds,
        seconds,
        importSeconds / seconds);
  }

  private void baseline() throws IOException, InterruptedException {
    List<String> command;
    try (Study study = open()) {
      command = Baseline.prepare(study.graph(), work.resolve("baseline"));
    }
    double seconds = Child.run(command, work.resolve("baseline.log")).seconds();
    FileUtils.deleteDirectory(work.resolve("baseline").toFile());
    report(
        "import, from gzip to an analysed, indexed store",
        "at most 1.5 times `neo4j-admin` from CSV",
        importSeconds <= 1.5 * seconds,
        "%.0f s against %.0f s: %.2f times",
        importSeconds,
        seconds,
        importSeconds / seconds);
  }

  private void dashboard() throws IOException, InterruptedException, ExecutionException {
    try (Server server = new Server(launcher, store, work.resolve("serve.log"))) {
      double ready = server.awaitPrepared();
      List<DashboardLoad.Timing> timings = server.load();
      double usual = timings.get(timings.size() * 95 / 100).millis();
      DashboardLoad.Timing slowest = timings.get(timings.size() - 1);
      report(
          "dashboard, " + DashboardLoad.CLIENTS + " clients",
          "95% under 300 ms, none over 2 s",
          usual < 300 && slowest.millis() <= 2000,
          "of %d requests, 95%% under %.0f ms; slowest %,.0f ms (`/api/%s`); prepared %.0f s after"
              + " start",
          timings.size(),
          usual,
          slowest.millis(),
          slowest.path().replaceFirst("\\?.*", ""),
          ready);
    }
  }

  private void largestCascade() throws IOException {
    try (Study study = open()) {
      Graph graph = study.graph();
      Row largest = graph.read(Catalog.get("top-cascades"), Map.of("limit", "1")).get(0);
      Map<String, String> id = Map.of("id", largest.text("id"));
      double streaming =
          medianSeconds(() -> {}, () -> graph.read("CALL influence.cascade.stream($id)", id));
      // Its results are removed first, since a call that finds them unchanged writes nothing.
      double writing =
          medianSeconds(
              () ->
                  graph.write(
                      "MATCH (:Tweet {id: $id})<-[:RETWEETS]-(t)-[e:MAY_RETWEET]->() DELETE e"
                          + " REMOVE t.influence",
                      id),
              () -> graph.read("CALL influence.cascade($id)", id));
      String size = String.format(Locale.ROOT, "%,d tweets, warm", largest.whole("size", 0));
      report(
          "`influence.cascade.stream`, " + size, "under 1 s", streaming < 1, "%.2f s", streaming);
      report(
          "`influence.cascade`, " + size + ", writing every edge",
          "under 5 s",
          writing < 5,
          "%.2f s",
          writing);
    }
  }

  /** Of five runs, after two to warm up. */
  private static double medianSeconds(Runnable before, Runnable timed) {
    double[] seconds = new double[7];
    for (int run = 0; run < seconds.length; run++) {
      before.run();
      long start = System.nanoTime();
      timed.run();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds, 2, 7);
    return seconds[4];
  }
}
