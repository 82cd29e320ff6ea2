package org.ripplegraph.input.botness;

import org.jspecify.annotations.Nullable;

/**
 * What a file says of one account.
 *
 * @param id null where it is missing or was rounded
 * @param botness null where the look-up failed
 * @param status protected, suspended or null
 */
public record Score(
    @Nullable String id,
    @Nullable String screenName,
    @Nullable Double botness,
    @Nullable String status) {
  boolean isUnknown() {
    return botness == null && status == null;
  }
}
