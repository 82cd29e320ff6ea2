package org.ripplegraph.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IORunnable;
import org.ripplegraph.console.Listener;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.figures.Figures;
import org.ripplegraph.store.StoreNode;

/**
 * A study as a command reads it.
 *
 * @param job the kind of a job that is under way meanwhile; else empty
 */
public record View(Graph graph, Figures figures, String job) {
  private static final int TRIES = 3;

  /** Says what is unfinished or out of date. */
  public void warn(Listener listener) {
    if (job.isEmpty()) {
      StoreNode.read(graph).caveats().forEach(listener::warn);
    } else {
      listener.warn("A job (" + job + ") is under way, so this may show only a part of its work.");
    }
  }

  /**
   * Jobs wait for a report or an export, but nothing can hold off someone's own Cypher. If that
   * gets in the way, {@code out} is written again, unless it is a stream.
   */
  public void atOneRevision(Path out, Listener listener, IORunnable write) throws IOException {
    boolean stream = out.toString().equals("-") || (Files.exists(out) && !Files.isRegularFile(out));
    for (int left = stream ? 1 : TRIES; left > 0; left--) {
      String revision = graph.revision();
      write.run();
      if (revision.equals(graph.revision())) {
        return;
      }
      listener.warn(
          "The graph was changed while this was being written"
              + (left > 1
                  ? ", so it is written again."
                  : ", so its parts may not agree. Run it again when nothing else writes."));
    }
  }
}
