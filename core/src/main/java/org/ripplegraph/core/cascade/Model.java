package org.ripplegraph.core.cascade;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How a retweet chooses its parent, and how influence is summed (Rizoiu et al. 2018).
 *
 * @param name the preset that the other values started from
 * @param decay r, per second
 * @param power q, the power of the edge probabilities in the sum
 */
public record Model(
    String name,
    double decay,
    double power,
    boolean includeSelf,
    double followerExponent,
    double rootWeight)
    implements Serializable {
  /** The paper's main text. */
  public static final Model PAPER = new Model("paper", 6.8e-4, 2, false, 1, 1);

  /** The authors' code, Cas.In: the expected subtree size. */
  public static final Model CASIN = new Model("casin", 6.8e-5, 1, true, 1, 1);

  public static final List<String> NAMES = List.of(PAPER.name, CASIN.name);

  public static Model named(String name) {
    return switch (name) {
      case "paper" -> PAPER;
      case "casin" -> CASIN;
      default -> throw new IllegalArgumentException("No model is named " + name);
    };
  }

  /** The weight w of the tweet at {@code position}. */
  public double weight(int position, double followers) {
    double count = followers < 1 ? 1 : followers;
    double weight = followerExponent == 1 ? count : Math.pow(count, followerExponent);
    return position == 0 ? weight * rootWeight : weight;
  }

  /** The influence of a tweet that nobody retweeted. */
  public double loneInfluence() {
    return includeSelf ? 1 : 0;
  }

  public Map<String, Object> toMap() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("model", name);
    keys.put("decay", decay);
    keys.put("power", power);
    keys.put("includeSelf", includeSelf);
    keys.put("followerExponent", followerExponent);
    keys.put("rootWeight", rootWeight);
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
