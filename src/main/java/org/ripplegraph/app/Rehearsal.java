package org.ripplegraph.app;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.demo.SyntheticDebate;
import org.ripplegraph.web.Dashboard;
import org.ripplegraph.web.Studies;
import org.ripplegraph.workspace.Workspace;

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
      try (Workspace served =
              Workspace.of(
                  store, new InetSocketAddress(loopback, 0), new ParsedCommands(List.of()));
          Studies.Lease study = served.open("store")) {
        String token = UUID.randomUUID().toString();
        new Dashboard(served, new Dashboard.Options(loopback, 0, token, true, true)).close();
        study.answers().prepare();
        command(store, "import", more);
        command(store, "query", "--name", "top-users");
        study.answers().prepared().join();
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
