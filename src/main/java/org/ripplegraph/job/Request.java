package org.ripplegraph.job;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.lexicon.Lexicon;

/**
 * What an analysis is to change.
 *
 * @param keys settings
 * @param sides the negative and the positive side, or empty
 * @param botnessModel see {@link BotnessModels#locate}
 */
public record Request(
    Map<String, Object> keys,
    @Nullable Lexicon lexicon,
    List<String> sides,
    List<Score> scores,
    @Nullable String botnessModel,
    boolean forgetBotness) {
  /**
   * The settings that result, given the properties of the store's own node. Fails if the request
   * does not fit the store.
   */
  Settings settingsFor(Map<String, Object> state) {
    if (lexicon == null
        && !sides.isEmpty()
        && !sides.containsAll(
            List.of(
                state.getOrDefault("negativeSide", ""), state.getOrDefault("positiveSide", "")))) {
      throw new InvalidSetting(
          state.containsKey("negativeSide")
              ? "The lexicon's sides are "
                  + state.get("negativeSide")
                  + " and "
                  + state.get("positiveSide")
                  + "."
              : "--sides needs a lexicon: pass --hashtags too.");
    }
    return Settings.from(state).with(keys);
  }
}
