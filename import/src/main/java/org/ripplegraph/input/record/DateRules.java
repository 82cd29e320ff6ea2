package org.ripplegraph.input.record;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What dates may leave unsaid. Each is null if the user has not said it either.
 *
 * @param dayFirst whether 01/02/2024 is in February
 * @param zone for dates that name none
 */
public record DateRules(@Nullable Boolean dayFirst, @Nullable ZoneId zone) {
  public static final DateRules NONE = new DateRules(null, null);
}
