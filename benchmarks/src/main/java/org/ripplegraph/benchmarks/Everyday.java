package org.ripplegraph.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.ripplegraph.schema.Values;

/** Times an analyst's everyday commands under an earlier release and under this one, in one run. */
public final class Everyday {
  private static final int RUNS = 11;
  private static final int SERVES = 5;
  private static final int COLD_SERVES = 3;
  private static final String QUERY =
      "MATCH (u:User) RETURN u.screenName ORDER BY u.influence DESC LIMIT 10";

  private final String launcher;
  private final Path work;
  private final Path store;

  /** Each figure is the median of its values. */
  private final Map<String, DescriptiveStatistics> measured = new LinkedHashMap<>();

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
    List<String> last = full.lastLines(lines, lines / 100);
    List<Path> hundreds = new ArrayList<>();
    for (int digit = 1; digit <= 2 * COLD_SERVES + 1; digit++) {
      hundreds.add(
          Dataset.renumbered(
              last.subList(Math.max(0, last.size() - 100), last.size()), digit, work));
    }
    double zcat =
        Child.run(
                List.of("sh", "-c", "cat \"$0\"/*.gz | zcat >/dev/null", args[4]),
                work.resolve("zcat.log"))
            .seconds();
    large(List.of(before, now), full, hundreds, Dataset.renumbered(last, 9, work));
    print(before, now);
    System.out.printf(Locale.ROOT, "%nzcat takes %.1f s.%n", zcat);
  }

  private static void print(Everyday before, Everyday now) {
    System.out.println("| what | before | now | ratio |\n|---|---|---|---|");
    now.measured.forEach(
        (what, values) -> {
          double value = values.getPercentile(50);
          double earlier =
              before.measured.getOrDefault(what, new DescriptiveStatistics()).getPercentile(50);
          System.out.printf(
              Locale.ROOT, "| %s | %.2f | %.2f | %.2f |%n", what, earlier, value, value / earlier);
        });
  }

  private void note(String what, double value) {
    measured.computeIfAbsent(what, first -> new DescriptiveStatistics()).addValue(value);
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
   * The median of some runs, after one that may build or prepare something. The releases take
   * turns, since a machine's speed drifts.
   */
  private static void timeOften(
      List<Everyday> releases, String what, boolean anew, String... arguments)
      throws IOException, InterruptedException {
    for (int i = 0; i <= RUNS; i++) {
      for (Everyday release : releases) {
        if (anew) {
          FileUtils.deleteDirectory(release.store.toFile());
        }
        double seconds = release.run(List.of(arguments)).seconds();
        if (i > 0) {
          release.note(what, seconds);
        }
      }
    }
  }

  private static void small(List<Everyday> releases, String file)
      throws IOException, InterruptedException {
    timeOften(releases, "small import, s", true, "import", file);
    releases.forEach(
        release -> release.note("small store, MB", FileUtils.sizeOf(release.store.toFile()) / 1e6));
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

  /** Here too the releases take turns, step by step. */
  private static void large(
      List<Everyday> releases, Dataset full, List<Path> hundreds, Path percent)
      throws IOException, InterruptedException, ExecutionException {
    for (Everyday release : releases) {
      Child.Cost first = release.run(full.arguments());
      release.note("first import, s", first.seconds());
      release.note("first import, GB resident", first.gigabytes());
    }
    // Each server adds tweets, so the next has every figure to compute again.
    for (int i = 0; i < COLD_SERVES; i++) {
      for (Everyday release : releases) {
        release.serve(i == 0, hundreds.subList(2 * i, 2 * i + 2));
      }
    }
    // The slowest of a thousand requests varies much from run to run.
    for (int i = 0; i < SERVES; i++) {
      for (Everyday release : releases) {
        release.serveAgain();
      }
    }
    Path seeds = releases.get(0).seeds();
    for (List<String> command :
        List.of(
            List.of("the check of findings, s", "query", "--name", "robustness"),
            List.of("coordination, s", "query", "CALL coordination.groups()"),
            List.of("analyze --bot-threshold 0.5, s", "analyze", "--bot-threshold", "0.5"),
            List.of("adding 100 tweets, s", "import", hundreds.get(2 * COLD_SERVES).toString()),
            List.of("adding 1%, s", "import", percent.toString()),
            List.of(
                "sides from seeds, s",
                "analyze",
                "--seeds",
                seeds.toString(),
                "--leaning-from",
                "network"))) {
      for (Everyday release : releases) {
        release.note(command.get(0), release.run(command.subList(1, command.size())).seconds());
      }
    }
  }

  /** The accounts that use the lexicon most. */
  private Path seeds() throws IOException, InterruptedException {
    run(
        List.of(
            "query",
            "--format",
            "csv",
            "MATCH (u:User) WHERE u.engagement > 0 AND u.leaning <> 'neutral' RETURN u.id AS"
                + " user_id, u.leaning AS side ORDER BY u.engagement DESC, u.id LIMIT 40"));
    return Files.write(
        work.resolve("seeds.csv"),
        Files.readAllLines(work.resolve("command.log")).stream()
            .filter(line -> line.matches("\\w+,\\w+"))
            .toList());
  }

  /**
   * From the start of a command until a page has its result, which may be before the command ends.
   */
  private void timeUntilShown(Server server, String what, String figure, String... command)
      throws IOException, InterruptedException {
    Object before = server.figure(figure);
    long start = System.nanoTime();
    Process process =
        Child.start(
            Stream.of(List.of(launcher), List.of(command), List.of("--store", store.toString()))
                .flatMap(List::stream)
                .toList(),
            work.resolve("command.log"));
    // An earlier release shows a job's every step, and would compute the figure for each.
    while (process.isAlive() && !server.get("status").join().body().contains("\"shown\"")) {
      Thread.sleep(50);
    }
    server.figure("summary");
    if (server.figure(figure).equals(before)) {
      throw new IOException("The page does not show " + what);
    }
    note(what, (System.nanoTime() - start) / 1e9);
    process.waitFor();
  }

  private void timePages(Server server, String what)
      throws InterruptedException, ExecutionException {
    List<DashboardLoad.Timing> timings = server.load();
    note(what + ", 95th percentile, ms", timings.get(timings.size() * 95 / 100).millis());
    note(what + ", slowest, ms", timings.get(timings.size() - 1).millis());
  }

  /** Only a study's first server builds the index of words beside its pages. */
  private void serveAgain() throws IOException, InterruptedException, ExecutionException {
    try (Server server = new Server(launcher, store, work.resolve("serve.log"))) {
      server.awaitPrepared();
      timePages(server, "dashboard at a later serve");
    }
  }

  private void serve(boolean first, List<Path> hundreds)
      throws IOException, InterruptedException, ExecutionException {
    try (Server server = new Server(launcher, store, work.resolve("serve.log"))) {
      note("serve until the overview shows, s", server.awaitOverview());
      note("until its last card fills, s", server.awaitOverviewsCards());
      note("until all is prepared, s", server.awaitPrepared());
      if (first) {
        timePages(server, "dashboard at the first serve");
      }
      server.awaitIndexes();
      // A server's first change also pays for planning its Cypher.
      for (int k = 0; k < hundreds.size(); k++) {
        String which = k == 0 ? "the first time, s" : "again, s";
        timeUntilShown(
            server,
            "a new threshold, shown on a served page, " + which,
            "populations",
            "analyze",
            "--bot-threshold",
            k == 0 ? "0.7" : "0.6");
        timeUntilShown(
            server,
            "100 more tweets, shown on a served overview, " + which,
            "summary",
            "import",
            hundreds.get(k).toString());
      }
    }
  }
}
