package org.ripplegraph.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ripplegraph.core.cascade.Model;

class SettingsTest {
  @Test
  void aModelResetsItsKeysAndEachCanBeSetAlone() {
    Settings tuned = Settings.DEFAULT.with(Map.of("rootWeight", 5, "maxParents", 1));
    assertThat(tuned.model().describe()).isEqualTo("paper with rootWeight 5.0");
    Settings casin = tuned.with(Map.of("model", "casin", "decay", 0.5));
    assertThat(casin.model()).isEqualTo(new Model("casin", 0.5, 1, true, 1, 1));
    assertThat(casin.pruning().maxParents()).isEqualTo(1);
    assertThat(Settings.from(casin.toMap())).isEqualTo(casin);
  }

  @Test
  void mistakesAreExplained() {
    assertThatThrownBy(() -> Settings.DEFAULT.with(Map.of("decai", 1)))
        .hasMessageContaining("Did you mean 'decay'?");
    assertThatThrownBy(() -> Settings.DEFAULT.with(Map.of("decay", -6.8e-5)))
        .hasMessageContaining("Cas.In writes r with a minus sign");
    assertThatThrownBy(() -> Settings.DEFAULT.with(Map.of("minProbability", Double.NaN)))
        .hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> Settings.DEFAULT.with(Map.of("maxParents", 1.5)))
        .hasMessageContaining("whole number");
  }
}
