package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.ripplegraph.bluesky.Collector;
import org.ripplegraph.bluesky.Limits;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.input.source.CollectedFiles;

/** Runs collectors on one folder, in this process. */
final class Collecting {
  private static final Duration MOMENT = Duration.ofMillis(1);

  final Path into;
  List<String> terms = List.of("#bridge");
  List<String> authors = List.of();
  Duration since = Duration.ofHours(2);
  Limits limits = Limits.USUAL;
  Collector.Earlier earlier = new Collector.Earlier(List.of(), null, null, List.of());

  /** In place of the last server's. */
  URI appView;

  private final ByteArrayOutputStream said = new ByteArrayOutputStream();

  Collecting(Path into) {
    this.into = into;
  }

  /** With no pauses, and the usual room. */
  static Collecting quickly(Path into) {
    return new Collecting(into)
        .within(
            Limits.USUAL.patience(),
            Limits.USUAL.waitingBytes(),
            Limits.USUAL.questions(),
            Limits.USUAL.records());
  }

  Collecting within(Duration patience, long waitingBytes, int questions, int records) {
    limits =
        new Limits(
            Duration.ofMillis(50), MOMENT, MOMENT, patience, waitingBytes, questions, records);
    return this;
  }

  private Collector collector(List<FakeBluesky> servers) {
    said.reset();
    return new Collector(
        new Collector.Options(
            into,
            terms,
            authors,
            since,
            null,
            servers.stream().map(server -> URI.create(server.address("ws"))).toList(),
            appView != null ? appView : URI.create(servers.get(servers.size() - 1).address("http")),
            3,
            earlier),
        limits,
        new Terminal(said, said, false));
  }

  /** Collects until a condition holds, and then as after Ctrl-C. Returns what it said. */
  String until(Callable<Boolean> done, FakeBluesky... servers) throws Exception {
    Collector collector = collector(List.of(servers));
    FutureTask<Boolean> run =
        new FutureTask<>(
            () -> {
              collector.run();
              return true;
            });
    new Thread(run).start();
    try {
      for (int tries = 0; !run.isDone() && !done.call(); tries++) {
        assertThat(tries).as(said()).isLessThan(600);
        Thread.sleep(100);
      }
    } finally {
      collector.stop();
    }
    run.get();
    return said();
  }

  String recheck(FakeBluesky server) throws Exception {
    collector(List.of(server)).recheck();
    return said();
  }

  /** By the last collector, so far. */
  String said() {
    return said.toString(UTF_8);
  }

  /** A number in the checkpoint. */
  long saved(String key) throws IOException {
    return Long.parseLong(CollectedFiles.checkpoint(into).getProperty(key, "0"));
  }

  /** Whether the checkpoint has got as far as this event. */
  boolean hasSaved(Map<String, Object> event) throws IOException {
    return saved("micros") >= (Long) event.get("time_us");
  }

  List<String> commits() throws IOException {
    return BlueskyTalk.commits(into);
  }

  /** What an import of the folder would print. */
  String dryRun() {
    return Cli.ok("import", into, "--strict", "--dry-run", "--store", into.resolveSibling("none"))
        .out();
  }
}
