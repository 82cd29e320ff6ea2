package org.ripplegraph.bluesky;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.tweet.AtUris;

/**
 * The stream from a position on, through any number of connections and servers. An event may come
 * twice.
 */
final class Jetstream implements AutoCloseable {
  /** The longest that {@link #next} waits. */
  static final long MOMENT_MILLIS = 10;

  private static final String V2 = "/xrpc/network.bsky.jetstream.subscribeEvents";
  private static final String V1 = "/subscribe";
  private static final long SECOND = 1_000_000;

  /** Servers see an event at slightly different times, so a cursor by time is set this early. */
  private static final long REWIND = 60 * SECOND;

  private static final long SKEW = 5 * SECOND;
  private static final Duration SURELY_KEPT = Duration.ofHours(24);
  private static final Duration ECHO = Duration.ofSeconds(3);
  private static final int TRIES_A_SERVER = 3;

  /** Is told of a span that could not be replayed. */
  interface Gaps {
    void add(Instant from, Instant to);
  }

  private final Network network;
  private final List<URI> servers;
  private final Position position;
  private final Consumer<String> note;
  private final Gaps gaps;
  private final Set<URI> onlyV1 = new HashSet<>();
  private final Set<URI> refusing = new HashSet<>();
  private @Nullable Connection connection;
  private int current;
  private int failures;
  private Timer retry = Timer.up();

  /** Until the connection has got to this time, what it sends was not asked for. */
  private long askedFrom;

  private long openedAtMicros;
  private boolean fromNow;
  private boolean distrustSeq;
  private boolean first;
  private boolean outdated;
  private boolean reached;
  private String trouble = "it did not answer";

  /** With {@code fromNow}, the first connection names no cursor. */
  Jetstream(
      Network network,
      List<URI> servers,
      Position position,
      boolean fromNow,
      Consumer<String> note,
      Gaps gaps) {
    this.network = network;
    this.servers = servers;
    this.position = position;
    this.fromNow = fromNow;
    this.note = note;
    this.gaps = gaps;
    current =
        IntStream.range(0, servers.size())
            .filter(k -> endpoint(servers.get(k)).equals(position.server))
            .findFirst()
            .orElse(0);
  }

  /** An address with no path is tried with both protocols. */
  private String endpoint(URI server) {
    String path = server.getRawPath().replaceFirst("/+$", "");
    return server.getScheme().replaceFirst("^http", "ws")
        + "://"
        + server.getRawAuthority()
        + path
        + (path.endsWith(V1) || path.endsWith(V2) ? "" : onlyV1.contains(server) ? V1 : V2);
  }

  private String endpoint() {
    return endpoint(servers.get(current));
  }

  private boolean bySeq() {
    return !distrustSeq
        && position.seq >= 0
        && endpoint().equals(position.server)
        && endpoint().endsWith(V2);
  }

  private URI address() {
    String filter = endpoint().endsWith(V1) ? "wantedCollections=" : "collections=";
    long cursor = bySeq() ? position.seq : askedFrom;
    return URI.create(
        endpoint()
            + "?"
            + filter
            + AtUris.POST
            + "&"
            + filter
            + AtUris.REPOST
            + (fromNow ? "" : "&cursor=" + cursor));
  }

  /** Null if there was none within a moment. The position has then moved past it. */
  @Nullable Event next() throws InterruptedException {
    if (connection == null) {
      if (!retry.isUp()) {
        Thread.sleep(MOMENT_MILLIS);
        return null;
      }
      askedFrom = fromNow || bySeq() ? 0 : Math.max(position.start, position.micros - REWIND);
      openedAtMicros = position.micros;
      connection = Connection.open(network, address());
      first = true;
      outdated = false;
    }
    try {
      String frame = connection.next();
      reached |= connection.wasAccepted();
      // If our last event does not come at once, the cursor lies beyond this server's counter.
      if (first
          && bySeq()
          && connection.wasAccepted()
          && (!isSameProcess() || (frame == null && connection.isOlderThan(ECHO)))) {
        distrustSeq = true;
        close();
        return null;
      }
      return frame == null ? null : take(Event.of(frame));
    } catch (IOException e) {
      close();
      fromNow &=
          e instanceof WebSocketHandshakeException refusal
              && refusal.getResponse().statusCode() == 404;
      recover(e);
      return null;
    }
  }

  private boolean isSameProcess() {
    return endpoint().equals(position.server) && network.bootId().equals(position.bootId);
  }

  /**
   * Hangs up until the next call of {@link #next}, as a server drops a client that does not read.
   * But not while it still repeats old events, or that might never end.
   */
  void pause() {
    if (position.micros > openedAtMicros) {
      close();
    }
  }

  private @Nullable Event take(Event event) throws IOException {
    if (event.kind() == Event.Kind.REMARK && event.body().has("error")) {
      throw new IOException("it said " + event.body().path("error").asText());
    }
    outdated |=
        event.kind() == Event.Kind.REMARK
            && event.body().path("name").asText().equals("OutdatedCursor");
    if (event.micros() == 0 && event.seq() < 0) {
      return event;
    }
    if (first && bySeq() && event.micros() > position.micros) {
      // A cursor is inclusive, so this is another counter under the same name.
      distrustSeq = true;
      close();
      return null;
    }
    if (event.micros() > 0 && event.micros() < askedFrom) {
      // A server may start at the beginning of the file that holds the time, an hour before it.
      first = false;
      return null;
    }
    if (first && !fromNow && !bySeq() && isGapBefore(event)) {
      gaps.add(Event.instant(position.micros), Event.instant(event.micros()));
    }
    if (event.micros() > position.micros || !position.underWay) {
      failures = 0;
      refusing.clear();
    }
    first = false;
    fromNow = false;
    distrustSeq = false;
    askedFrom = 0;
    position.pass(event, endpoint(), network.bootId());
    return event;
  }

  private boolean isGapBefore(Event event) {
    long missed = event.micros() - position.micros;
    if (endpoint().endsWith(V2)) {
      return outdated && missed > 0;
    }
    // The old protocol starts at its oldest event and says nothing. Else it would have repeated our
    // last.
    return position.underWay
        ? missed > (isSameProcess() ? SECOND : SKEW)
        : missed > REWIND
            && Event.instant(position.micros).isBefore(Instant.now().minus(SURELY_KEPT));
  }

  private void recover(IOException failure) {
    HttpResponse<?> refusal =
        failure instanceof WebSocketHandshakeException e ? e.getResponse() : null;
    int status = refusal == null ? 0 : refusal.statusCode();
    URI server = servers.get(current);
    network.requireLogin(server, status);
    if (status == 400 && bySeq()) {
      // CursorTooOld. By time, the server starts where it can and says so.
      distrustSeq = true;
      return;
    }
    if (status == 404 && !server.getPath().contains(V2) && endpoint().endsWith(V2)) {
      onlyV1.add(server);
      return;
    }
    trouble =
        refusal != null
            ? "it answered "
                + status
                + " "
                + Event.tree(String.valueOf(refusal.body())).path("error").asText("")
            : requireNonNullElse(failure.getMessage(), "it cannot be reached");
    trouble = trouble.strip();
    if (status >= 400
        && status < 500
        && status != 408
        && status != 429
        && !reached
        && refusing.add(server)
        && refusing.containsAll(servers)) {
      throw new Problem(
          network.name(server)
              + " is no Jetstream server, or refuses this collector: "
              + trouble
              + ".");
    }
    Duration wait = Backoff.after(++failures, refusal);
    note.accept(
        network.name(server)
            + ": "
            + trouble
            + ". Trying again in "
            + Math.max(1, wait.toSeconds())
            + " s.");
    retry = Timer.of(wait);
    onlyV1.removeIf(other -> status == 404 && other.equals(server));
    current = failures % TRIES_A_SERVER == 0 ? (current + 1) % servers.size() : current;
  }

  void requireReached() {
    if (!reached) {
      throw new Problem(
          "Nothing was collected from "
              + network.name(servers.get(current))
              + ": "
              + trouble
              + ".");
    }
  }

  @Override
  public void close() {
    if (connection != null) {
      reached |= connection.wasAccepted();
      connection.close();
      connection = null;
    }
  }
}
