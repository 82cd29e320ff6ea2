package org.ripplegraph.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Study;
import org.ripplegraph.web.Dashboard;
import picocli.CommandLine.Option;

/** Where to listen, and the serving itself. */
final class ServeOptions {
  private static final String TOKEN_VARIABLE = "RIPPLEGRAPH_TOKEN";

  /** Where visitors reach a Neo4j server, if not by the name that this process uses. */
  private static final String BROWSER_VARIABLE = "RIPPLEGRAPH_BROWSER_URI";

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

  /** Fails now for what would fail once a long import is done. */
  void check(StoreOptions store) {
    if (token() == null && !address().isLoopbackAddress()) {
      throw new InvalidSetting(
          "--host "
              + host
              + " is not loopback, so it needs a token. Set "
              + TOKEN_VARIABLE
              + " to a long secret, or pass --token.");
    }
    if (store.uri() == null && port == boltPort && port != 0) {
      throw new InvalidSetting("--port and --bolt-port must differ.");
    }
    freePort(port, "--port");
    if (store.uri() == null) {
      freePort(boltPort, "--bolt-port");
    }
  }

  /** Serves until the process is told to stop. */
  void serve(StoreOptions store, Terminal terminal) throws IOException {
    String uri = store.uri();
    // A store that is in use explains a busy port better than the port does.
    if (uri == null) {
      store.address().open(null, terminal).close();
    }
    check(store);
    InetSocketAddress bolt =
        uri == null ? new InetSocketAddress(address(), freePort(boltPort, "--bolt-port")) : null;
    try (Study study = store.address().open(bolt, terminal)) {
      StoreNode.requireData(study.graph());
      URI boltUri =
          URI.create(
              bolt == null
                  ? requireNonNullElse(System.getenv(BROWSER_VARIABLE), requireNonNull(uri))
                  : "bolt://" + shownHost() + ":" + bolt.getPort());
      try (Dashboard dashboard =
          new Dashboard(
              study.graph(),
              study.figures(),
              study::jobUnderWay,
              new Dashboard.Options(address(), port, token(), boltUri, bolt != null))) {
        announce(study, "http://" + shownHost() + ":" + dashboard.port() + "/", boltUri, terminal);
        new CountDownLatch(1).await();
      }
    } catch (InterruptedException e) {
      terminal.note("Stopped.");
    }
  }

  private void announce(Study study, String address, URI bolt, Terminal terminal) {
    study.caveats().forEach(terminal::warn);
    StoreFolder folder = study.folder();
    terminal.note(
        "Press Ctrl-C to stop."
            + (token() == null
                ? ""
                : " On the first visit, add ?token=YOUR-TOKEN to the address."));
    terminal.print("Neo4j Browser: " + address + "browser/");
    terminal.print(
        "  Connect to "
            + bolt
            + (folder == null ? "" : " as neo4j, with the password in " + folder.passwordFile()));
    terminal.print("Dashboard: " + address);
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

  private String shownHost() {
    String numeric = address().isAnyLocalAddress() ? "127.0.0.1" : address().getHostAddress();
    return numeric.contains(":") ? "[" + numeric + "]" : numeric;
  }

  /** The port itself, or for 0 any free one. */
  static int freePort(InetAddress address, int wanted) throws IOException {
    try (ServerSocket probe = new ServerSocket(wanted, 1, address)) {
      return probe.getLocalPort();
    }
  }

  private int freePort(int wanted, String flag) {
    if (wanted < 0 || wanted > 65_535) {
      throw new InvalidSetting(flag + " must be from 0 to 65535.");
    }
    try {
      return freePort(address(), wanted);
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
