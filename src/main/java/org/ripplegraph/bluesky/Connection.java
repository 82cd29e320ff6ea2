package org.ripplegraph.bluesky;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One WebSocket, as a queue of frames. While that is full, the socket is not read. */
final class Connection implements WebSocket.Listener, AutoCloseable {
  private static final int LONGEST_FRAME = 2 << 20;

  /** The server pings every 30 seconds. */
  private static final Duration SILENCE = Duration.ofSeconds(75);

  private final BlockingQueue<String> frames = new ArrayBlockingQueue<>(128);
  private final StringBuilder parts = new StringBuilder();
  private volatile @Nullable WebSocket socket;
  private volatile @Nullable Throwable end;
  private volatile boolean closed;
  private volatile long openedAt;
  private volatile long heard = System.nanoTime();

  @SuppressWarnings(
      "FutureReturnValueIgnored") // Its failure is kept, and its result goes to onOpen.
  static Connection open(Network network, URI address) {
    Connection connection = new Connection();
    network
        .open(address, connection)
        .handle(
            (socket, failure) -> {
              if (failure != null) {
                connection.end = requireNonNullElse(failure.getCause(), failure);
              }
              return true;
            });
    return connection;
  }

  /** Null if none came within a moment. Throws once it has ended and every frame is taken. */
  @Nullable String next() throws IOException, InterruptedException {
    Throwable ended = end;
    String frame = frames.poll(ended == null ? Jetstream.MOMENT_MILLIS : 0, TimeUnit.MILLISECONDS);
    if (frame != null) {
      heard = System.nanoTime();
    } else if (ended != null) {
      throw ended instanceof IOException failure ? failure : new IOException(ended);
    } else if (System.nanoTime() - heard > SILENCE.toNanos()) {
      throw new IOException("it has gone silent");
    }
    return frame;
  }

  /** Whether it has been open for this long. */
  boolean isOlderThan(Duration age) {
    return socket != null && System.nanoTime() - openedAt > age.toNanos();
  }

  boolean wasAccepted() {
    return socket != null;
  }

  @Override
  public void onOpen(WebSocket opened) {
    openedAt = System.nanoTime();
    socket = opened;
    if (closed) {
      opened.abort();
    } else {
      // One at a time. With more, Java can miss the end of a connection that is cut.
      opened.request(1);
    }
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    // A frame that is cut here counts as unreadable.
    if (parts.length() < LONGEST_FRAME) {
      parts.append(part);
    }
    if (last) {
      String frame = parts.toString();
      parts.setLength(0);
      try {
        boolean taken = false;
        while (!closed && !taken) {
          taken = frames.offer(frame, 100, TimeUnit.MILLISECONDS);
        }
      } catch (InterruptedException e) {
        end = e;
        close();
      }
    }
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onPing(WebSocket from, java.nio.ByteBuffer message) {
    heard = System.nanoTime();
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    end = new IOException("the connection was closed" + (reason.isBlank() ? "" : ": " + reason));
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable failure) {
    end = failure;
  }

  @Override
  public void close() {
    closed = true;
    WebSocket open = socket;
    if (open != null) {
      open.abort();
    }
  }
}
