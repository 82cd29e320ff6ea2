package org.ripplegraph.collect;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.input.source.CollectedFiles;

/**
 * Asks for posts and profiles, in batches and on a thread of its own, so that the stream never
 * waits.
 */
final class AppView implements AutoCloseable {
  static final String AGENT = "Ripplegraph (research collector)";

  private static final int BATCH = 25;
  private static final int MOST_WAITING = 200_000;
  private static final Duration BETWEEN_CALLS = Duration.ofMillis(200);

  /** A batch that is not full waits this long for more. */
  private static final Duration LINGER = Duration.ofSeconds(1);

  /** One kind of question, and the ids that wait for it, each with a day of the stream. */
  static final class Questions {
    private final String method;
    private final String list;
    private final Map<String, Long> waiting = new LinkedHashMap<>();
    private long lastAsked = System.nanoTime();

    /** After a batch was refused for one bad id, so many are asked for singly. */
    private int singly;

    private Questions(String method, String list) {
      this.method = method;
      this.list = list;
    }

    /** Returns false if too many wait. */
    synchronized boolean add(String id, long day) {
      if (waiting.size() < MOST_WAITING) {
        waiting.merge(id, day, Math::max);
      }
      return waiting.containsKey(id);
    }

    synchronized void answered(String id, long day) {
      waiting.computeIfPresent(id, (same, wanted) -> wanted > day ? wanted : null);
    }

    synchronized int size() {
      return waiting.size();
    }

    private synchronized Map<String, Long> batch() {
      boolean due =
          singly > 0 || waiting.size() >= BATCH || System.nanoTime() - lastAsked > LINGER.toNanos();
      return waiting.entrySet().stream()
          .limit(!due ? 0 : singly > 0 ? 1 : BATCH)
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
  }

  final Questions posts = new Questions("app.bsky.feed.getPosts?uris=", "posts");
  final Questions profiles = new Questions("app.bsky.actor.getProfiles?actors=", "profiles");
  final Queue<Event> answers = new ConcurrentLinkedQueue<>();

  private final HttpClient client;
  private final URI server;
  private final Consumer<String> note;
  private final Thread worker = new Thread(this::work, "appview");
  private int failures;

  AppView(HttpClient client, URI server, Consumer<String> note) {
    this.client = client;
    this.server = server;
    this.note = note;
  }

  void start() {
    worker.setDaemon(true);
    worker.start();
  }

  int waiting() {
    return posts.size() + profiles.size() + answers.size();
  }

  /** The DID of a handle. Must come before {@link #start}. */
  String resolve(String handle) throws InterruptedException {
    if (handle.startsWith("did:")) {
      return handle;
    }
    HttpResponse<String> response = null;
    while (response == null && failures < 5) {
      response = get(profiles, List.of(handle));
    }
    if (response == null) {
      throw new Problem(
          "Cannot look up --author "
              + handle
              + " at "
              + server
              + ". Try again, or give the account's DID.");
    }
    String did = Event.tree(response.body()).path(profiles.list).path(0).path("did").asText("");
    if (did.isEmpty()) {
      throw new Problem(
          "Bluesky has no account " + handle + ". Give the whole handle, as in name.bsky.social.");
    }
    return did;
  }

  private void work() {
    try {
      while (true) {
        ask(posts);
        ask(profiles);
        Thread.sleep(20);
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private void ask(Questions questions) throws InterruptedException {
    Map<String, Long> batch = questions.batch();
    HttpResponse<String> response = batch.isEmpty() ? null : get(questions, batch.keySet());
    if (response == null) {
      return;
    }
    questions.lastAsked = System.nanoTime();
    if (response.statusCode() == 400 && batch.size() > 1) {
      questions.singly = batch.size();
      return;
    }
    // What the AppView may not show, it leaves out.
    for (JsonNode found : Event.tree(response.body()).path(questions.list)) {
      Long day = batch.get(found.path(questions == posts ? "uri" : "did").asText());
      if (day != null && found instanceof ObjectNode object) {
        answers.add(
            Event.of(
                (questions == posts ? object : object.put(CollectedFiles.DAY, day)).toString()));
      }
    }
    batch.forEach(questions::answered);
    questions.singly = Math.max(0, questions.singly - 1);
  }

  /** An answer, or a 400. After anything else it waits, and returns null. */
  private @Nullable HttpResponse<String> get(Questions questions, Collection<String> ids)
      throws InterruptedException {
    String again = "&" + questions.method.substring(questions.method.indexOf('?') + 1);
    URI address =
        URI.create(
            server.toString().replaceFirst("(/xrpc)?/*$", "")
                + "/xrpc/"
                + questions.method
                + ids.stream()
                    .map(id -> URLEncoder.encode(id, UTF_8))
                    .collect(Collectors.joining(again)));
    HttpResponse<String> response = null;
    String trouble;
    try {
      // The request's own time limit would not cover the body.
      CompletableFuture<HttpResponse<String>> call =
          client.sendAsync(
              HttpRequest.newBuilder(address).header("User-Agent", AGENT).build(),
              HttpResponse.BodyHandlers.ofString());
      try {
        response = call.get(30, TimeUnit.SECONDS);
      } finally {
        call.cancel(true);
      }
      if (response.statusCode() == 400
          || (response.statusCode() == 200
              && Event.tree(response.body()).path(questions.list).isArray())) {
        failures = 0;
        Thread.sleep(Math.max(BETWEEN_CALLS.toMillis(), Backoff.asked(response).toMillis()));
        return response;
      }
      trouble =
          response.statusCode() == 200 ? "is not an AppView" : "answered " + response.statusCode();
    } catch (ExecutionException | TimeoutException e) {
      trouble = "cannot be reached";
    }
    Duration wait = Backoff.after(++failures + 1, response);
    note.accept(
        server + " " + trouble + ". Asking again in " + Math.max(1, wait.toSeconds()) + " s.");
    Thread.sleep(wait.toMillis());
    return null;
  }

  @Override
  public void close() {
    worker.interrupt();
  }
}
