package org.ripplegraph.study;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.core.Digest;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.store.Migrations;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.store.ServerTurn;
import org.ripplegraph.store.StoreFolder;

/**
 * Where a study is, and a command's way to it. A store's folder is opened here if it is free. If it
 * is being served, the server does the work. If another command has it, this one waits.
 *
 * @param server null for the study in {@code folder}
 */
public record Address(Path folder, RemoteGraph.@Nullable Login server) {
  private static final Duration PAUSE = Duration.ofMillis(200);

  /** A server that has died leaves its address, until the next command has tidied up. */
  private static final int TRIES_AT_A_SERVER = 25;

  public static Address of(Path folder) {
    return new Address(folder, null);
  }

  /** {@code command} is for the record: the words that asked for it, the first being its kind. */
  public Summary run(Request request, List<String> command, Listener listener) throws IOException {
    try (Closeable way = reach(request.makesStore(), null, listener)) {
      return way instanceof Study study
          ? study.run(request, command, listener, job -> {})
          : ((Handover) way).run(request, command);
    }
  }

  public void query(Query query, Writer out, Listener listener) throws IOException {
    if (query.mayNeedBolt()) {
      read(listener, view -> query.print(view, out, listener));
      return;
    }
    try (Closeable way = reach(false, null, listener)) {
      if (way instanceof Study study) {
        study.query(query, out, listener, job -> {});
      } else {
        ((Handover) way).query(query, out);
      }
    }
  }

  public void read(Listener listener, IOConsumer<View> reader) throws IOException {
    read(false, listener, reader);
  }

  /** Waits for a job that is writing, and lets none write meanwhile. */
  public void readSteadily(Listener listener, IOConsumer<View> reader) throws IOException {
    read(true, listener, reader);
  }

  private void read(boolean steady, Listener listener, IOConsumer<View> reader) throws IOException {
    try (Closeable way = reach(false, null, listener)) {
      if (way instanceof Study study) {
        Closeable held = steady ? study.holdSteady(listener) : null;
        try (held) {
          reader.accept(
              new View(study.graph(), study.figures(), steady ? "" : study.kindUnderWay()));
        }
      } else {
        String job = ((Handover) way).read(steady);
        try (Graph graph = bolt()) {
          reader.accept(new View(graph, new Figures(graph, null), job));
        }
      }
    }
  }

  /**
   * Opens it in this process. With {@code bolt} a store is served, and other commands can reach it.
   */
  public Study open(@Nullable InetSocketAddress bolt, Listener listener) throws IOException {
    Closeable way = reach(false, bolt, listener);
    if (way instanceof Study study) {
      return study;
    }
    way.close();
    throw new Problem(folder + " is in use: it is being served already. Stop that `serve` first.");
  }

  /** Serves a folder, also one whose study has no tweets yet. Null if another command has it. */
  public static @Nullable Study serveIfFree(Path folder, InetSocketAddress bolt)
      throws IOException {
    StoreFolder held = StoreFolder.tryToHold(folder, StoreFolder.isKeptEmpty(folder));
    return held == null ? null : Study.in(held, bolt);
  }

  /** A Neo4j server has no folder of ours, so its record is with the user who ran the jobs. */
  public History history() {
    if (server == null) {
      return new History(StoreFolder.jobs(folder));
    }
    String state = System.getenv("XDG_STATE_HOME");
    return new History(
        (state == null || state.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".local", "state")
                : Path.of(state))
            .resolve("ripplegraph")
            .resolve(
                "jobs-" + Long.toHexString(Digest.of(server.uri() + " " + server.database()))));
  }

  /** Returns a {@link Study}, or a {@link Handover} to the process that has it. */
  private Closeable reach(boolean mayBeNew, @Nullable InetSocketAddress bolt, Listener listener)
      throws IOException {
    if (server != null) {
      return new Study(connect(server, listener), null, history());
    }
    int refused = 0;
    for (boolean told = false; ; told = true) {
      StoreFolder held = StoreFolder.tryToHold(folder, mayBeNew);
      if (held != null) {
        if (held.isOlder()) {
          listener.note(
              "Upgrading the store to format "
                  + Schema.FORMAT_VERSION
                  + ". A large one takes minutes, and earlier releases cannot open it afterwards.");
        }
        return Study.in(held, bolt);
      }
      StoreFolder.Server serving = StoreFolder.serverOf(folder);
      try {
        if (serving != null) {
          return new Handover(folder, serving.port(), listener);
        }
      } catch (ConnectException e) {
        if (++refused == TRIES_AT_A_SERVER) {
          throw unreachable(e);
        }
      }
      if (!told) {
        listener.note(Study.WAITING);
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  private static RemoteGraph connect(RemoteGraph.Login login, Listener listener)
      throws IOException {
    RemoteGraph graph =
        new RemoteGraph(login.uri(), login.user(), login.password(), login.database());
    try {
      if (Migrations.ALL.areDue(graph, login.uri())) {
        ServerTurn turn = new ServerTurn(graph, "migrate", () -> listener.note(Study.WAITING));
        try (turn) {
          Migrations.ALL.apply(graph, version -> {});
        }
      }
      return graph;
    } catch (IOException | RuntimeException e) {
      graph.close();
      throw e;
    }
  }

  private Graph bolt() {
    try {
      return new RemoteGraph(
          requireNonNull(StoreFolder.serverOf(folder)).bolt(),
          "neo4j",
          Files.readString(StoreFolder.passwordFile(folder)).strip(),
          null);
    } catch (IOException | Problem e) {
      throw unreachable(e);
    }
  }

  private Problem unreachable(Exception why) {
    return new Problem(
        folder
            + " is being served, but its server cannot be reached with the password in "
            + StoreFolder.passwordFile(folder)
            + ". Stop `serve` first, or pass --uri. ("
            + why.getMessage()
            + ")");
  }
}
