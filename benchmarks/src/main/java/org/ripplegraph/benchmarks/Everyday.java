package org.ripplegraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.ripplegraph.schema.Values;

/** Times an analyst's everyday commands under an earlier release and under this one, in one run. */
public final class Everyday {
  private static final String QUERY =
      "MATCH (u:User) RETURN u.screenName ORDER BY u.influence DESC LIMIT 10";

  private final String launcher;
  private final Path work;
  private final Path store;
  private final Map<String, Double> measured = new HashMap<>();

  private Everyday(String launcher, Path work) throws IOException {
    this.launcher = launcher;
    this.work = work;
    store = Files.createDirectories(work).resolve("store");
  }

  /**
   * Takes the earlier launcher, this one, an empty folder, a small file of tweets, and perhaps the
   * full dataset.
   */
  public static void main(String[] args) throws Exception {
    Path work = Path.of(args[2]);
    Everyday before = new Everyday(args[0], work.resolve("before"));
    Everyday now = new Everyday(args[1], work.resolve("now"));
    small(List.of(before, now), args[3]);
    if (args.length < 5) {
      print(before, now);
      return;
    }
    Dataset full = new Dataset(Path.of(args[4]));
    long lines = Values.toCount(full.truth().get("tweets"));
    Path percent = full.lastLines(lines, lines / 100, '9', work.resolve("percent.jsonl.gz"));
    Path hundred = full.lastLines(lines, 100, '8', work.resolve("hundred.jsonl.gz"));
    double zcat =
        Child.run(
                List.of("sh", "-c", "cat \"$0\"/*.gz | zcat >/dev/null", args[4]),
                work.resolve("zcat.log"))
            .seconds();
    for (Everyday release : List.of(before, now)) {
      release.large(full, hundred, percent);
    }
    print(before, now);
    System.out.printf(
        Locale.ROOT,
        "%nzcat takes %.1f s. On a first `serve`, the overview's last card fills after %.0f s, and"
            + " all is prepared after %.0f s.%n",
        zcat,
        now.get("cards"),
        now.get("prepared"));
  }

  private static void print(Everyday before, Everyday now) {
    double first = now.get("first import, s");
    Map<String, Double> targets = new LinkedHashMap<>();
    targets.put("small import, s", before.get("small import, s") / 2);
    targets.put("query, s", before.get("query, s") / 2);
    targets.put("query while served, s", before.get("query, s") / 5);
    targets.put("small store, MB", 20.0);
    targets.put("first import, s", 0.8 * before.get("first import, s"));
    targets.put("first import, GB resident", before.get("first import, GB resident"));
    targets.put("adding 100 tweets, s", first / 5);
    targets.put("adding 1%, s", first / 2);
    targets.put("analyze --bot-threshold 0.5, s", first / 5);
    targets.put("serve until the overview shows, s", first / 10);
    targets.put("dashboard, 95th percentile, ms", 300.0);
    targets.put("dashboard, slowest, ms", 2000.0);
    targets.keySet().retainAll(now.measured.keySet());
    System.out.println("| what | before | now | target | |\n|---|---|---|---|---|");
    targets.forEach(
        (what, target) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.2f | %s |%n",
                what,
                before.get(what),
                now.get(what),
                target,
                now.get(what) <= target ? "met" : "**missed**"));
  }

  private double get(String what) {
    return measured.getOrDefault(what, Double.NaN);
  }

  private Child.Cost run(List<String> arguments) throws IOException, InterruptedException {
    Path log = work.resolve("command.log");
    Child.Cost cost =
        Child.run(
            Stream.of(List.of(launcher), arguments, List.of("--store", store.toString()))
                .flatMap(List::stream)
                .toList(),
            log);
    Child.showSteps(
        String.format(
            Locale.ROOT, "%s %s, %.1f s", work.getFileName(), arguments.get(0), cost.seconds()),
        log);
    return cost;
  }

  /**
   * The median of five runs, after one that may build or prepare something. The releases take
   * turns, since a machine's speed drifts.
   */
  private static void timeOften(
      List<Everyday> releases, String what, boolean anew, String... arguments)
      throws IOException, InterruptedException {
    double[][] seconds = new double[releases.size()][6];
    for (int i = 0; i < seconds[0].length; i++) {
      for (int k = 0; k < seconds.length; k++) {
        if (anew) {
          FileUtils.deleteDirectory(releases.get(k).store.toFile());
        }
        seconds[k][i] = releases.get(k).run(List.of(arguments)).seconds();
      }
    }
    for (int k = 0; k < seconds.length; k++) {
      Arrays.sort(seconds[k], 1, 6);
      releases.get(k).measured.put(what, seconds[k][3]);
    }
  }

  private static void small(List<Everyday> releases, String file)
      throws IOException, InterruptedException {
    timeOften(releases, "small import, s", true, "import", file);
    releases.forEach(
        release ->
            release.measured.put(
                "small store, MB", FileUtils.sizeOf(release.store.toFile()) / 1e6));
    timeOften(releases, "query, s", false, "query", QUERY);
    for (Everyday release : releases) {
      try (Server server =
          new Server(release.launcher, release.store, release.work.resolve("serve.log"))) {
        server.awaitPrepared();
        if (Files.exists(release.store.resolve("served"))) {
          timeOften(List.of(release), "query while served, s", false, "query", QUERY);
        }
      }
      FileUtils.deleteDirectory(release.store.toFile());
    }
  }

  private void large(Dataset full, Path hundred, Path percent)
      throws IOException, InterruptedException, ExecutionException {
    Child.Cost first = run(full.arguments());
    measured.put("first import, s", first.seconds());
    measured.put("first import, GB resident", first.gigabytes());
    try (Server server = new Server(launcher, store, work.resolve("serve.log"))) {
      measured.put("serve until the overview shows, s", server.awaitOverview());
      measured.put("cards", server.awaitOverviewsCards());
      measured.put("prepared", server.awaitPrepared());
      List<DashboardLoad.Timing> timings = server.load();
      measured.put(
          "dashboard, 95th percentile, ms", timings.get(timings.size() * 95 / 100).millis());
      measured.put("dashboard, slowest, ms", timings.get(timings.size() - 1).millis());
    }
    measured.put(
        "analyze --bot-threshold 0.5, s",
        run(List.of("analyze", "--bot-threshold", "0.5")).seconds());
    measured.put("adding 100 tweets, s", run(List.of("import", hundred.toString())).seconds());
    measured.put("adding 1%, s", run(List.of("import", percent.toString())).seconds());
    FileUtils.deleteDirectory(store.toFile());
  }
}
