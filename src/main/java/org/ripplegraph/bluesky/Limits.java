package org.ripplegraph.bluesky;

import java.time.Duration;

/**
 * The sizes and times that bound a collector. docs/collect.md says what each costs.
 *
 * @param checkpoint how often all is saved
 * @param betweenCalls to the AppView
 * @param secondLook how long after the AppView left something out it is asked again
 * @param patience how long to wait for an AppView that answers nothing
 * @param waitingBytes of each of the two generations of events that wait for their post
 * @param questions how many profiles, or followed authors' posts, can wait for the AppView
 * @param records how many posts and reposts are surely remembered
 */
public record Limits(
    Duration checkpoint,
    Duration betweenCalls,
    Duration secondLook,
    Duration patience,
    long waitingBytes,
    int questions,
    int records) {
  public static final Limits USUAL =
      new Limits(
          Duration.ofMillis(500),
          Duration.ofMillis(200),
          Duration.ofSeconds(20),
          Duration.ofMinutes(10),
          32 << 20,
          200_000,
          500_000);
}
