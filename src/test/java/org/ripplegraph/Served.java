package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.ripplegraph.app.ParsedCommands;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.study.Study;
import org.ripplegraph.web.Dashboard;
import org.ripplegraph.web.Studies;
import org.ripplegraph.web.StudyAnswers;
import org.ripplegraph.workspace.OpenStudies;
import org.ripplegraph.workspace.Workspace;

/** A store or a workspace with its dashboard running on loopback, and Bolt too. */
record Served(Workspace workspace, Dashboard dashboard) implements AutoCloseable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final InetSocketAddress ANY_PORT = new InetSocketAddress(LOOPBACK, 0);
  private static final List<String> NO_BLUESKY =
      List.of("--jetstream=ws://127.0.0.1:1", "--appview=http://127.0.0.1:1");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static Served of(Path store, String token) throws IOException {
    return of(Workspace.of(store, ANY_PORT, new ParsedCommands(NO_BLUESKY)), token, false);
  }

  /** Should it collect, it finds nobody at home on loopback. */
  static Served workspace(Path folder, boolean readOnly) throws IOException {
    return workspace(folder, readOnly, NO_BLUESKY);
  }

  /** Its collections go to {@code bluesky}, a list of flags. */
  static Served workspace(Path folder, boolean readOnly, List<String> bluesky) throws IOException {
    return of(Workspace.in(folder, ANY_PORT, new ParsedCommands(bluesky)), null, readOnly);
  }

  private static Served of(Workspace studies, String token, boolean readOnly) {
    return new Served(
        studies, new Dashboard(studies, new Dashboard.Options(LOOPBACK, 0, token, readOnly, true)));
  }

  /** Shows a graph that a test has tampered with. */
  static Dashboard showing(Graph graph, Supplier<Optional<Map<String, String>>> job) {
    return new Dashboard(
        Studies.of(
            new StudyAnswers(graph, new Figures(graph, null), job),
            URI.create("bolt://127.0.0.1:1")),
        new Dashboard.Options(LOOPBACK, 0, null, true, true));
  }

  /** A store that is served alone stays open. */
  OpenStudies.Lease only() {
    try (OpenStudies.Lease lease = Uncheck.get(() -> workspace.open(workspace.only()))) {
      return lease;
    }
  }

  Study study() {
    return only().study();
  }

  int boltPort() {
    return workspace.bolts().get(0).getPort();
  }

  /** The address that lets a browser change things. */
  String unlocked() {
    return address() + "/?token=" + dashboard.token();
  }

  String address() {
    return "http://127.0.0.1:" + dashboard.port();
  }

  /** Headers come as names and values in turn. With a body it is a POST of JSON. */
  static HttpResponse<String> send(String address, Object body, String... headers) {
    return send(body == null ? "GET" : "POST", address, body, headers);
  }

  /** A body of bytes goes as it is, and any other as JSON. */
  static HttpResponse<String> send(String method, String address, Object body, String[] headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(address))
            .header("Content-Type", "application/json")
            .method(
                method,
                body == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofByteArray(
                        body instanceof byte[] bytes ? bytes : JsonText.of(body).getBytes(UTF_8)));
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  HttpResponse<String> get(String path, String... headers) {
    return send(address() + path, null, headers);
  }

  Cli json(String path) {
    HttpResponse<String> response = get(path);
    return new Cli(response.statusCode() - 200, response.body(), response.body()).succeeded();
  }

  List<Map<String, Object>> list(String path, String key) {
    return ((List<?>) json(path).object().get(key)).stream().map(JsonText::toMap).toList();
  }

  @Override
  public void close() throws IOException {
    try (workspace) {
      dashboard.close();
    }
  }
}
