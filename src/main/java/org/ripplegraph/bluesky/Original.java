package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.stream.LongStream;
import org.ripplegraph.core.tweet.AtUris;

/**
 * What fetching a post's reposts needs of it.
 *
 * @param indexed when the AppView first saw it, in microseconds; 0 if that is not known
 * @param reposts as Bluesky counts them; -1 if that is not known
 */
record Original(String uri, long indexed, long reposts) {
  /** A post's key comes from its author's clock, which may be ahead. */
  private static final Duration SKEW = Duration.ofMinutes(10);

  static Original of(JsonNode view) {
    return new Original(
        view.path("uri").asText(),
        Event.micros(view.path("indexedAt").asText()),
        view.path("repostCount").asLong(-1));
  }

  /** No repost of it has a lower key. */
  String firstKey() {
    long made =
        LongStream.of(AtUris.keyTime(uri) / 1000, indexed)
            .filter(micros -> micros > 0)
            .min()
            .orElse(0);
    return AtUris.firstKeyAt(Math.max(0, 1000 * made - SKEW.toNanos()));
  }
}
