package org.ripplegraph.app;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.Stream;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.demo.SyntheticDebate;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;
import org.ripplegraph.web.Dashboard;

/**
 * Runs the common commands on a tiny debate, so that Java meets their classes. The launcher does
 * this once, and keeps the classes in an archive.
 */
final class Rehearsal {
  private Rehearsal() {}

  static void run() throws IOException {
    Path folder = Files.createTempDirectory("ripplegraph-rehearsal");
    try {
      new SyntheticDebate(400, 1).writeTo(folder);
      Path more =
          Files.writeString(
              folder.resolve("more.csv"), "cascade_id,user_id,time,magnitude\na,1,0,5\na,2,9,5\n");
      Path store = folder.resolve("store");
      command(
          store,
          "import",
          folder.resolve("tweets.jsonl.gz"),
          "--hashtags",
          folder.resolve("hashtags.csv"),
          "--botness",
          folder.resolve("botness.csv"));
      InetAddress loopback = InetAddress.getLoopbackAddress();
      int port = ServeOptions.freePort(loopback, 0);
      try (Study study = Address.of(store).open(new InetSocketAddress(loopback, port), terminal());
          Dashboard dashboard =
              new Dashboard(
                  study.graph(),
                  study.figures(),
                  study::jobUnderWay,
                  new Dashboard.Options(
                      loopback,
                      0,
                      UUID.randomUUID().toString(),
                      URI.create("bolt://localhost:" + port),
                      true))) {
        command(store, "import", more);
        command(store, "query", "--name", "top-users");
        dashboard.prepared().join();
      }
    } finally {
      org.apache.commons.io.FileUtils.deleteDirectory(folder.toFile());
    }
  }

  private static Terminal terminal() {
    return new Terminal(OutputStream.nullOutputStream(), System.err, false);
  }

  private static void command(Path store, Object... words) throws IOException {
    String[] arguments =
        Stream.concat(Stream.of(words), Stream.of("--store", store))
            .map(Object::toString)
            .toArray(String[]::new);
    if (Main.run(terminal(), arguments) != 0) {
      throw new IOException("The rehearsal of " + words[0] + " failed");
    }
  }
}
