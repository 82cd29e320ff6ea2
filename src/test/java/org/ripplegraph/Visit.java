package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** A program that uses a workspace's API, and knows its token. Paths are below /api/studies. */
record Visit(Served served) {
  HttpResponse<String> send(String method, String path, Object body) {
    return Served.send(
        method,
        served.address() + "/api/studies" + path,
        body,
        new String[] {"Authorization", "Bearer " + served.dashboard().token()});
  }

  Cli ok(String method, String path, Object body) {
    HttpResponse<String> answer = send(method, path, body);
    assertThat(answer.statusCode()).as(answer.body()).isBetween(200, 202);
    return new Cli(0, answer.body(), "");
  }

  Cli get(String path) {
    return ok("GET", path, null);
  }

  String create(String name) {
    ok("POST", "", Map.of("name", name));
    return "/" + escaped(name);
  }

  static String escaped(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  void put(String study, String file, String text) {
    ok("PUT", study + "/files/" + file, text.getBytes(UTF_8));
  }

  /** Returns the job's path. */
  String start(String study, Map<String, ?> job) {
    return study + "/jobs/" + ok("POST", study + "/jobs", job).object().get("id");
  }

  Map<String, Object> await(String job, String states) {
    for (Instant end = Instant.now().plusSeconds(480); ; LockSupport.parkNanos(100_000_000)) {
      Map<String, Object> now = get(job).object();
      if (now.get("state").toString().matches(states)) {
        return now;
      }
      assertThat(now.get("ended")).as(now.toString()).isNull();
      assertThat(Instant.now()).as(now.toString()).isBefore(end);
    }
  }

  Map<String, Object> run(String study, Map<String, ?> job) {
    return await(start(study, job), "done");
  }

  String fileOf(String study, Map<String, Object> job) {
    return get(study + "/jobs/" + job.get("id") + "/file").out();
  }
}
