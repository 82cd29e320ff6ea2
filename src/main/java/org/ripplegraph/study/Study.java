package org.ripplegraph.study;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.TweetProperties;
import org.ripplegraph.schema.Values;
import org.ripplegraph.store.EmbeddedGraph;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreInUse;

/** An open graph, with its folder unless it is on a Neo4j server. */
public record Study(Graph graph, @Nullable StoreFolder folder) implements AutoCloseable {
  private static final int PASSWORD_BYTES = 18;

  /** Opens a folder's database, and takes over the folder. With {@code bolt}, it listens there. */
  public static Study open(StoreFolder folder, @Nullable InetSocketAddress bolt)
      throws IOException {
    try {
      if (bolt != null && !Files.exists(folder.passwordFile())) {
        makePassword(folder);
      }
      Study study =
          checked(
              new Study(new EmbeddedGraph(folder.database(), bolt), folder),
              folder.path().toString());
      if (bolt != null) {
        InetAddress host =
            bolt.getAddress().isAnyLocalAddress()
                ? InetAddress.getLoopbackAddress()
                : bolt.getAddress();
        folder.announce(
            "bolt://"
                + (host instanceof Inet6Address
                    ? "[" + host.getHostAddress() + "]"
                    : host.getHostAddress())
                + ":"
                + bolt.getPort());
      }
      return study;
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /**
   * Opens a store that exists or, if it is being served, connects to its server.
   *
   * @param onWait null for a command that imports and analyses nothing; else told if it has to wait
   */
  public static Study reach(Path path, @Nullable Runnable onWait) throws IOException {
    try {
      return open(StoreFolder.existing(path), null);
    } catch (StoreInUse e) {
      String address = StoreFolder.serverOf(path);
      if (address == null) {
        throw e;
      }
      StoreFolder folder =
          onWait == null ? StoreFolder.visit(path) : StoreFolder.visitToWrite(path, onWait);
      try {
        String password = Files.readString(folder.passwordFile()).strip();
        return new Study(new RemoteGraph(address, "neo4j", password, null), folder);
      } catch (IOException | Problem failure) {
        folder.close();
        throw new Problem(
            path
                + " is being served at "
                + address
                + ", but that cannot be reached with the password in "
                + folder.passwordFile()
                + ". Stop `serve` first, or pass --uri. ("
                + failure.getMessage()
                + ")");
      }
    }
  }

  public static Study on(RemoteGraph server, String uri) throws IOException {
    return checked(new Study(server, null), uri);
  }

  private static Study checked(Study study, String name) throws IOException {
    try {
      Schema.requireReadable(Values.toCount(study.state().get("formatVersion")), name);
      return study;
    } catch (RuntimeException e) {
      study.close();
      throw e;
    }
  }

  /** Set while nothing listens, so that Neo4j's default password never works on the port. */
  private static void makePassword(StoreFolder folder) throws IOException {
    byte[] random = new byte[PASSWORD_BYTES];
    new SecureRandom().nextBytes(random);
    String password = HexFormat.of().formatHex(random);
    try (EmbeddedGraph graph = new EmbeddedGraph(folder.database(), null)) {
      graph.setPassword(password);
    }
    // A temporary file is made readable by its owner alone.
    Path file = Files.createTempFile(folder.path(), "password", ".partial");
    Files.writeString(file, password + "\n");
    Files.move(file, folder.passwordFile(), StandardCopyOption.ATOMIC_MOVE);
  }

  /** The properties of the store's own node. */
  public Map<String, Object> state() {
    return new Analysis(graph).state();
  }

  /** Fails for a server that nothing was imported into, or that lacks the plugin. */
  public void requireData() {
    if (folder == null && graph instanceof RemoteGraph server) {
      server.requirePlugin();
    }
    if (state().isEmpty()) {
      throw new Problem("The database holds no Ripplegraph data. Run `ripplegraph import` first.");
    }
  }

  /** What is unfinished or out of date, in sentences. */
  public List<String> caveats() {
    return caveats(state());
  }

  /** The same, from the properties of the store's own node. */
  public static List<String> caveats(Map<String, ? extends @Nullable Object> state) {
    List<String> caveats = new ArrayList<>();
    if (state.get("unfinishedImports") instanceof List<?> imports) {
      imports.forEach(
          what ->
              caveats.add(
                  "The import of "
                      + what
                      + " did not finish, so only a part of it is here. Run it again."));
    }
    if (Boolean.TRUE.equals(state.get("staleInfluence"))
        || Boolean.TRUE.equals(state.get("stalePolitics"))) {
      caveats.add("Results on users are stale. Run `ripplegraph analyze`.");
    }
    if (Boolean.TRUE.equals(state.get("unfinishedRemoval"))) {
      caveats.add("A removal did not finish. Run it again.");
    }
    if (state.get("lostOriginals") instanceof List<?> lost && !lost.isEmpty()) {
      caveats.add(
          "Originals were deleted by hand ("
              + lost.size()
              + ", such as "
              + lost.get(0)
              + "), so their retweets count as originals. Import their files again.");
    }
    if (state.get("gaps") instanceof List<?> gaps) {
      gaps.forEach(
          gap ->
              caveats.add(
                  "The collection has a gap from "
                      + gap.toString().replace("/", " to ")
                      + ", which could not be replayed."));
    }
    if (state.get("losses") instanceof List<?> losses) {
      losses.forEach(loss -> caveats.add(loss.toString()));
    }
    return caveats;
  }

  /** The graph's cascades, as if they had been read from files. */
  public Cascades cascades() {
    TweetSet set = new TweetSet(false);
    graph.forEach(
        Steps.get("all-cascades"),
        Map.of(),
        row -> {
          Draft draft = new Draft(TweetProperties.fromRow(row.map("tweet")).toBuilder(), null);
          set.add(
              draft.tweet().id().equals(row.text("original"))
                  ? draft.post()
                  : draft.retweetOf(Draft.trace(row.text("original"), null, null, List.of())));
        });
    return new Cascades(set);
  }

  public Figures figures() {
    return new Figures(graph, folder != null && folder.isHeld() ? folder.figures() : null);
  }

  @Override
  public void close() throws IOException {
    try (folder) {
      graph.close();
    }
  }
}
