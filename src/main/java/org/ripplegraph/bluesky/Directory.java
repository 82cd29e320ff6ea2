package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the server that holds an account's records, in the document that its DID leads to. */
final class Directory {
  private static final int REMEMBERED = 100_000;

  private final Errands errands;
  private final @Nullable URI plc;
  private final Map<String, URI> servers = new HashMap<>();

  /** {@code plc} has the documents of all DIDs that begin with did:plc. */
  Directory(Errands errands, @Nullable URI plc) {
    this.errands = errands;
    this.plc = plc;
  }

  /** {@code then} gets null if it cannot be found. */
  void serverOf(String did, Consumer<@Nullable URI> then) {
    URI document = documentOf(did);
    if (document == null || servers.containsKey(did)) {
      then.accept(servers.get(did));
      return;
    }
    errands.fetch(
        document,
        found -> {
          URI server = found.path("id").asText().equals(did) ? serverIn(found) : null;
          if (servers.size() >= REMEMBERED) {
            servers.clear();
          }
          if (server != null) {
            servers.put(did, server);
          }
          then.accept(server);
        });
  }

  private @Nullable URI documentOf(String did) {
    if (did.matches("did:web:[\\w.-]+(%3[Aa]\\d+)?")) {
      return Strangers.address(
          did.replace("did:web:", "https://").replaceFirst("%3[Aa]", ":")
              + "/.well-known/did.json");
    }
    return plc != null && did.matches("did:plc:\\w+")
        ? URI.create(plc.toString().replaceFirst("/*$", "/") + did)
        : null;
  }

  private static @Nullable URI serverIn(JsonNode document) {
    for (JsonNode service : document.path("service")) {
      if (service.path("id").asText().endsWith("#atproto_pds")) {
        // A path or a query would let a stranger choose what is asked of the server.
        String address = service.path("serviceEndpoint").asText();
        return address.matches("https?://[^/?#]+/?") ? Strangers.address(address) : null;
      }
    }
    return null;
  }
}
