package org.ripplegraph.bluesky;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request to the AppView, which goes on while its caller does other things. */
final class Call {
  /** A request's own time limit would not cover the body. */
  static final Duration LONGEST = Duration.ofSeconds(30);

  /** Of an answer. A thread with thousands of replies comes as one. */
  static final int MOST_BYTES = 48 << 20;

  /**
   * What came of it.
   *
   * @param found by id; null unless it was an AppView's answer
   */
  record Reply(@Nullable HttpResponse<String> response, @Nullable Map<String, ObjectNode> found) {
    /** 0 if there was none. */
    int status() {
      return response == null ? 0 : response.statusCode();
    }

    String trouble() {
      return status() == 0
          ? "cannot be reached"
          : status() == 200 ? "is not an AppView" : "answered " + status();
    }
  }

  private final Lookup lookup;
  private final CompletableFuture<HttpResponse<String>> request;
  private final Timer limit = Timer.of(LONGEST);

  Call(Network network, URI server, Lookup lookup, Collection<String> ids) {
    this.lookup = lookup;
    request = network.get(lookup.address(server, ids), MOST_BYTES);
  }

  static URI address(URI server, String method, Stream<Map.Entry<String, String>> parameters) {
    return URI.create(
        server.toString().replaceFirst("(/xrpc)?/*$", "")
            + parameters
                .map(each -> each.getKey() + "=" + URLEncoder.encode(each.getValue(), UTF_8))
                .collect(Collectors.joining("&", "/xrpc/" + method + "?", "")));
  }

  boolean isOver() {
    return request.isDone() || limit.isUp();
  }

  /** Gives it up, if it is still under way. */
  Reply end() {
    HttpResponse<String> response =
        request.isDone() && !request.isCompletedExceptionally() ? request.join() : null;
    request.cancel(true);
    JsonNode list =
        response == null || response.statusCode() != 200
            ? null
            : Event.tree(response.body()).path(lookup.list);
    if (list == null || !list.isArray()) {
      return new Reply(response, null);
    }
    Map<String, ObjectNode> found = new LinkedHashMap<>();
    for (JsonNode entry : list) {
      if (entry instanceof ObjectNode object) {
        found.put(object.path(lookup.idField).asText(""), object);
      }
    }
    return new Reply(response, found);
  }
}
