package org.ripplegraph.workspace;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a job of the browser's said.
 *
 * @param facts the few of its summary that pages act on
 */
record Outcome(
    List<String> messages,
    List<String> warnings,
    @Nullable String error,
    Map<String, Object> facts) {
  static final Outcome NONE = new Outcome(List.of(), List.of(), null, Map.of());
}
