package org.ripplegraph.benchmarks;

import static java.util.Objects.requireNonNull;

import io.javalin.Javalin;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.function.LongFunction;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.cypher.JsonText;

/** Jetstream and an AppView on loopback, which shows whatever it is asked for. */
final class LoopbackStream implements AutoCloseable {
  private final Javalin server;

  /** {@code events} gives each by its number, from 1, and may wait until it is due. */
  LoopbackStream(LongFunction<String> events, boolean showsPosts) {
    server =
        Javalin.create(
                config -> {
                  config.startup.showJavalinBanner = false;
                  config.routes.get(
                      "/xrpc/<method>",
                      request ->
                          request.result(
                              JsonText.of(
                                  Map.of(
                                      "posts",
                                      showsPosts
                                          ? request.queryParams("uris").stream()
                                              .map(LoopbackStream::post)
                                              .toList()
                                          : List.of(),
                                      "profiles",
                                      request.queryParams("actors").stream()
                                          .map(LoopbackStream::profile)
                                          .toList()))));
                  config.routes.ws(
                      "/subscribe",
                      socket ->
                          socket.onConnect(
                              client ->
                                  Threads.named("stream")
                                      .execute(() -> send(client.session, events))));
                })
            .start("127.0.0.1", 0);
  }

  private static Map<String, Object> post(String uri) {
    return Map.of(
        "uri",
        uri,
        "author",
        Map.of("did", requireNonNull(AtUris.account(uri))),
        "record",
        Map.of("text", "#topic", "createdAt", Instant.now().toString()));
  }

  private static Map<String, Object> profile(String did) {
    return Map.of(
        "did",
        did,
        "handle",
        "user" + did.replaceAll("\\D", "") + ".test",
        "followersCount",
        100_000 / (1 + Math.floorMod(did.hashCode(), 5000)));
  }

  private static void send(Session session, LongFunction<String> events) {
    try (session) {
      for (long number = 1; session.isOpen(); number++) {
        Callback.Completable sent = new Callback.Completable();
        session.sendText(events.apply(number), sent);
        // This keeps the server from running ahead until its memory is full.
        if (number % 1000 == 0) {
          sent.join();
        }
      }
    } catch (CompletionException closed) {
      // The collector has gone.
    }
  }

  /** Those that lead a collector here. */
  List<String> flags() {
    String address = "://127.0.0.1:" + server.port();
    return List.of("--jetstream", "ws" + address + "/subscribe", "--appview", "http" + address);
  }

  /** A record's creation, or with no record its deletion. */
  static String commit(String account, String kind, long key, @Nullable String record) {
    Instant now = Instant.now();
    return "{\"did\":\""
        + account
        + "\",\"time_us\":"
        + now.toEpochMilli()
        + "000,\"kind\":\"commit\",\"commit\":{\"rev\":\""
        + key
        + "\",\"operation\":\""
        + (record == null ? "delete" : "create")
        + "\",\"collection\":\"app.bsky.feed."
        + kind
        + "\",\"rkey\":\""
        + key
        + "\""
        + (record == null
            ? ""
            : ",\"record\":{\"createdAt\":\""
                + now
                + "\","
                + record
                + "},\"cid\":\"bafyreig"
                + "b".repeat(40)
                + key
                + "\"")
        + "}}";
  }

  @Override
  public void close() {
    server.stop();
  }
}
