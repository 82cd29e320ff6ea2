package org.ripplegraph.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Reads a table of a million rows with its columns named by flags, and with them inferred. */
public final class Tables {
  private static final int ROWS = 1_000_000;
  private static final int ROUNDS = 5;
  private static final List<String> COLUMNS =
      List.of("tweet_id=a", "user_id=b", "time=c", "magnitude=d", "retweet_of=e", "text=f");

  private Tables() {}

  /** Takes the launcher and an empty folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path work = Path.of(args[1]);
    List<String> inferred =
        List.of(
            args[0],
            "import",
            write(work.resolve("table.csv")).toString(),
            "--dry-run",
            "--strict",
            "--store",
            work.resolve("none").toString());
    List<String> named =
        Stream.concat(inferred.stream(), COLUMNS.stream().map("--column="::concat)).toList();
    double[][] seconds = new double[2][ROUNDS];
    // They take turns at going first, since a machine's speed drifts.
    for (int run = 0; run < 2 * ROUNDS; run++) {
      int which = (run + run / 2) % 2;
      seconds[which][run / 2] =
          Child.run(which == 0 ? named : inferred, work.resolve("log")).seconds();
    }
    Stream.of(seconds).forEach(Arrays::sort);
    double byFlags = seconds[0][ROUNDS / 2];
    double byValues = seconds[1][ROUNDS / 2];
    System.out.printf(
        Locale.ROOT,
        "Named: %.1f s. Inferred: %.1f s, or %.2f times as long.%n",
        byFlags,
        byValues,
        byValues / byFlags);
  }

  /** Two rows in three are retweets of the latest original. */
  private static Path write(Path file) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("a,b,c,d,e,f\n");
      String original = "";
      for (int row = 0; row < ROWS; row++) {
        long millis = 1_714_557_600_000L + 90L * row;
        String id = Long.toString(((millis - 1_288_834_974_657L) << 22) | random.nextInt(1 << 22));
        long author = (long) (200_000 * Math.pow(random.nextDouble(), 3));
        boolean retweet = row % 3 > 0;
        out.write(
            String.join(
                ",",
                id,
                Long.toString(400_000_000 + 7919 * author),
                Instant.ofEpochSecond(millis / 1000).toString(),
                Long.toString(30 + 2_000_000 / (1 + author * 37 % 4000)),
                retweet ? original : "",
                (retweet ? "RT @someone: " : "") + "Point " + row / 3 + " about the #ferry\n"));
        original = retweet ? original : id;
      }
    }
    return file;
  }
}
