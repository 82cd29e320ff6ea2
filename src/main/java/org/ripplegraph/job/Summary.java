package org.ripplegraph.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.Values;

/**
 * What a job did: as facts for programs, and as sentences for people.
 *
 * @param hints warnings, and what to do next
 */
public record Summary(
    Map<String, @Nullable Object> facts,
    List<String> lines,
    List<String> hints,
    List<Map<String, Object>> topUsers) {
  public Summary() {
    this(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  public long number(String fact) {
    return Values.toCount(facts.get(fact));
  }

  public void recomputed(long cascades) {
    facts.put("recomputedCascades", cascades);
    lines.add("Recomputed " + Terminal.count(cascades, "cascade") + ".");
  }

  /** Adds a warning for each of {@link StoreState#caveats}. */
  public void warnOf(StoreState state) {
    for (String caveat : state.caveats()) {
      hints.add(
          "Warning: " + caveat.substring(0, 1).toLowerCase(Locale.ROOT) + caveat.substring(1));
    }
  }
}
