package org.ripplegraph.bluesky;

import it.unimi.dsi.fastutil.objects.Object2LongLinkedOpenHashMap;
import java.util.stream.LongStream;
import org.ripplegraph.core.tweet.AtUris;

/**
 * After a #sync, a server sends all of an account's records again, as if they were new. Nothing
 * marks them, so they are told by their own dates.
 */
final class Resyncs {
  private static final int ACCOUNTS = 50_000;

  /** They follow at once. Later, an early date is only a client's wrong clock. */
  private static final long WINDOW_MICROS = 3_600_000_000L;

  private final Object2LongLinkedOpenHashMap<String> syncedAt =
      new Object2LongLinkedOpenHashMap<>();

  void see(Event event) {
    if (event.kind() == Event.Kind.ACCOUNT && event.body().has("sync")) {
      syncedAt.putAndMoveToLast(event.did(), event.micros());
      if (syncedAt.size() > ACCOUNTS) {
        syncedAt.removeFirstLong();
      }
    }
  }

  /**
   * Whether this is such a record from before a collection's start. A later one is either kept
   * already, or was missed for the very reason of the #sync.
   */
  boolean isOld(Event event, long start) {
    return (event.kind() == Event.Kind.POST || event.kind() == Event.Kind.REPOST)
        && syncedAt.containsKey(event.did())
        && event.micros() - syncedAt.getLong(event.did()) < WINDOW_MICROS
        && LongStream.of(
                AtUris.keyTime(event.uri()) / 1000,
                Event.micros(event.body().path("createdAt").asText("")))
            .anyMatch(made -> made > 0 && made < start);
  }
}
