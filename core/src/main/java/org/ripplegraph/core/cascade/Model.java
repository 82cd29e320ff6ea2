package org.ripplegraph.core.cascade;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.InvalidSetting;

/**
 * How a retweet chooses its parent, and how influence is summed.
 *
 * @param name the preset that the other values started from
 * @param decay r, per second; 0 in a burst model, where it has no part
 * @param power q, the power of the edge probabilities in the sum
 * @param knownParents whether a parent that the platform names is taken as certain
 * @param burst null for the model of Rizoiu et al. (2018)
 * @param followBoost see {@link #boost}
 */
public record Model(
    String name,
    double decay,
    double power,
    boolean includeSelf,
    double followerExponent,
    double rootWeight,
    boolean knownParents,
    @Nullable Burst burst,
    double followBoost,
    double followBoostExponent)
    implements Serializable {
  private static final double FOLLOW_BOOST = 27_000;
  private static final double FOLLOW_BOOST_EXPONENT = -0.56;

  /** The paper's main text. */
  public static final Model PAPER = new Model("paper", 6.8e-4, 2, false, 1, 1);

  /** The authors' code, Cas.In: the expected subtree size. */
  public static final Model CASIN = new Model("casin", 6.8e-5, 1, true, 1, 1);

  /** Fitted to true trees; docs/trust.md has the command. */
  public static final Model BURST =
      new Model(
          "burst",
          0,
          1,
          false,
          0.553,
          73,
          true,
          new Burst(0.0845, List.of(1.0, 0.278, 0.0375, 0.00239), 0.17, -0.192, 0.838));

  public static final List<String> NAMES = List.of(PAPER.name, CASIN.name, BURST.name);

  public Model {
    if (burst != null && power != 1 && power != 2) {
      throw new InvalidSetting("power must be 1 or 2 in the model burst, not " + power + ".");
    }
  }

  /** With the usual weight of follows. */
  public Model(
      String name,
      double decay,
      double power,
      boolean includeSelf,
      double followerExponent,
      double rootWeight,
      boolean knownParents,
      @Nullable Burst burst) {
    this(
        name,
        decay,
        power,
        includeSelf,
        followerExponent,
        rootWeight,
        knownParents,
        burst,
        FOLLOW_BOOST,
        FOLLOW_BOOST_EXPONENT);
  }

  /** The paper's model, which infers every parent. */
  public Model(
      String name,
      double decay,
      double power,
      boolean includeSelf,
      double followerExponent,
      double rootWeight) {
    this(name, decay, power, includeSelf, followerExponent, rootWeight, false, null);
  }

  public static Model named(String name) {
    return switch (name) {
      case "paper" -> PAPER;
      case "casin" -> CASIN;
      case "burst" -> BURST;
      default -> throw new IllegalArgumentException("No model is named " + name);
    };
  }

  /** The weight w of the tweet at {@code position}, in the paper's model. */
  public double weight(int position, double followers) {
    double count = followers < 1 ? 1 : followers;
    double weight = followerExponent == 1 ? count : Math.pow(count, followerExponent);
    return position == 0 ? weight * rootWeight : weight;
  }

  /** How much likelier a parent is for being followed. Following a small account says most. */
  public double boost(double followers) {
    return Math.max(1, followBoost * Math.pow(Math.max(1, followers), followBoostExponent));
  }

  /** The influence of a tweet that nobody retweeted. */
  public double loneInfluence() {
    return includeSelf ? 1 : 0;
  }

  /**
   * The keys that have a part in this model. Few studies have follows, so their keys are listed
   * only if changed.
   */
  public Map<String, Object> toMap() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("model", name);
    if (burst == null) {
      keys.put("decay", decay);
    }
    keys.put("power", power);
    keys.put("includeSelf", includeSelf);
    keys.put("followerExponent", followerExponent);
    keys.put("rootWeight", rootWeight);
    if (burst != null) {
      keys.put("burstExponent", burst.burstExponent());
      keys.put("kernelWeights", burst.kernelWeights());
      keys.put("rootFollowerExponent", burst.rootFollowerExponent());
      keys.put("rootAgeExponent", burst.rootAgeExponent());
      keys.put("rootRateExponent", burst.rootRateExponent());
    }
    keys.put("knownParents", knownParents);
    if (followBoost != FOLLOW_BOOST || followBoostExponent != FOLLOW_BOOST_EXPONENT) {
      keys.put("followBoost", followBoost);
      keys.put("followBoostExponent", followBoostExponent);
    }
    return keys;
  }

  /** The preset's name, and the keys that differ from it. */
  public String describe() {
    Map<String, Object> changed = toMap();
    changed.entrySet().removeAll(named(name).toMap().entrySet());
    return changed.isEmpty()
        ? name
        : changed.entrySet().stream()
            .map(e -> e.getKey() + " " + e.getValue())
            .collect(Collectors.joining(", ", name + " with ", ""));
  }
}
