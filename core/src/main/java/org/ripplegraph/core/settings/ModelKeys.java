package org.ripplegraph.core.settings;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ripplegraph.core.cascade.Burst;
import org.ripplegraph.core.cascade.Model;

/** The keys of all models, and their ranges. */
public final class ModelKeys {
  /** Each key but those of follows, with a value that shows its type. */
  public static final Map<String, Object> EXAMPLES = examples();

  private static final List<String> OF_FOLLOWS = List.of("followBoost", "followBoostExponent");

  public static final List<String> ALL =
      Stream.concat(EXAMPLES.keySet().stream(), OF_FOLLOWS.stream()).toList();

  private ModelKeys() {}

  private static Map<String, Object> examples() {
    Map<String, Object> keys = Model.PAPER.toMap();
    Model.BURST.toMap().forEach(keys::putIfAbsent);
    return Collections.unmodifiableMap(keys);
  }

  /** Those that have no part in a model. */
  public static List<String> foreignTo(Model model) {
    return unlistedBy(model).stream().filter(key -> !OF_FOLLOWS.contains(key)).toList();
  }

  /** Those that {@link Model#toMap} leaves out. */
  public static List<String> unlistedBy(Model model) {
    Set<String> own = model.toMap().keySet();
    return ALL.stream().filter(key -> !own.contains(key)).toList();
  }

  /** {@code model} resets every key, then the others apply. */
  static Model apply(Config config, Model inForce) {
    Model base =
        config.has("model") ? Model.named(config.choice("model", "", Model.NAMES)) : inForce;
    for (String key : foreignTo(base)) {
      if (config.has(key)) {
        throw new InvalidSetting(
            key
                + " has no part in the model "
                + base.name()
                + ". It is a key of "
                + (base.burst() == null ? "burst." : "paper and casin."));
      }
    }
    if (config.number("decay", 0, -1e6, 1e6) < 0) {
      throw new InvalidSetting(
          "decay must not be negative. Cas.In writes r with a minus sign; here it is the rate"
              + " itself, so its -0.000068 is 0.000068.");
    }
    Burst burst = base.burst();
    // Within these ranges no weight overflows, for any count of followers.
    double mostExponent = burst == null ? 10 : 5;
    return new Model(
        base.name(),
        config.number("decay", base.decay(), 0, 1e6),
        config.number("power", base.power(), 0.01, 100),
        config.flag("includeSelf", base.includeSelf()),
        config.number("followerExponent", base.followerExponent(), -mostExponent, mostExponent),
        config.number("rootWeight", base.rootWeight(), 1e-12, 1e12),
        config.flag("knownParents", base.knownParents()),
        burst == null
            ? null
            : new Burst(
                config.number("burstExponent", burst.burstExponent(), -0.5, 0.5),
                config.numbers("kernelWeights", burst.kernelWeights(), 0, 1e6),
                config.number("rootFollowerExponent", burst.rootFollowerExponent(), -5, 5),
                config.number("rootAgeExponent", burst.rootAgeExponent(), -5, 5),
                config.number("rootRateExponent", burst.rootRateExponent(), -5, 5)),
        config.number("followBoost", base.followBoost(), 0, 1e12),
        config.number("followBoostExponent", base.followBoostExponent(), -5, 5));
  }
}
