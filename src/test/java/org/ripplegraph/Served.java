package org.ripplegraph;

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
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;
import org.ripplegraph.web.Dashboard;

/** A store with its dashboard running on loopback, and Bolt too. */
record Served(Study study, Dashboard dashboard, int boltPort) implements AutoCloseable {
  static Served of(Path store, String token) throws IOException {
    int bolt = Child.freePort();
    Study study =
        Address.of(store)
            .open(new InetSocketAddress(InetAddress.getLoopbackAddress(), bolt), Cli.QUIET);
    return new Served(
        study,
        new Dashboard(
            study.graph(),
            study.figures(),
            study::jobUnderWay,
            new Dashboard.Options(
                InetAddress.getLoopbackAddress(),
                0,
                token,
                URI.create("bolt://127.0.0.1:" + bolt),
                true)),
        bolt);
  }

  String address() {
    return "http://127.0.0.1:" + dashboard.port();
  }

  /** Headers come as names and values in turn. With a body it is a POST of JSON. */
  static HttpResponse<String> send(String address, Object body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(address)).version(HttpClient.Version.HTTP_1_1);
    if (body != null) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofString(JsonText.of(body)));
    }
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return HttpClient.newHttpClient()
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .join();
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
    try (study) {
      dashboard.close();
    }
  }
}
