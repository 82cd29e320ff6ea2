package org.ripplegraph.job;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.input.botness.Score;

/**
 * What an analysis is to change.
 *
 * @param keys settings
 * @param botnessModel see {@link BotnessModels#locate}
 */
public record Request(
    Map<String, Object> keys,
    SideSources sides,
    List<Score> scores,
    @Nullable String botnessModel,
    boolean forgetBotness) {
  static final Request NO_CHANGE =
      new Request(Map.of(), new SideSources(null, null, List.of(), false), List.of(), null, false);

  /**
   * The settings that result, given the properties of the store's own node. Fails if the request
   * does not fit the store.
   */
  Settings settingsFor(Map<String, Object> state) {
    return Settings.from(state)
        .with(keys)
        .with(Collections.singletonMap("leaningFrom", sidesFor(state).get("leaningFrom")));
  }

  Map<String, @Nullable Object> sidesFor(Map<String, Object> state) {
    return sides.change(state, keys.get("leaningFrom"));
  }
}
