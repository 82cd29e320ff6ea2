package org.ripplegraph.bluesky;

import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** How long to wait before asking a server again. */
final class Backoff {
  private static final Duration LONGEST = Duration.ofSeconds(60);

  /** A server can name any time, but a timer cannot hold any. */
  private static final Duration EVER = Duration.ofDays(365);

  private Backoff() {}

  /** Longer with each failure in a row, and never less than the server asks. */
  static Duration after(int failures, @Nullable HttpResponse<?> refusal) {
    return atLeast(
        Duration.ofMillis(Math.min(LONGEST.toMillis(), 125L << Math.min(failures, 20))), refusal);
  }

  /** Longer only if the server asks for that. */
  static Duration atLeast(Duration own, @Nullable HttpResponse<?> response) {
    Duration asked = response == null ? Duration.ZERO : ObjectUtils.min(asked(response), EVER);
    return asked.compareTo(own) > 0 ? asked : own;
  }

  /** Until the server's limit is reached, if it says so. */
  static long callsLeft(HttpResponse<?> response) {
    String left = response.headers().firstValue("RateLimit-Remaining").orElse("").strip();
    return left.matches("\\d{1,18}") ? Long.parseLong(left) : Long.MAX_VALUE;
  }

  /** By Retry-After, or until the limit is reset if it is used up. */
  private static Duration asked(HttpResponse<?> response) {
    HttpHeaders headers = response.headers();
    String after = headers.firstValue("Retry-After").orElse("").strip();
    String reset = headers.firstValue("RateLimit-Reset").orElse("").strip();
    if (after.matches("\\d{1,9}")) {
      return Duration.ofSeconds(Long.parseLong(after));
    }
    if (reset.matches("\\d{1,10}") && (response.statusCode() == 429 || callsLeft(response) == 0)) {
      // Bluesky gives a time, and the standard a number of seconds.
      long seconds = Long.parseLong(reset);
      return Duration.ofSeconds(
          seconds > 1_000_000_000 ? seconds - Instant.now().getEpochSecond() : seconds);
    }
    try {
      return after.isEmpty()
          ? Duration.ZERO
          : Duration.between(
              Instant.now(), ZonedDateTime.parse(after, DateTimeFormatter.RFC_1123_DATE_TIME));
    } catch (java.time.DateTimeException e) {
      return Duration.ZERO;
    }
  }
}
