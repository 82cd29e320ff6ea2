package org.ripplegraph.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ripplegraph.console.Listener;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.Progress;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.store.StoreFolder;

/** A command's side of the talk with the server of its store. */
final class Handover implements Closeable {
  private final Path store;
  private final Wire wire;
  private final Listener listener;

  Handover(Path store, int port, Listener listener) throws IOException {
    this.store = store;
    this.listener = listener;
    byte[] greeting = greeting(store);
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    wire = new Wire(socket);
    socket.getOutputStream().write(greeting);
  }

  /** What shows that a command may use the store. */
  static byte[] greeting(Path store) throws IOException {
    return Files.readAllBytes(StoreFolder.passwordFile(store));
  }

  /** Shows the job's progress as if it ran here. */
  Summary run(Request request, List<String> command) throws IOException {
    try (SentFiles files = new SentFiles(StoreFolder.incoming(store), request)) {
      wire.send(
          Wire.Type.JOB,
          JsonText.of(Stream.concat(Stream.of(request.kind()), command.stream()).toList()),
          Requests.write(request, files::place),
          0);
      String summary = follow(text -> files.asTyped(text, false), Writer.nullWriter());
      return JsonText.read(files.asTyped(summary, true).getBytes(UTF_8), Summary.class);
    }
  }

  /**
   * Until this is closed, the server keeps its database in place and, if {@code steady}, lets no
   * job write. Returns the kind of a job that is under way meanwhile, or nothing.
   */
  String read(boolean steady) throws IOException {
    wire.send(steady ? Wire.Type.READ_STEADILY : Wire.Type.READ, "");
    return follow(text -> text, Writer.nullWriter());
  }

  /** The server runs it and prints its rows, which is quicker than starting a driver here. */
  void query(Query query, Writer out) throws IOException {
    query.send(wire);
    follow(text -> text, out);
  }

  private String follow(UnaryOperator<String> asTyped, Writer out) throws IOException {
    Map<String, Progress.Step> steps = new HashMap<>();
    try {
      for (Wire.Message said = wire.receive(); said != null; said = wire.receive()) {
        String text = asTyped.apply(said.text());
        Progress.Step step = steps.get(text);
        switch (said.type()) {
          case PRINT -> listener.print(text);
          case OUTPUT -> {
            out.write(text);
            out.flush();
          }
          case QUESTION -> wire.send(Wire.Type.ANSWER, String.valueOf(listener.confirm(text)));
          case STEP ->
              steps.put(text, listener.progress().start(text, said.amount(), said.detail()));
          case ADVANCE -> requireNonNull(step).advance(said.amount());
          case STEP_END -> requireNonNull(step).close();
          case FAILED -> throw new Problem(text, new Exception("In the server: " + said.detail()));
          case WRONG_CALL -> throw new InvalidSetting(text);
          case DONE -> {
            return said.text();
          }
          default -> listener.note(text);
        }
      }
      throw new Problem(
          "The server of "
              + store
              + " stopped before this was done. The store is whole: run the same command again.");
    } finally {
      steps.values().forEach(Progress.Step::close);
    }
  }

  @Override
  public void close() {
    wire.close();
  }
}
