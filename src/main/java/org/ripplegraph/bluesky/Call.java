package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One request to the AppView, which goes on while its caller does other things. */
final class Call {
  /** A request's own time limit would not cover the body. */
  private static final Duration LONGEST = Duration.ofSeconds(30);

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
    request =
        network.get(
            URI.create(server.toString().replaceFirst("(/xrpc)?/*$", "") + lookup.path(ids)));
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
