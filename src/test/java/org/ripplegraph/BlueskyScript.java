package org.ripplegraph;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ripplegraph.core.tweet.AtUris;

/**
 * A stream that a test writes event by event. They begin an hour ago, a tenth of a second apart.
 */
final class BlueskyScript {
  static final String LONG_AGO = "2026-01-01T00:00:00Z";

  final List<Map<String, Object>> events = new ArrayList<>();

  private final Map<String, Map<String, Object>> views = new HashMap<>();
  private long now = (Instant.now().getEpochSecond() - 3600) * 1_000_000;

  static String uri(String name, String key) {
    return "at://did:plc:" + name + "/" + AtUris.POST + "/" + key;
  }

  static Map<String, Object> label(String by, String value) {
    return Map.of("src", "did:plc:" + by, "val", value);
  }

  /** Moves the clock, also back. */
  void skip(long seconds) {
    now += seconds * 1_000_000;
  }

  /** One that only the AppView has. */
  String oldPost(String name, String key, String text) {
    String uri = uri(name, key);
    views.put(
        uri,
        Map.of(
            "uri",
            uri,
            "author",
            Map.of("did", "did:plc:" + name),
            "record",
            Map.of("text", text, "createdAt", LONG_AGO)));
    return uri;
  }

  String post(String name) {
    String key = "p" + events.size();
    oldPost(name, key, "#bridge");
    return commit(name, AtUris.POST, key, Map.of("text", "#bridge"));
  }

  String repost(String name, String post) {
    return commit(name, AtUris.REPOST, "r" + events.size(), Map.of("subject", Map.of("uri", post)));
  }

  /** By the accounts u0, u1 and so on. */
  void reposts(int count, String post) {
    for (int k = 0; k < count; k++) {
      repost("u" + k, post);
    }
  }

  void undo(String repost) {
    String[] parts = repost.split("/");
    add(
        parts[2],
        "commit",
        Map.of("operation", "delete", "collection", parts[3], "rkey", parts[4]));
  }

  String commit(String name, String collection, String key, Map<String, Object> record) {
    add(
        "did:plc:" + name,
        "commit",
        Map.of(
            "operation",
            "create",
            "collection",
            collection,
            "rkey",
            key,
            "cid",
            "c" + key,
            "record",
            record));
    return "at://did:plc:" + name + "/" + collection + "/" + key;
  }

  void add(String did, String kind, Map<String, Object> body) {
    now += 100_000;
    events.add(Map.of("did", did, "time_us", now, "kind", kind, kind, body));
  }

  Map<String, Object> last() {
    return events.get(events.size() - 1);
  }

  FakeBluesky serve() throws IOException {
    FakeBluesky server = new FakeBluesky(events);
    server.views.putAll(views);
    return server;
  }
}
