package org.ripplegraph.core.settings;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.cascade.Pruning;

/**
 * Everything that a result depends on besides the data. A store keeps those in force.
 *
 * @param leaningThreshold see {@link org.ripplegraph.core.sides.Affinities}
 * @param humanThreshold a user is Human up to this botness
 * @param botThreshold a user is a Bot from this botness on
 * @param countRetweets whether a retweet uses its original's hashtags
 * @param leaningFrom whether hashtags or the network decide a user's leaning
 * @param neither whether a group that has no seed and keeps to itself is left without a side
 */
public record Settings(
    Model model,
    Pruning pruning,
    double leaningThreshold,
    double humanThreshold,
    double botThreshold,
    boolean countRetweets,
    String leaningFrom,
    boolean neither)
    implements Serializable {
  public static final String HASHTAGS = "hashtags";
  public static final String NETWORK = "network";
  public static final Settings DEFAULT =
      new Settings(
          Model.PAPER, Pruning.DEFAULT, usualThreshold(HASHTAGS), 0.2, 0.6, true, HASHTAGS, true);
  public static final List<String> KEYS =
      Stream.concat(ModelKeys.ALL.stream(), DEFAULT.toMap().keySet().stream()).distinct().toList();

  /** Those that users' stored leanings and populations depend on. */
  public static final List<String> USER_KEYS =
      List.of(
          "leaningThreshold",
          "humanThreshold",
          "botThreshold",
          "countRetweets",
          "leaningFrom",
          "neither");

  /** The settings' keys and those that one caller adds. */
  public static List<String> keysAnd(String... more) {
    return Stream.concat(KEYS.stream(), Stream.of(more)).toList();
  }

  /** Reads the keys that are settings from a map that may hold others, such as a node's. */
  public static Settings from(Map<String, ?> properties) {
    Map<String, Object> known = new HashMap<>(properties);
    known.keySet().retainAll(KEYS);
    return DEFAULT.with(known);
  }

  public Settings with(Map<String, ?> changes) {
    return with(new Config(changes, KEYS));
  }

  /** These settings with changes. {@code model} resets every model key, then the others apply. */
  public Settings with(Config config) {
    Settings changed =
        new Settings(
            ModelKeys.apply(config, model),
            new Pruning(
                (int) config.whole("maxParents", pruning.maxParents(), 0, Integer.MAX_VALUE),
                config.number("minProbability", pruning.minProbability(), 0, 1)),
            config.number("leaningThreshold", leaningThreshold, 1e-6, 1),
            config.number("humanThreshold", humanThreshold, 0, 1),
            config.number("botThreshold", botThreshold, 0, 1),
            config.flag("countRetweets", countRetweets),
            config.choice("leaningFrom", leaningFrom, List.of(HASHTAGS, NETWORK)),
            config.flag("neither", neither));
    if (changed.humanThreshold > changed.botThreshold) {
      throw new InvalidSetting(
          "humanThreshold ("
              + changed.humanThreshold
              + ") must not be above botThreshold ("
              + changed.botThreshold
              + ").");
    }
    return changed;
  }

  /** The same, but refuses to change a key that the results to be read were stored under. */
  public Settings withSame(List<String> stored, Config config) {
    Settings changed = with(config);
    Map<String, Object> inForce = toMap();
    for (Map.Entry<String, Object> asked : changed.toMap().entrySet()) {
      String key = asked.getKey();
      if (stored.contains(key) && !asked.getValue().equals(inForce.get(key))) {
        throw new Problem(
            "This reads results that were stored with "
                + key
                + " "
                + inForce.get(key)
                + ". Run `ripplegraph analyze` to change it.");
      }
    }
    return changed;
  }

  /** As the query compute-populations decides it. {@code botness} is NaN for a user without one. */
  public String population(@Nullable String status, double botness) {
    if ("suspended".equals(status) || "protected".equals(status)) {
      return "suspended".equals(status) ? "Suspended" : "Protected";
    }
    return botness >= botThreshold ? "Bot" : botness <= humanThreshold ? "Human" : "Unclassified";
  }

  public boolean leansByNetwork() {
    return leaningFrom.equals(NETWORK);
  }

  /** People have more ties to other sides than they use other sides' hashtags. */
  public static double usualThreshold(String leaningFrom) {
    return leaningFrom.equals(NETWORK) ? 0.1 : 0.4;
  }

  /** The keys that a cascade's influence and edges depend on. */
  public Map<String, Object> cascadeKeys() {
    Map<String, Object> keys = model.toMap();
    keys.put("maxParents", (long) pruning.maxParents());
    keys.put("minProbability", pruning.minProbability());
    return keys;
  }

  public Map<String, Object> toMap() {
    Map<String, Object> keys = cascadeKeys();
    keys.put("leaningThreshold", leaningThreshold);
    keys.put("humanThreshold", humanThreshold);
    keys.put("botThreshold", botThreshold);
    keys.put("countRetweets", countRetweets);
    keys.put("leaningFrom", leaningFrom);
    keys.put("neither", neither);
    return keys;
  }
}
