package org.ripplegraph.bluesky;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieHandler;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;

/** How the collector reaches servers: directly, or through a proxy. */
final class Network {
  private static final Duration CONNECTING = Duration.ofSeconds(20);

  private final @Nullable HttpsProxy proxy;
  private final HttpClient client;
  private volatile String bootId = "";

  Network(@Nullable HttpsProxy proxy) {
    this.proxy = proxy;
    if (proxy != null && proxy.authorization != null) {
      // Java sends a proxy no password unless this is set before its first HTTP client.
      System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }
    HttpClient.Builder builder =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECTING)
            .cookieHandler(new Handshakes());
    client = (proxy == null ? builder : builder.proxy(proxy)).build();
  }

  /** Java shows the headers of an accepted WebSocket to a cookie handler, and to nothing else. */
  private final class Handshakes extends CookieHandler {
    @Override
    public Map<String, List<String>> get(URI server, Map<String, List<String>> request) {
      return Map.of();
    }

    @Override
    public void put(URI server, Map<String, List<String>> response) {
      HttpHeaders headers = HttpHeaders.of(response, (name, value) -> true);
      if (headers.firstValue("Sec-WebSocket-Accept").isPresent()) {
        bootId = headers.firstValue("Jetstream-Boot-Id").orElse("");
      }
    }
  }

  /** Names the server process that accepted the last WebSocket. Empty if it did not say. */
  String bootId() {
    return bootId;
  }

  CompletableFuture<HttpResponse<String>> get(URI address, int mostBytes) {
    HttpRequest.Builder request = HttpRequest.newBuilder(address);
    addHeaders(address, request::header);
    return client.sendAsync(request.build(), head -> text(mostBytes));
  }

  private static HttpResponse.BodySubscriber<String> text(int mostBytes) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    Consumer<byte[]> add =
        part -> {
          if (body.size() + part.length > mostBytes) {
            throw new UncheckedIOException(new IOException("The answer is too long."));
          }
          body.writeBytes(part);
        };
    return HttpResponse.BodySubscribers.mapping(
        HttpResponse.BodySubscribers.ofByteArrayConsumer(part -> part.ifPresent(add)),
        end -> body.toString(UTF_8));
  }

  CompletableFuture<WebSocket> open(URI address, WebSocket.Listener listener) {
    WebSocket.Builder request = client.newWebSocketBuilder().connectTimeout(CONNECTING);
    addHeaders(address, request::header);
    return request.buildAsync(address, listener);
  }

  private void addHeaders(URI address, BiConsumer<String, String> header) {
    header.accept("User-Agent", "Ripplegraph (research collector)");
    if (proxy != null && proxy.authorization != null && proxy.serves(address)) {
      header.accept("Proxy-Authorization", proxy.authorization);
    }
  }

  /** A server and the way to it, for messages. */
  String name(URI server) {
    return server + (proxy != null && proxy.serves(server) ? " (through " + proxy + ")" : "");
  }

  /** Trying a wrong password again and again could lock the user's account. */
  void requireLogin(URI server, int status) {
    if (status == 407) {
      throw new Problem(
          "Cannot reach "
              + name(server)
              + ": the proxy asks for another name and password. Give them as"
              + " HTTPS_PROXY=http://USER:PASSWORD@HOST:PORT.");
    }
  }
}
