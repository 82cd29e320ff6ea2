package org.ripplegraph.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;
import org.ripplegraph.web.Dashboard;
import org.ripplegraph.web.Studies;
import org.ripplegraph.web.StudyAnswers;
import org.ripplegraph.workspace.Commands;
import org.ripplegraph.workspace.OpenStudies;
import org.ripplegraph.workspace.Workspace;

/**
 * Serves, and says where, until the process is told to stop.
 *
 * @param token the one that the user chose, if any
 */
record Serving(
    InetAddress host,
    int port,
    int boltPort,
    @Nullable String token,
    boolean readOnly,
    Terminal terminal) {
  /** Where visitors reach a Neo4j server, if not by the name that this process uses. */
  private static final String BROWSER_VARIABLE = "RIPPLEGRAPH_BROWSER_URI";

  void store(Path folder, Commands commands, @Nullable IOConsumer<Study> feed) throws IOException {
    try (Workspace one = Workspace.of(folder, new InetSocketAddress(host, boltPort), commands);
        OpenStudies.Lease study = one.open(requireNonNull(one.only()));
        Dashboard dashboard = listen(one, true)) {

      String bolt = "bolt://" + shownHost() + ":" + one.bolts().get(0).getPort();
      serve(study.study(), study.answers(), dashboard, bolt, feed);
    }
  }

  /** A Neo4j server has no folder to upload to, so its pages only read. */
  void neo4jServer(Address address, @Nullable IOConsumer<Study> feed) throws IOException {
    String bolt =
        requireNonNullElse(System.getenv(BROWSER_VARIABLE), requireNonNull(address.server()).uri());
    try (Study study = address.open(null, terminal);
        StudyAnswers answers =
            new StudyAnswers(study.graph(), study.figures(), study::jobUnderWay)) {
      if (feed == null) {
        StoreNode.requireData(study.graph());
      }
      try (Dashboard dashboard = listen(Studies.of(answers, URI.create(bolt)), false)) {
        serve(study, answers, dashboard, bolt, feed);
      }
    }
  }

  private void serve(
      Study study,
      StudyAnswers answers,
      Dashboard dashboard,
      String bolt,
      @Nullable IOConsumer<Study> feed)
      throws IOException {
    // What is prepared would not outlast a feed's next round.
    if (feed == null) {
      answers.prepare();
      study.caveats().forEach(terminal::warn);
    }
    announce(study, dashboard, bolt);
    if (feed != null) {
      feed.accept(study);
    }
    await();
  }

  void workspace(Path folder, Commands commands, boolean openBrowser) throws IOException {
    try (Workspace workspace =
            Workspace.in(folder, new InetSocketAddress(host, boltPort), commands);
        Dashboard dashboard = listen(workspace, true)) {
      terminal.note("The studies are kept in " + folder + ". " + howToGoOn());
      terminal.print(
          "Dashboard: " + (makesToken() ? url(dashboard, dashboard.token()) : url(dashboard)));
      if (openBrowser) {
        Desktop.open(() -> url(dashboard, dashboard.singleUseToken()));
      }
      await();
    }
  }

  private Dashboard listen(Studies studies, boolean embedded) {
    return new Dashboard(
        studies, new Dashboard.Options(host, port, token, readOnly || !embedded, embedded));
  }

  private boolean makesToken() {
    return token == null && !readOnly;
  }

  private void announce(Study study, Dashboard dashboard, String bolt) {
    StoreFolder folder = study.folder();
    terminal.note(howToGoOn());
    terminal.print("Neo4j Browser: " + url(dashboard) + "browser/");
    terminal.print(
        "  Connect to "
            + bolt
            + (folder == null ? "" : " as neo4j, with the password in " + folder.passwordFile()));
    // Programs add their paths to the first address, so the token gets a line of its own.
    terminal.print(
        "Dashboard: "
            + url(dashboard)
            + (makesToken() && folder != null
                ? "\nTo change the study there too, open " + url(dashboard, dashboard.token())
                : ""));
  }

  private String howToGoOn() {
    return "Press Ctrl-C to stop."
        + (token == null ? "" : " On the first visit, add ?token=YOUR-TOKEN to the address.");
  }

  private String url(Dashboard dashboard) {
    return "http://" + shownHost() + ":" + dashboard.port() + "/";
  }

  private String url(Dashboard dashboard, String secret) {
    return url(dashboard) + "?token=" + secret;
  }

  private String shownHost() {
    String numeric = host.isAnyLocalAddress() ? "127.0.0.1" : host.getHostAddress();
    return numeric.contains(":") ? "[" + numeric + "]" : numeric;
  }

  private void await() {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      terminal.note("Stopped.");
    }
  }
}
