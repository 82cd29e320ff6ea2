package org.ripplegraph.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.MessageDigest;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.ripplegraph.console.Failures;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.job.HeapWatch;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.store.FolderGraph;

/**
 * Where a served study takes other commands' requests. It listens on loopback alone, and only to
 * those who can read the store's password. A job is cancelled when its command goes away.
 */
final class Reception implements Closeable {
  private static final int PATIENCE_MILLIS = 10_000;

  private final Study study;
  private final FolderGraph graph;
  private final byte[] password;
  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final Set<Socket> visitors = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Reception(Study study, FolderGraph graph) throws IOException {
    this.study = study;
    this.graph = graph;
    password = Handover.greeting(graph.folder().path());
    threads.execute(this::accept);
  }

  int port() {
    return server.getLocalPort();
  }

  boolean hasVisitors() {
    return !visitors.isEmpty();
  }

  private void accept() {
    while (!server.isClosed()) {
      try {
        Socket socket = server.accept();
        visitors.add(socket);
        threads.execute(() -> serve(socket));
      } catch (IOException | RejectedExecutionException closing) {
        // The loop ends with the server.
      }
    }
  }

  private void serve(Socket socket) {
    try (Wire wire = new Wire(socket)) {
      socket.setSoTimeout(PATIENCE_MILLIS);
      boolean known =
          MessageDigest.isEqual(socket.getInputStream().readNBytes(password.length), password);
      // The command may now take its time, copying a pipe.
      socket.setSoTimeout(0);
      Wire.Message asked = known ? wire.receive() : null;
      if (!known) {
        wire.send(
            Wire.Type.FAILED,
            "The server was started with another password than the store's folder has now. Start"
                + " `serve` again.");
      } else if (asked != null) {
        answer(asked, wire, new Visitor(wire, threads));
      }
    } catch (IOException gone) {
      // There is nobody to tell.
    } finally {
      visitors.remove(socket);
    }
  }

  private void answer(Wire.Message asked, Wire wire, Visitor visitor) {
    try {
      switch (asked.type()) {
        case JOB -> {
          // Its kind, and then the words that asked for it.
          List<String> words = List.of(JsonText.read(asked.text().getBytes(UTF_8), String[].class));
          Request request = Requests.read(words.get(0), asked.detail());
          Summary summary =
              study.run(request, words.subList(1, words.size()), visitor, visitor::cancelOnLeaving);
          wire.send(Wire.Type.DONE, JsonText.of(summary));
        }
        case QUERY -> {
          study.query(Query.of(asked), wire.output(), visitor, visitor::cancelOnLeaving);
          wire.send(Wire.Type.DONE, "");
        }
        case READ_STEADILY -> {
          Closeable steady = study.holdSteady(visitor);
          try (steady) {
            admit(wire, visitor, "");
          }
        }
        default -> graph.keepingOpen(open -> admit(wire, visitor, study.kindUnderWay()));
      }
    } catch (InvalidSetting e) {
      wire.send(Wire.Type.WRONG_CALL, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      // The usual advice would be taken for the command's own heap.
      Throwable told =
          ExceptionUtils.indexOfType(e, OutOfMemoryError.class) < 0 ? e : new HeapWatch.Full();
      wire.send(Wire.Type.FAILED, Failures.explain(told), Failures.trace(e), 0);
    }
  }

  /** The visitor reads over Bolt, and leaves when it is done. */
  private static boolean admit(Wire wire, Visitor visitor, String job) {
    wire.send(Wire.Type.DONE, job);
    return visitor.awaitLeaving();
  }

  /** Cancels the jobs, and waits for them. */
  @Override
  public void close() throws IOException {
    server.close();
    threads.shutdown();
    try {
      do {
        visitors.forEach(IOUtils::closeQuietly);
      } while (!threads.awaitTermination(1, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }
}
