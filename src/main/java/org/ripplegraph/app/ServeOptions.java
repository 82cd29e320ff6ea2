package org.ripplegraph.app;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.study.Study;
import org.ripplegraph.workspace.Commands;
import org.ripplegraph.workspace.Ports;
import picocli.CommandLine.Option;

/** Where to listen, and for whom. */
final class ServeOptions {
  private static final String TOKEN_VARIABLE = "RIPPLEGRAPH_TOKEN";

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen. Any but loopback needs a token. Default: 127.0.0.1")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The dashboard's port; 0 for any free one. Default: 7070")
  private int port = 7070;

  @Option(
      names = "--bolt-port",
      paramLabel = "PORT",
      description = "Neo4j's port; 0 for any free one. Default: 7687")
  private int boltPort = 7687;

  @Option(
      names = "--token",
      paramLabel = "SECRET",
      description =
          "Visitors must know this. Better given as "
              + TOKEN_VARIABLE
              + ", which other users cannot see.")
  private @Nullable String token;

  @Option(
      names = "--read-only",
      description = "Only show the studies: nobody can change one through the browser.")
  private boolean readOnly;

  /** Fails now for what would fail once a long import is done. */
  void check(StoreOptions store) {
    check(store.uri() == null);
  }

  private void check(boolean needsBoltPort) {
    if (token() == null && !address().isLoopbackAddress()) {
      throw new InvalidSetting(
          "--host "
              + host
              + " is not loopback, so it needs a token. Set "
              + TOKEN_VARIABLE
              + " to a long secret, or pass --token.");
    }
    if (needsBoltPort && port == boltPort && port != 0) {
      throw new InvalidSetting("--port and --bolt-port must differ.");
    }
    freePort(port, "--port");
    if (needsBoltPort) {
      freePort(boltPort, "--bolt-port");
    }
  }

  void serve(StoreOptions store, Terminal terminal) throws IOException {
    serve(store, new ParsedCommands(List.of()), terminal);
  }

  /** Serves one study until the process is told to stop. */
  void serve(StoreOptions store, Commands commands, Terminal terminal) throws IOException {
    serve(store, commands, terminal, null);
  }

  /** With a {@code feed}, which runs once the dashboard is up, the study may have no tweets yet. */
  void serve(
      StoreOptions store, Commands commands, Terminal terminal, @Nullable IOConsumer<Study> feed)
      throws IOException {
    if (store.uri() != null) {
      serving(false, terminal).neo4jServer(store.address(), feed);
    } else {
      // A store that is in use explains a busy port better than the port does.
      if (feed == null || StoreFolder.hasDatabase(store.folder())) {
        store.address().open(null, terminal).close();
      }
      serving(true, terminal).store(store.folder(), commands, feed);
    }
  }

  /** Without {@code needsBoltPort}, another is taken if that is busy. */
  Serving serving(boolean needsBoltPort, Terminal terminal) {
    check(needsBoltPort);
    requirePort(boltPort, "--bolt-port");
    return new Serving(address(), port, boltPort, token(), readOnly, terminal);
  }

  private @Nullable String token() {
    String secret = token != null ? token : System.getenv(TOKEN_VARIABLE);
    return secret == null || secret.isBlank() ? null : secret;
  }

  private InetAddress address() {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new InvalidSetting("--host " + host + " is not an address of this machine.");
    }
  }

  private static void requirePort(int wanted, String flag) {
    if (wanted < 0 || wanted > 65_535) {
      throw new InvalidSetting(flag + " must be from 0 to 65535.");
    }
  }

  private void freePort(int wanted, String flag) {
    requirePort(wanted, flag);
    try {
      Ports.probe(address(), wanted);
    } catch (IOException e) {
      throw new Problem(
          "Cannot listen on port "
              + wanted
              + " of "
              + host
              + " ("
              + e.getMessage()
              + "). Choose another with "
              + flag
              + ".",
          e);
    }
  }
}
