package org.ripplegraph.store;

import java.io.IOException;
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
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.TweetProperties;
import org.ripplegraph.schema.Values;
import org.ripplegraph.web.Figures;
import org.ripplegraph.write.Analysis;

/** An open graph, with its folder unless it is on a server. */
public record Study(Graph graph, @Nullable StoreFolder folder) implements AutoCloseable {
  private static final int PASSWORD_BYTES = 18;

  /** Opens a folder's database, and takes over the folder. With {@code bolt}, it listens there. */
  public static Study open(StoreFolder folder, @Nullable InetSocketAddress bolt)
      throws IOException {
    try {
      if (bolt != null && !Files.exists(folder.passwordFile())) {
        makePassword(folder);
      }
      return checked(
          new Study(new EmbeddedGraph(folder.database(), bolt), folder), folder.path().toString());
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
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
    if (graph instanceof RemoteGraph server) {
      server.requirePlugin();
    }
    if (state().isEmpty()) {
      throw new Problem("The database holds no Ripplegraph data. Run `ripplegraph import` first.");
    }
  }

  /** What is unfinished or out of date, in sentences. */
  public List<String> caveats() {
    Map<String, Object> state = state();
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
    return caveats;
  }

  /** The graph's cascades, as if they had been read from files. */
  public Cascades cascades() {
    TweetSet set = new TweetSet(false);
    graph.forEach(
        """
        MATCH (:Cascade)-[:STARTS_WITH]->(original)<-[:RETWEETS*0..1]-(t)
        OPTIONAL MATCH (u)-[:POSTED]->(t)
        RETURN t {.id, .createdAt, .followers, .parentId, userId: u.id} AS tweet, original.id AS original\
        """,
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
    return new Figures(graph, folder == null ? null : folder.figures());
  }

  @Override
  public void close() throws IOException {
    try (folder) {
      graph.close();
    }
  }
}
