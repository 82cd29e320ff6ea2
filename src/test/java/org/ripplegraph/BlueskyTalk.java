package org.ripplegraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.source.Sources;

/**
 * A seeded hour on Bluesky, in which two camps argue under #Bridge amid other talk. It knows what a
 * collector should keep.
 */
final class BlueskyTalk {
  final List<Map<String, Object>> events = new ArrayList<>();

  /** Posts from before the hour, as the AppView shows them. */
  final Map<String, Map<String, Object>> views = new HashMap<>();

  /** The operation and the URI of every commit that belongs to the topic. */
  final List<String> wanted = new ArrayList<>();

  private final long start = (Instant.now().getEpochSecond() - 3600) * 1_000_000;

  BlueskyTalk(int size, int accounts, long seed) {
    Random random = new Random(seed);
    List<String> posts = new ArrayList<>();
    Set<String> onTopic = new HashSet<>();
    Map<String, String> lastRepost = new HashMap<>();
    for (int k = 0; k < 6; k++) {
      String uri = "at://did:plc:u" + k + "/app.bsky.feed.post/old" + k;
      views.put(
          uri,
          Map.of(
              "uri",
              uri,
              "author",
              Map.of("did", "did:plc:u" + k, "handle", "u" + k + ".test"),
              "indexedAt",
              "2026-01-01T00:00:00Z",
              "record",
              Map.of(
                  "text",
                  k < 4 ? "Old news of the #bridge" : "Old news of bridges",
                  "createdAt",
                  "2026-01-01T00:00:00Z")));
      posts.add(uri);
      if (k < 4) {
        onTopic.add(uri);
      }
    }
    while (events.size() < size) {
      int user = random.nextInt(accounts);
      double kind = random.nextDouble();
      if (kind < 0.15) {
        boolean matching = random.nextBoolean();
        String uri =
            commit(
                user,
                "post",
                "create",
                "p" + events.size(),
                Map.of(
                    "text",
                    matching ? "On the #Bridge #camp" + user % 2 : "The bridge, and #bridges"),
                matching);
        posts.add(uri);
        if (matching) {
          onTopic.add(uri);
        }
      } else if (kind < 0.95) {
        String subject =
            Stream.generate(
                    () -> posts.get((int) (posts.size() * Math.pow(random.nextDouble(), 2))))
                .filter(
                    uri ->
                        Integer.parseInt(AtUris.account(uri).substring(9)) % 2 == user % 2
                            || random.nextDouble() < 0.05)
                .findFirst()
                .orElseThrow();
        Map<String, Object> record = new HashMap<>(Map.of("subject", Map.of("uri", subject)));
        if (lastRepost.containsKey(subject) && random.nextBoolean()) {
          record.put("via", Map.of("uri", lastRepost.get(subject)));
        }
        String key = "r" + events.size();
        lastRepost.put(
            subject, commit(user, "repost", "create", key, record, onTopic.contains(subject)));
        if (random.nextDouble() < 0.05) {
          commit(user, "repost", "delete", key, null, onTopic.contains(subject));
        }
      } else if (kind < 0.97) {
        commit(user, "like", "create", "l" + events.size(), Map.of(), false);
      } else {
        events.add(
            Map.of(
                "did",
                "did:plc:u" + user,
                "time_us",
                now(),
                "kind",
                "account",
                "account",
                Map.of(
                    "active",
                    random.nextInt(4) > 0,
                    "seq",
                    events.size(),
                    "time",
                    Instant.ofEpochSecond(0, 1000 * now()).toString())));
      }
    }
  }

  private long now() {
    return start + events.size() * 500_000L;
  }

  private String commit(
      int user,
      String collection,
      String operation,
      String key,
      Map<String, Object> record,
      boolean kept) {
    Map<String, Object> commit =
        new HashMap<>(
            Map.of(
                "rev",
                "v" + events.size(),
                "operation",
                operation,
                "collection",
                "app.bsky.feed." + collection,
                "rkey",
                key));
    if (record != null) {
      commit.putAll(Map.of("record", record, "cid", "c" + key));
    }
    events.add(
        Map.of("did", "did:plc:u" + user, "time_us", now(), "kind", "commit", "commit", commit));
    String uri = "at://did:plc:u" + user + "/app.bsky.feed." + collection + "/" + key;
    if (kept) {
      wanted.add(operation + " " + uri);
    }
    return uri;
  }

  FakeBluesky serve() throws IOException {
    FakeBluesky server = new FakeBluesky(events);
    server.views.putAll(views);
    return server;
  }

  /** Each line that is safely in a collection. */
  static List<Map<String, Object>> lines(Path folder) throws IOException {
    List<Map<String, Object>> lines = new ArrayList<>();
    for (Path file : Files.exists(folder) ? Sources.files(folder, List.of()) : List.<Path>of()) {
      try (InputStream in = Sources.open(file)) {
        byte[] packed = in.readAllBytes();
        if (packed.length > 0) {
          new String(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes(), UTF_8)
              .lines()
              .map(line -> JsonText.readObject(line.getBytes(UTF_8)))
              .forEach(
                  line ->
                      lines.add(
                          line.containsKey("payload")
                              ? JsonText.toMap(line.get("payload"))
                              : line));
        }
      }
    }
    return lines;
  }

  /** Those lines' commits, spelled as {@link #wanted}. */
  static List<String> commits(Path folder) throws IOException {
    return lines(folder).stream()
        .filter(line -> line.containsKey("commit") || line.containsKey("rkey"))
        .map(
            line -> {
              Map<String, Object> commit =
                  line.containsKey("commit") ? JsonText.toMap(line.get("commit")) : line;
              return commit.get("operation")
                  + " at://"
                  + line.get("did")
                  + "/"
                  + commit.get("collection")
                  + "/"
                  + commit.get("rkey");
            })
        .toList();
  }
}
