package org.ripplegraph.benchmarks;

import io.javalin.Javalin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.ripplegraph.core.Threads;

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
    Javalin server =
        Javalin.create(
                config -> {
                  config.startup.showJavalinBanner = false;
                  config.routes.get(
                      "/xrpc/<method>",
                      request -> request.result("{\"posts\": [], \"profiles\": []}"));
                  config.routes.ws(
                      "/subscribe",
                      socket ->
                          socket.onConnect(
                              client ->
                                  Threads.named("stream")
                                      .execute(
                                          () -> {
                                            SplittableRandom random = new SplittableRandom(1);
                                            try {
                                              for (long number = 1;
                                                  client.session.isOpen();
                                                  number++) {
                                                // Waiting for each thousandth keeps the server from
                                                // running ahead until its memory is full.
                                                org.eclipse.jetty.websocket.api.Callback.Completable
                                                    sent =
                                                        new org.eclipse.jetty.websocket.api.Callback
                                                            .Completable();
                                                client.session.sendText(
                                                    event(number, random), sent);
                                                if (number % 1000 == 0) {
                                                  sent.join();
                                                }
                                              }
                                            } catch (Exception closed) {
                                              client.session.close();
                                            }
                                          })));
                })
            .start("127.0.0.1", 0);
    try {
      String address = "://127.0.0.1:" + server.port();
      Path log = work.resolve("collect.log");
      Child.Cost cost =
          Child.run(
              List.of(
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
                  SECONDS + "s",
                  "--jetstream",
                  "ws" + address + "/subscribe",
                  "--appview",
                  "http" + address),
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
    } finally {
      server.stop();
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
    Instant now = Instant.now();
    return "{\"did\":\""
        + account(number)
        + "\",\"time_us\":"
        + now.toEpochMilli()
        + "000,\"kind\":\"commit\",\"commit\":{\"rev\":\""
        + number
        + "\",\"operation\":\"create\",\"collection\":\"app.bsky.feed."
        + (number % 2 == 0 ? "post" : "repost")
        + "\",\"rkey\":\""
        + number
        + "\",\"record\":{\"createdAt\":\""
        + now
        + "\","
        + record
        + "},\"cid\":\"bafyreig"
        + "b".repeat(40)
        + number
        + "\"}}";
  }

  private static String account(long number) {
    return "did:plc:abcdefghijklmnopq" + Math.floorMod(number * 7919, ACCOUNTS);
  }
}
