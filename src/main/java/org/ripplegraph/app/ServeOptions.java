package org.ripplegraph.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Study;
import org.ripplegraph.web.Dashboard;
import org.ripplegraph.web.Studies;
import org.ripplegraph.web.StudyAnswers;
import org.ripplegraph.workspace.Commands;
import org.ripplegraph.workspace.OpenStudies;
import org.ripplegraph.workspace.Ports;
import org.ripplegraph.workspace.Workspace;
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
    String uri = store.uri();
    if (uri != null) {
      serveRemote(
          store, URI.create(requireNonNullElse(System.getenv(BROWSER_VARIABLE), uri)), terminal);
      return;
    }
    // A store that is in use explains a busy port better than the port does.
    store.address().open(null, terminal).close();
    check(store);
    try (Workspace one = Workspace.of(store.folder(), bolt(), commands);
        OpenStudies.Lease study = one.open(requireNonNull(one.only()));
        Dashboard dashboard = listen(one, readOnly, true)) {
      study.answers().prepare();
      study.study().caveats().forEach(terminal::warn);
      announce(
          dashboard,
          "bolt://"
              + shownHost()
              + ":"
              + one.bolts().get(0).getPort()
              + " as neo4j, with the password in "
              + StoreFolder.passwordFile(store.folder()),
          !readOnly,
          terminal);
      await(terminal);
    }
  }

  /** A Neo4j server has no folder to upload to, so its pages only read. */
  private void serveRemote(StoreOptions store, URI bolt, Terminal terminal) throws IOException {
    check(store);
    try (Study study = store.address().open(null, terminal);
        StudyAnswers answers =
            new StudyAnswers(study.graph(), study.figures(), study::jobUnderWay)) {
      StoreNode.requireData(study.graph());
      answers.prepare();
      try (Dashboard dashboard = listen(Studies.of(answers, bolt), true, false)) {
        study.caveats().forEach(terminal::warn);
        announce(dashboard, bolt.toString(), false, terminal);
        await(terminal);
      }
    }
  }

  /** Serves a folder of studies until the process is told to stop. */
  void serveWorkspace(Path folder, Commands commands, boolean openBrowser, Terminal terminal)
      throws IOException {
    check(false);
    try (Workspace workspace = Workspace.in(folder, bolt(), commands);
        Dashboard dashboard = listen(workspace, readOnly, true)) {
      terminal.note("The studies are kept in " + folder + ". " + howToGoOn());
      boolean made = token() == null && !readOnly;
      terminal.print("Dashboard: " + url(dashboard) + (made ? "?token=" + dashboard.token() : ""));
      if (openBrowser) {
        Desktop.open(() -> url(dashboard) + "?token=" + dashboard.singleUseToken());
      }
      await(terminal);
    }
  }

  private InetSocketAddress bolt() {
    requirePort(boltPort, "--bolt-port");
    return new InetSocketAddress(address(), boltPort);
  }

  private Dashboard listen(Studies studies, boolean onlyRead, boolean embedded) {
    return new Dashboard(
        studies, new Dashboard.Options(address(), port, token(), onlyRead, embedded));
  }

  private String url(Dashboard dashboard) {
    return "http://" + shownHost() + ":" + dashboard.port() + "/";
  }

  private String howToGoOn() {
    return "Press Ctrl-C to stop."
        + (token() == null ? "" : " On the first visit, add ?token=YOUR-TOKEN to the address.");
  }

  private void announce(Dashboard dashboard, String bolt, boolean changes, Terminal terminal) {
    String address = url(dashboard);
    terminal.note(howToGoOn());
    terminal.print("Neo4j Browser: " + address + "browser/");
    terminal.print("  Connect to " + bolt);
    // Programs add their paths to the first address, so the token gets a line of its own.
    terminal.print(
        "Dashboard: "
            + address
            + (changes && token() == null
                ? "\nTo change the study there too, open " + address + "?token=" + dashboard.token()
                : ""));
  }

  private static void await(Terminal terminal) {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      terminal.note("Stopped.");
    }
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
