package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.TreeMap;

/** Goes through the AppView's lists page by page, and counts those that it cannot finish. */
final class Lists {
  /** The lists, and where the answer has each one's entries. */
  enum Kind {
    POSTS("getPosts", "uris", "/posts"),
    FEED("getAuthorFeed", "actor", "/feed"),
    REPOSTERS("getRepostedBy", "uri", "/repostedBy"),
    QUOTES("getQuotes", "uri", "/posts"),
    REPLIES("getPostThread", "uri", "/thread/replies");

    private final String method;
    private final String parameter;
    private final String entries;

    Kind(String method, String parameter, String entries) {
      this.method = "app.bsky.feed." + method;
      this.parameter = parameter;
      this.entries = entries;
    }

    private Map<String, String> size() {
      return switch (this) {
        case POSTS -> Map.of();
        case REPLIES -> Map.of("depth", "10", "parentHeight", "0");
        default -> Map.of("limit", "100");
      };
    }
  }

  /** Takes a list's entries, and its end. */
  interface Reader {
    /** Returns whether to go on. */
    boolean take(JsonNode entry);

    default void end(boolean whole) {}
  }

  private final Errands errands;
  long open;
  long refused;

  Lists(Errands errands) {
    this.errands = errands;
  }

  void read(Kind kind, String subject, Reader reader) {
    open++;
    Map<String, String> parameters = new TreeMap<>(kind.size());
    parameters.put(kind.parameter, subject);
    page(kind, parameters, reader);
  }

  private void page(Kind kind, Map<String, String> parameters, Reader reader) {
    errands.ask(
        kind.method,
        parameters,
        page -> {
          boolean more = true;
          for (JsonNode entry : page.at(kind.entries)) {
            more = more && reader.take(entry);
          }
          // A page can be short or empty before the last, and only the cursor tells.
          String cursor = page.path("cursor").asText("");
          if (more && !cursor.isEmpty() && !cursor.equals(parameters.put("cursor", cursor))) {
            page(kind, parameters, reader);
          } else {
            open--;
            refused += page.isMissingNode() ? 1 : 0;
            reader.end(!page.isMissingNode());
          }
        });
  }
}
