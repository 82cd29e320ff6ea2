package org.ripplegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.ripplegraph.core.Threads;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.store.RemoteGraph;

/** Reads over Bolt, through a relay on loopback that drops the connection once. */
class RemoteReadTest {
  private final AtomicBoolean dropped = new AtomicBoolean();

  /** Passes bytes on, until they hold {@code marker} for the first time. */
  private void pass(Socket from, Socket to, String marker) {
    try (from;
        to) {
      InputStream in = from.getInputStream();
      byte[] buffer = new byte[1 << 16];
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        if (new String(buffer, 0, length, StandardCharsets.ISO_8859_1).contains(marker)
            && !dropped.getAndSet(true)) {
          return;
        }
        to.getOutputStream().write(buffer, 0, length);
      }
    } catch (IOException closed) {
      // The other direction has ended the connection.
    }
  }

  private List<Object> readDroppedAt(Served served, String marker, List<Object> received)
      throws IOException {
    dropped.set(false);
    Executor threads = Threads.named("relay");
    try (ServerSocket relay = new ServerSocket(0, 8, InetAddress.getLoopbackAddress())) {
      threads.execute(
          () -> {
            try {
              while (true) {
                Socket client = relay.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), served.boltPort());
                threads.execute(() -> pass(client, server, "no request says this"));
                threads.execute(() -> pass(server, client, marker));
              }
            } catch (IOException closed) {
              // The test is over.
            }
          });
      try (Graph graph =
          new RemoteGraph(
              "bolt://127.0.0.1:" + relay.getLocalPort(),
              "neo4j",
              Files.readString(served.study().folder().passwordFile()).strip(),
              null)) {
        graph.forEach(
            "UNWIND range(1, 30000) AS n RETURN 'row ' + n",
            Map.of(),
            row -> received.add(row.values().get(0)));
      }
    }
    return received;
  }

  @Test
  void aReadIsTriedAgainUnlessRowsWerePassedOn() throws IOException {
    try (Served served = Served.of(Stores.hostile(), null)) {
      assertThat(readDroppedAt(served, "row 500", new ArrayList<>()))
          .hasSize(30_000)
          .doesNotHaveDuplicates();
      assertThat(dropped).isTrue();

      List<Object> received = new ArrayList<>();
      assertThatThrownBy(() -> readDroppedAt(served, "row 25000", received))
          .hasMessageContaining("lost partway");
      assertThat(received).isNotEmpty().doesNotHaveDuplicates();
    }
  }
}
