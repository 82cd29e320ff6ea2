package org.ripplegraph.benchmarks;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.schema.Values;

/** Feeds a served study 200 events a second, and times how long each takes to reach a page. */
public final class Live {
  private static final int PER_SECOND = 200;
  private static final int ACCOUNTS = 100_000;
  private static final int REPORTS = 5;
  private static final String POST = "post";
  private static final String REPOST = "repost";

  private record Made(String account, String kind, long key, @Nullable Made original) {
    String uri() {
      return "at://" + account + "/app.bsky.feed." + kind + "/" + key;
    }
  }

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Made> made = new ArrayList<>();

  /**
   * When each post with a link was sent. The overview counts links, and so shows which have come.
   */
  private final List<Long> probes = new CopyOnWriteArrayList<>();

  private long start;
  private CompletableFuture<Long> nowDue = CompletableFuture.completedFuture(System.nanoTime());

  private Live() {}

  /** Takes the launcher, an empty folder, the minutes to run, and the model. */
  public static void main(String[] args) throws Exception {
    Path work = Path.of(args[1]);
    Live live = new Live();
    try (LoopbackStream stream = new LoopbackStream(live::event, true);
        Server server =
            new Server(
                Stream.concat(
                        Stream.of(
                            args[0],
                            "collect",
                            work.resolve("collected").toString(),
                            "--match",
                            "#topic",
                            "--model",
                            args[3],
                            "--store",
                            work.resolve("store").toString(),
                            "--serve"),
                        stream.flags().stream())
                    .toList(),
                work.resolve("collect.log"))) {
      System.err.println(server.address);
      live.watch(server, Duration.ofMinutes(Long.parseLong(args[2])).dividedBy(REPORTS));
    }
    Files.readAllLines(work.resolve("collect.log")).stream()
        .filter(line -> line.matches("(Warning|ripplegraph|Store|The collection).*"))
        .forEach(System.err::println);
  }

  /**
   * A repost follows an earlier post or repost, mostly a recent one, so that some cascades grow
   * large.
   */
  private synchronized String event(long number) {
    start = number == 1 ? System.nanoTime() : start;
    LockSupport.parkNanos(start + number * Times.SECOND / PER_SECOND - System.nanoTime());
    String account =
        "did:plc:abcdefghijklmnopq" + (int) (ACCOUNTS * Math.pow(random.nextDouble(), 2));
    int kind = random.nextInt(100);
    boolean probe = number % PER_SECOND == 1;
    if (probe || kind < 8) {
      made.add(new Made(account, POST, number, null));
      if (probe) {
        probes.add(System.nanoTime());
      }
      return LoopbackStream.commit(
          account,
          POST,
          number,
          "\"text\":\"Post "
              + number
              + " on the #topic"
              + (probe ? " https://example.org/" + number : "")
              + "\"");
    }
    Made seen = made.get((int) (made.size() * (1 - Math.pow(random.nextDouble(0.01, 1), 1.5))));
    if (kind < 10 && seen.original != null) {
      return LoopbackStream.commit(seen.account, REPOST, seen.key, null);
    }
    Made original = requireNonNullElse(seen.original, seen);
    if (kind >= 85) {
      return LoopbackStream.commit(account, POST, number, answer(original, kind >= 95));
    }
    made.add(new Made(account, REPOST, number, original));
    return LoopbackStream.commit(
        account,
        REPOST,
        number,
        "\"subject\":{\"uri\":\""
            + original.uri()
            + "\"}"
            + (seen.original == null ? "" : ",\"via\":{\"uri\":\"" + seen.uri() + "\"}"));
  }

  /** A reply or a quote, which also mentions the post's author. */
  private static String answer(Made post, boolean quote) {
    Map<String, String> named = Map.of("uri", post.uri());
    Map<String, Object> record = new HashMap<>();
    record.put("text", "@author on the #topic");
    record.put(
        "facets",
        List.of(
            Map.of(
                "index",
                Map.of("byteStart", 0, "byteEnd", 7),
                "features",
                List.of(Map.of("$type", "app.bsky.richtext.facet#mention", "did", post.account)))));
    record.put(
        quote ? "embed" : "reply",
        quote
            ? Map.of("$type", "app.bsky.embed.record", "record", named)
            : Map.of("root", named, "parent", named));
    String json = JsonText.of(record);
    return json.substring(1, json.length() - 1);
  }

  /** As the page does: beside its other requests, and for a quarter of the time at most. */
  private void askForNow(Server server) {
    long asked = System.nanoTime();
    if (nowDue.isDone() && asked - nowDue.join() >= 0) {
      nowDue =
          CompletableFuture.supplyAsync(
              () -> {
                server.figure("growing");
                return asked + 4 * (System.nanoTime() - asked);
              });
    }
  }

  /** Asks as often as the overview does. */
  private void watch(Server server, Duration each) throws IOException, InterruptedException {
    System.out.println(
        "| seconds | tweets | largest cascade | delay, median | longest | heap in use | resident"
            + " |\n"
            + "|---|---|---|---|---|---|---|");
    int shown = 0;
    for (int report = 1; report <= REPORTS; report++) {
      DescriptiveStatistics delays = new DescriptiveStatistics();
      Map<String, Object> summary = Map.of();
      for (long end = System.nanoTime() + each.toNanos();
          System.nanoTime() - end < 0;
          Thread.sleep(500)) {
        if (server.get("status").join().body().contains("\"asOf\":\"")) {
          summary = JsonText.toMap(((List<?>) server.figure("summary")).get(0));
          for (; shown < Values.toCount(summary.get("links")); shown++) {
            delays.addValue((System.nanoTime() - probes.get(shown)) / 1e9);
          }
          askForNow(server);
        }
      }
      System.out.printf(
          Locale.ROOT,
          "| %d | %,d | %,d | %.1f s | %.1f s | %d MB | %.1f GB |%n",
          each.toSeconds() * report,
          Values.toCount(summary.get("tweets")),
          Values.toCount(summary.get("largestCascade")),
          delays.getPercentile(50),
          delays.getMax(),
          server.heapInUse() >> 20,
          Child.residentPeak(server.process));
    }
  }
}
