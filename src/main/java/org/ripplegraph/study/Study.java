package org.ripplegraph.study;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Exit;
import org.ripplegraph.console.Listener;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.QueryFailed;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.job.Turns;
import org.ripplegraph.store.FolderGraph;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.store.ServerTurn;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;

/**
 * The one door to a store that this process has open, in a folder or on a Neo4j server. Jobs go
 * through its queue one at a time, in order of arrival.
 */
public final class Study implements Closeable {
  static final String WAITING = "Waiting for another command on this store to end.";

  private final Graph graph;
  private final @Nullable StoreFolder folder;
  private final Figures figures;
  private final History history;
  private final Turns queue = new Turns();

  /** Shared by those who need one revision, and a job's alone while it writes. */
  private final Turns steady = new Turns();

  private volatile @Nullable Job running;
  private @Nullable Reception reception;

  Study(Graph graph, @Nullable StoreFolder folder, History history) {
    this.graph = graph;
    this.folder = folder;
    this.history = history;
    figures = new Figures(graph, folder == null ? null : folder.figures());
  }

  /** Takes over a folder. With {@code bolt} it listens there, and takes other commands' jobs. */
  static Study in(StoreFolder folder, @Nullable InetSocketAddress bolt) throws IOException {
    FolderGraph graph = new FolderGraph(folder, bolt);
    Study study = new Study(graph, folder, new History(StoreFolder.jobs(folder.path())));
    try {
      if (bolt != null) {
        // Neo4j has to listen before it is announced.
        graph.serve();
        study.reception = new Reception(study, graph);
        folder.announce(bolt, study.reception.port());
      }
      return study;
    } catch (IOException | RuntimeException e) {
      study.close();
      throw e;
    }
  }

  /** For reading. */
  public Graph graph() {
    return graph;
  }

  public Figures figures() {
    return figures;
  }

  /** Null on a Neo4j server. */
  public @Nullable StoreFolder folder() {
    return folder;
  }

  /** What is unfinished or out of date, in sentences. */
  public List<String> caveats() {
    return StoreNode.read(graph).caveats();
  }

  /** See {@link Job#status}. On a Neo4j server it is another process's, whose step is not known. */
  public Optional<Map<String, String>> jobUnderWay() {
    return folder == null
        ? ServerTurn.job(graph).map(kind -> Map.of("kind", kind, "step", ""))
        : Optional.ofNullable(running).map(Job::status);
  }

  String kindUnderWay() {
    return jobUnderWay().map(job -> job.get("kind")).orElse("");
  }

  /** Whether a command in another process is using it. */
  public boolean hasVisitors() {
    return reception != null && reception.hasVisitors();
  }

  /**
   * Records a request and carries it out.
   *
   * @param command the words that asked for it
   */
  public Summary run(Request request, List<String> command, Listener listener, Consumer<Job> queued)
      throws IOException {
    if (!request.isRecorded()) {
      return perform(request, listener, queued, () -> {});
    }
    History.Entry entry = history.add(History.newId(), command, request, null);
    AtomicReference<Job> job = new AtomicReference<>();
    Exit.Step onExit = Exit.then(() -> entry.end(Job.cancellation(), true));
    try {
      Summary summary = perform(request, listener, queued.andThen(job::set), entry::begin);
      entry.done();
      return summary;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      entry.end(e, job.get() != null && job.get().isCancelled());
      throw e;
    } finally {
      onExit.callOff();
    }
  }

  /**
   * Carries out a request once its turn has come, on the caller's thread. The caller keeps the
   * record.
   *
   * @param queued is given the job at once, so that it can cancel it
   */
  public Summary perform(Request request, Listener listener, Consumer<Job> queued, Runnable begun)
      throws IOException {
    Job job = new Job(request.kind(), graph, figures, steady, listener);
    Exit.Step onExit = Exit.then(job::cancel);
    Turns.Turn turn = null;
    try (job) {
      queued.accept(job);
      turn = queue.take(true, () -> listener.note(WAITING), job::check);
      if (graph instanceof RemoteGraph server) {
        server.requirePlugin();
      }
      if (folder == null && !request.makesStore()) {
        StoreNode.requireData(graph);
      }
      job.awaitServer(() -> listener.note(WAITING));
      running = job;
      begun.run();
      return request.run(job);
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      if (job.isCancelled()) {
        throw Job.cancellation();
      }
      throw e;
    } finally {
      if (turn != null) {
        running = null;
        turn.close();
      }
      onExit.callOff();
    }
  }

  /** Runs someone's own Cypher, which is no job and waits for none. {@code begun} can cancel it. */
  void query(Query query, Writer out, Listener listener, Consumer<Job> begun) {
    try (Job job = new Job("query", graph, figures, steady, listener)) {
      begun.accept(job);
      query.print(new View(job.graph(), figures, kindUnderWay()), out, listener);
    }
  }

  /** Waits for a job that is writing, and keeps the next from writing until this is closed. */
  Closeable holdSteady(Listener listener) {
    Runnable onWait = () -> listener.note(WAITING);
    if (graph instanceof RemoteGraph server) {
      try {
        return new ServerTurn(server, "", onWait)::close;
      } catch (QueryFailed mayOnlyRead) {
        // Comparing revisions still tells whether a job got in the way.
        return () -> {};
      }
    }
    return steady.take(false, onWait, () -> {})::close;
  }

  @Override
  public void close() throws IOException {
    try (folder;
        graph) {
      if (reception != null) {
        reception.close();
      }
    }
  }
}
