package org.ripplegraph.app;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Exit;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.job.Summary;
import org.ripplegraph.live.Feed;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;
import org.ripplegraph.workspace.Commands;
import org.ripplegraph.workspace.Ports;

/** Runs a feed for a command, until that ends or is stopped with Ctrl-C. */
record Watching(StoreOptions store, List<String> words, Terminal terminal) {
  /** Feeds a study through a door, and returns its summary. */
  interface Work {
    Summary run(Feed.Door door) throws IOException;
  }

  /** With a {@code server}, the dashboard is there from the start, and stays afterwards. */
  void run(
      Work work,
      Runnable stop,
      SummaryFormat format,
      @Nullable ServeOptions server,
      Commands commands)
      throws IOException {
    if (store.uri() == null) {
      StoreFolder.keepEmpty(store.folder());
    }
    if (server != null) {
      server.serve(store, commands, terminal, study -> feed(work, stop, format, study));
      return;
    }
    // Held as a server holds it, so that other commands can use it meanwhile.
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (Study study =
        store.uri() != null
            ? store.address().open(null, terminal)
            : Address.serveIfFree(
                store.folder(), new InetSocketAddress(loopback, Ports.probe(loopback, 0)))) {
      feed(work, stop, format, study);
    }
  }

  /** Without a {@code study}, another process has it. */
  private void feed(Work work, Runnable stop, SummaryFormat format, @Nullable Study study)
      throws IOException {
    Exit.Hold hold = Exit.hold(stop);
    try (hold) {
      Summary summary =
          work.run(
              (request, listener) ->
                  study == null
                      ? store.address().run(request, words, listener)
                      : study.run(request, words, listener, job -> {}));
      if (summary.facts().isEmpty()) {
        terminal.print("No tweets have come, so the study is empty.");
      } else {
        format.print(summary, terminal);
      }
    }
  }
}
