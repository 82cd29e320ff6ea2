package org.ripplegraph.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.net.Socket;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The talk between a command and the server of its store. */
final class Wire implements Closeable {
  /** The first four open a talk, and ANSWER follows a QUESTION. The rest are the server's. */
  enum Type {
    JOB,
    READ,
    READ_STEADILY,
    QUERY,
    ANSWER,
    PRINT,
    OUTPUT,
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
  private final DataInputStream in;
  private final DataOutputStream out;

  Wire(Socket socket) throws IOException {
    this.socket = socket;
    socket.setTcpNoDelay(true);
    in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
  }

  /** A lost connection shows on receiving. */
  synchronized void send(Type type, String text, String detail, long amount) {
    try {
      for (String part : List.of(type.name(), text, detail)) {
        byte[] bytes = part.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
      }
      out.writeLong(amount);
      out.flush();
    } catch (IOException lost) {
      close();
    }
  }

  void send(Type type, String text) {
    send(type, text, "", 0);
  }

  /** What is written to this comes out of the command as it is. */
  Writer output() {
    return new BufferedWriter(
        new Writer() {
          private String held = "";

          @Override
          public void write(char[] text, int from, int length) {
            String all = held + new String(text, from, length);
            // Half of a character could not be sent.
            int whole =
                all.length()
                    - (!all.isEmpty() && Character.isHighSurrogate(all.charAt(all.length() - 1))
                        ? 1
                        : 0);
            held = all.substring(whole);
            send(Type.OUTPUT, all.substring(0, whole));
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        },
        1 << 15);
  }

  /** Null once the other side is gone. */
  @Nullable Message receive() {
    try {
      return new Message(Type.valueOf(readText()), readText(), readText(), in.readLong());
    } catch (IOException | IllegalArgumentException lost) {
      return null;
    }
  }

  private String readText() throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(socket);
  }
}
