package org.ripplegraph.job;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.Threads;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.input.Progress;
import org.ripplegraph.store.FolderGraph;
import org.ripplegraph.store.RemoteGraph;
import org.ripplegraph.store.ServerTurn;
import org.ripplegraph.store.StoreFolder;

/**
 * A request being carried out: its way to the store, and to whoever asked. Every statement and
 * every step of progress is a point at which it can be cancelled.
 */
public final class Job implements Listener, AutoCloseable {
  private final String kind;
  private final Graph store;
  private final Figures figures;
  private final Turns steady;
  private final Listener listener;
  private final Statements statements = new Statements(this::check);
  private final HeapWatch heap = new HeapWatch();
  private Turns.@Nullable Turn writing;
  private volatile @Nullable ServerTurn serverTurn;
  private volatile String step = "";
  private volatile boolean cancelled;
  private volatile boolean shown;

  /** It has {@code steady} to itself from its first write until {@link #figures}. */
  public Job(String kind, Graph store, Figures figures, Turns steady, Listener listener) {
    this.kind = kind;
    this.store = store;
    this.figures = figures;
    this.steady = steady;
    this.listener = listener;
  }

  /** Null on a Neo4j server. */
  public @Nullable FolderGraph local() {
    return store instanceof FolderGraph local ? local : null;
  }

  public boolean isServed() {
    return store instanceof FolderGraph local && local.isServed();
  }

  /** Null on a Neo4j server. */
  public @Nullable StoreFolder folder() {
    return store instanceof FolderGraph local ? local.folder() : null;
  }

  public Graph graph() {
    return statements.on(store, this::beginWriting);
  }

  /** A database that is being built, and that no reader sees yet. */
  public Graph beside(Graph building) {
    return statements.on(building, () -> {});
  }

  /** On a Neo4j server, waits until no other command writes. */
  public void awaitServer(Runnable onWait) {
    if (store instanceof RemoteGraph server) {
      serverTurn = new ServerTurn(server, kind, onWait);
    }
  }

  /** Waits for the reports and exports that are being written, and keeps new ones waiting. */
  public synchronized void beginWriting() {
    ServerTurn turn = serverTurn;
    if (turn != null) {
      turn.confirm();
    }
    if (writing == null) {
      writing =
          steady.take(true, () -> note("Waiting for a report or an export to end."), this::check);
      pin(true);
    }
  }

  /**
   * Lets pages go on to the graph as it is now. What the job has yet to write changes no figure.
   */
  public synchronized void show() {
    if (writing != null) {
      pin(true);
      shown = true;
    }
  }

  /** Lets readers in, for whom the graph must be whole again. */
  public synchronized void endWriting() {
    if (writing != null) {
      pin(false);
      writing.close();
      writing = null;
    }
  }

  private void pin(boolean on) {
    if (store instanceof FolderGraph local) {
      local.pinRevision(on);
    }
  }

  /** The figures of the graph, which must be whole again: readers are let in. */
  public Figures figures() {
    show();
    endWriting();
    return figures;
  }

  /** Throws if the job is to stop. */
  public void check() {
    if (cancelled) {
      throw cancellation();
    }
    if (isServed()) {
      heap.check();
    }
  }

  public static Problem cancellation() {
    return new Problem("Cancelled. The store is whole, and the same command finishes the job.");
  }

  /** Returns at once. The job stops at its next statement or step, or in the middle of one. */
  public void cancel() {
    cancelled = true;
    Threads.named("cancel").execute(statements::stop);
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Its kind, the step that it is at, and {@code shown} once pages have its result. */
  public Map<String, String> status() {
    return shown
        ? Map.of("kind", kind, "step", step, "shown", "yes")
        : Map.of("kind", kind, "step", step);
  }

  @Override
  public Progress progress() {
    return (label, total, unit) -> {
      check();
      step = label;
      Progress.Step shown = listener.progress().start(label, total, unit);
      return new Progress.Step() {
        @Override
        public void advance(long amount) {
          check();
          shown.advance(amount);
        }

        @Override
        public void close() {
          shown.close();
        }
      };
    };
  }

  @Override
  public void print(String line) {
    listener.print(line);
  }

  @Override
  public void note(String message) {
    listener.note(message);
  }

  @Override
  public boolean confirm(String question) {
    step = "Waiting for an answer";
    return listener.confirm(question);
  }

  @Override
  public void close() {
    endWriting();
    ServerTurn turn = serverTurn;
    if (turn != null) {
      turn.close();
    }
  }
}
