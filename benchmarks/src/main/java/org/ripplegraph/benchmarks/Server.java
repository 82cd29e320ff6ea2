package org.ripplegraph.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.figures.Figures;

/** A running {@code serve}, and how long after its start things were there. */
final class Server implements AutoCloseable {
  private static final List<String> OVERVIEW =
      List.of("comparisons", "populations", "robustness", "activity?period=main", "coverage");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final long start = System.nanoTime();
  private final List<String> words;
  private final Path log;
  final Process process;
  final String address;

  Server(String launcher, Path store, Path log) throws IOException, InterruptedException {
    this(List.of(launcher, "serve", "--store", store.toString()), log);
  }

  /** Takes a command that serves, without its ports. */
  Server(List<String> words, Path log) throws IOException, InterruptedException {
    this.words = words;
    this.log = log;
    List<String> command = new ArrayList<>(words);
    command.addAll(List.of("--port", "0", "--bolt-port", "0"));
    process = Child.start(command, log);
    Matcher found = Pattern.compile("Dashboard: (\\S+)\n").matcher("");
    while (!found.reset(Files.readString(log)).find()) {
      if (process.waitFor(50, TimeUnit.MILLISECONDS)) {
        throw new IOException(Files.readString(log));
      }
    }
    address = found.group(1);
  }

  CompletableFuture<HttpResponse<String>> get(String path) {
    return http.sendAsync(
        HttpRequest.newBuilder(URI.create(address + "api/" + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** In bytes, after a full collection. */
  long heapInUse() throws IOException {
    Process count =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                Long.toString(process.pid()),
                "GC.class_histogram")
            .start();
    return Long.parseLong(
        new String(count.getInputStream().readAllBytes(), UTF_8)
            .strip()
            .replaceFirst("(?s).*\\s", ""));
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * Until the overview is drawn with its counts. Its other cards then say that they are on their
   * way.
   */
  double awaitOverview() {
    get("queries/summary").join();
    return seconds();
  }

  double awaitOverviewsCards() {
    OVERVIEW.stream().map(name -> get("queries/" + name)).toList().forEach(CompletableFuture::join);
    return seconds();
  }

  /** A release without the route is prepared when it listens. */
  double awaitPrepared() throws InterruptedException {
    while (get("status").join().body().contains("\"prepared\":false")) {
      Thread.sleep(200);
    }
    return seconds();
  }

  double awaitIndexes() throws IOException, InterruptedException {
    // A search begins them, if the end of the preparations has not.
    get("tweets?size=1").join();
    Child.run(
        List.of(
            words.get(0),
            "query",
            "--store",
            words.get(words.indexOf("--store") + 1),
            "CALL db.awaitIndexes(600)"),
        log.resolveSibling("indexes.log"));
    return seconds();
  }

  Object figure(String request) {
    String answer = get("queries/" + request).join().body();
    return requireNonNull(JsonText.readObject(answer.getBytes(UTF_8)).get("rows"), answer);
  }

  List<String> ids(String request) {
    return ((List<?>) figure(request))
        .stream().map(row -> String.valueOf(JsonText.toMap(row).get("id"))).toList();
  }

  /** Returns every request of the load test, quickest first. */
  List<DashboardLoad.Timing> load() throws InterruptedException, ExecutionException {
    String named = get("queries").join().body();
    List<String> figures =
        Figures.REQUESTS.stream()
            .filter(
                request -> named.contains("\"name\":\"" + request.replaceFirst("\\?.*", "") + "\""))
            // An earlier release has only two sides, and one query without its parameter.
            .map(
                request ->
                    named.contains("\"growing\"")
                        ? request
                        : request.replace("of=sides", "of=negative"))
            .map(
                request ->
                    named.contains("\"period\"") ? request : request.replace("?period=main", ""))
            .toList();
    // Twice as many as the server reads ahead, so that half are cold.
    return new DashboardLoad(address, figures).run(ids("top-cascades?limit=40"), ids("top-users"));
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
