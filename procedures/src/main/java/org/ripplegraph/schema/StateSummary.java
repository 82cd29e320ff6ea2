package org.ripplegraph.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.Settings;

/** The columns of the query {@code summary} that come from a store's state. */
public final class StateSummary {
  private StateSummary() {}

  public static Map<String, @Nullable Object> of(StoreState state) {
    Map<String, @Nullable Object> facts = new HashMap<>();
    Map<String, @Nullable Object> settings = new HashMap<>();
    Settings.KEYS.forEach(key -> settings.put(key, null));
    settings.putAll(state.settings().toMap());
    facts.put("settings", settings);

    List<String> pair = state.pair();
    facts.put("sides", state.sides());
    facts.put("negativeSide", pair.isEmpty() ? null : pair.get(0));
    facts.put("positiveSide", pair.isEmpty() ? null : pair.get(1));
    facts.put("hasLexicon", state.hasLexicon());
    facts.put("networkFrom", orNull(state.get(StoreState.NETWORK_FROM)));
    facts.put("networkTwoSided", state.properties().get(TrustProperties.TWO_SIDED));
    facts.put("setAside", state.properties().getOrDefault(TrustProperties.SET_ASIDE, 0L));
    facts.put(
        "doubtfulSides", state.properties().getOrDefault(TrustProperties.DOUBTFUL, List.of()));

    facts.put(
        "stale", state.get(StoreState.STALE_INFLUENCE) || state.get(StoreState.STALE_POLITICS));
    facts.put("stalePercentiles", state.get(StoreState.STALE_PERCENTILES));
    facts.put("unfinishedImports", state.get(StoreState.UNFINISHED_IMPORTS));
    facts.put("unfinishedRemoval", state.get(StoreState.UNFINISHED_REMOVAL));
    facts.put("lostOriginals", state.get(StoreState.LOST_ORIGINALS));
    facts.put("gaps", state.get(StoreState.GAPS));
    facts.put("losses", state.get(StoreState.LOSSES));
    facts.put("synthetic", state.get(StoreState.SYNTHETIC));
    facts.put("fromEarlierRelease", state.get(StoreState.OLDER_TWEETS) > 0);
    facts.put("subset", !state.get(StoreState.SUBSET_OF).isEmpty());
    facts.put("subsetOf", orNull(state.get(StoreState.SUBSET_OF)));

    facts.put("follows", state.get(StoreState.FOLLOWS));
    facts.put("followsOutgrown", state.get(StoreState.FOLLOWS_OUTGROWN));
    facts.put("unfinishedFollows", state.get(StoreState.UNFINISHED_FOLLOWS));
    return facts;
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
