package org.ripplegraph.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.source.Sources;

/** Imports a folder with the command, and then through a workspace while another study is read. */
public final class Upload {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String address;

  /** Takes the address with its token. */
  private Upload(String address) {
    this.address = address;
  }

  /** Takes the launcher, an empty folder, and a folder of tweets. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path work = Path.of(args[1]);
    Path log = work.resolve("log");
    String small = work.resolve("studies/small").toString();
    Child.run(List.of(args[0], "demo", "--no-serve", "--store", small), log);
    double byCommand =
        Child.run(List.of(args[0], "import", args[2], "--store", work + "/store"), log).seconds();
    FileUtils.deleteDirectory(work.resolve("store").toFile());

    List<String> command =
        List.of(args[0], "serve", "--no-browser", "--workspace", work + "/studies");
    try (Server server = new Server(command, log)) {
      Upload client = new Upload(server.address);
      client.look();
      long start = System.nanoTime();
      List<Double> pages = client.importWhileLooking(Path.of(args[2]));
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "Command: %.1f s. Uploaded: %.1f s, or %.2f times as long. Of %d pages meanwhile, half"
              + " took under %.2f s, and the slowest %.1f s.%n",
          byCommand,
          seconds,
          seconds / byCommand,
          pages.size(),
          pages.get(pages.size() / 2),
          pages.get(pages.size() - 1));
    }
  }

  /** Returns how long each page took, the quickest first. */
  private List<Double> importWhileLooking(Path tweets) throws IOException, InterruptedException {
    send("POST", "", BodyPublishers.ofString("{\"name\": \"large\"}"));
    for (Path file : Sources.files(tweets, List.of())) {
      send("PUT", "/large/files/tweets/" + file.getFileName(), BodyPublishers.ofFile(file));
    }
    String asked = "{\"kind\": \"import\", \"files\": [\"tweets\"]}";
    Map<String, Object> job = send("POST", "/large/jobs", BodyPublishers.ofString(asked));
    List<Double> pages = new ArrayList<>();
    while (job.get("ended") == null) {
      pages.add(look());
      Thread.sleep(1000);
      job = send("GET", "/large/jobs/" + job.get("id"), BodyPublishers.noBody());
    }
    if (!"done".equals(job.get("state"))) {
      throw new IOException(job.toString());
    }
    return pages.stream().sorted().toList();
  }

  private double look() throws IOException, InterruptedException {
    long start = System.nanoTime();
    send("GET", "/small/users", BodyPublishers.noBody());
    return (System.nanoTime() - start) / 1e9;
  }

  private Map<String, Object> send(String method, String path, HttpRequest.BodyPublisher body)
      throws IOException, InterruptedException {
    URI route = URI.create(address.replace("?token=", "api/studies" + path + "?token="));
    HttpResponse<String> answer =
        http.send(
            HttpRequest.newBuilder(route).method(method, body).build(),
            HttpResponse.BodyHandlers.ofString());
    if (answer.statusCode() >= 300) {
      throw new IOException(answer.body());
    }
    return JsonText.readObject(answer.body().getBytes(UTF_8));
  }
}
