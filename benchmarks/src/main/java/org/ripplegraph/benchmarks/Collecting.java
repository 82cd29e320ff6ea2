package org.ripplegraph.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * How many events a second the collector takes from a server on loopback, on one core and in a 512
 * MB heap.
 */
public final class Collecting {
  private static final int SECONDS = 180;
  private static final int ACCOUNTS = 5_000_000;

  private Collecting() {}

  /** Takes the launcher and an empty folder. */
  public static void main(String[] args) throws Exception {
    Path work = Path.of(args[1]);
    SplittableRandom random = new SplittableRandom(1);
    try (LoopbackStream stream = new LoopbackStream(number -> event(number, random), false)) {
      Path log = work.resolve("collect.log");
      Child.Cost cost =
          Child.run(
              Stream.concat(
                      Stream.of(
                          "env",
                          "RIPPLEGRAPH_HEAP=512m",
                          "taskset",
                          "-c",
                          "0",
                          args[0],
                          "collect",
                          work.resolve("collected").toString(),
                          "--match",
                          "#topic",
                          "ballot",
                          "--for",
                          SECONDS + "s"),
                      stream.flags().stream())
                  .toList(),
              log);
      Files.readAllLines(log).forEach(System.err::println);
      long events =
          Files.readAllLines(log).stream()
              .filter(line -> line.startsWith("Saw "))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
              .sum();
      System.out.printf(
          Locale.ROOT,
          "%,d events a second (target: 10,000), in %.2f GB resident%n",
          events / SECONDS,
          cost.gigabytes());
    }
  }

  /**
   * Half are posts, of which a tenth match. Reposts are of recent posts, or a third of them of
   * posts from before the start.
   */
  private static String event(long number, SplittableRandom random) {
    long subject =
        random.nextInt(3) == 0
            ? -1L - random.nextInt(10_000_000)
            : Math.max(0, number - 1 - random.nextInt(100_000)) & ~1L;
    String record =
        number % 2 == 0
            ? "\"text\":\""
                + "Some words about this and that, und über 日本語 too. ".repeat(1 + random.nextInt(5))
                + (random.nextInt(10) == 0 ? "#Topic" : "#other")
                + "\",\"langs\":[\"en\"]"
            : "\"subject\":{\"cid\":\"bafyreig"
                + "a".repeat(51)
                + "\",\"uri\":\"at://"
                + account(subject)
                + "/app.bsky.feed.post/"
                + subject
                + "\"}";
    return LoopbackStream.commit(
        account(number), number % 2 == 0 ? "post" : "repost", number, record);
  }

  private static String account(long number) {
    return "did:plc:abcdefghijklmnopq" + Math.floorMod(number * 7919, ACCOUNTS);
  }
}
