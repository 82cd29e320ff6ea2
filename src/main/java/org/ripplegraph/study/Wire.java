package org.ripplegraph.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.JsonText;

/** The talk between a command and the server of its store: a line of JSON for each message. */
final class Wire implements Closeable {
  /** The first three open a talk, and ANSWER follows a QUESTION. The rest are the server's. */
  enum Type {
    JOB,
    READ,
    READ_STEADILY,
    ANSWER,
    PRINT,
    NOTE,
    QUESTION,
    STEP,
    ADVANCE,
    STEP_END,
    DONE,
    FAILED,
    WRONG_CALL
  }

  /** What {@code detail} and {@code amount} mean depends on the type. */
  record Message(Type type, String text, String detail, long amount) {}

  private final Socket socket;
  private final BufferedReader in;

  Wire(Socket socket) throws IOException {
    this.socket = socket;
    socket.setTcpNoDelay(true);
    in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
  }

  /** A lost connection shows on receiving. */
  synchronized void send(Type type, String text, String detail, long amount) {
    try {
      socket
          .getOutputStream()
          .write((JsonText.of(new Message(type, text, detail, amount)) + "\n").getBytes(UTF_8));
    } catch (IOException lost) {
      close();
    }
  }

  void send(Type type, String text) {
    send(type, text, "", 0);
  }

  /** Null once the other side is gone. */
  @Nullable Message receive() {
    try {
      String line = in.readLine();
      return line == null ? null : JsonText.read(line.getBytes(UTF_8), Message.class);
    } catch (IOException | Problem lost) {
      return null;
    }
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(socket);
  }
}
