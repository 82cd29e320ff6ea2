package org.ripplegraph.core.botness;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;

/** Forests that score a profile. The first whose features the profile has is used. */
public record BotnessModel(String format, List<Forest> forests) {
  public static final String FORMAT = "ripplegraph-botness-1";

  public BotnessModel {
    if (!FORMAT.equals(format) || forests.isEmpty()) {
      throw new IllegalArgumentException("Not a botness model");
    }
  }

  /** From 0 to 1, or null for a profile that lacks the fields. */
  public @Nullable Double score(Profile profile) {
    for (Forest forest : forests) {
      double[] values = Feature.of(profile, forest.features);
      if (values != null) {
        return Math.round(forest.score(values) * 1e4) / 1e4;
      }
    }
    return null;
  }

  /** Trees whose verdicts are averaged. */
  public record Forest(List<Feature> features, List<Tree> trees) {
    public Forest {
      int known = features.size();
      if (trees.isEmpty()
          || features.stream().anyMatch(Objects::isNull)
          || trees.stream()
              .flatMapToInt(tree -> Arrays.stream(tree.feature))
              .anyMatch(f -> f >= known)) {
        throw new IllegalArgumentException("A tree uses a feature that its forest lacks");
      }
    }

    double score(double[] values) {
      double sum = 0;
      for (Tree tree : trees) {
        sum += tree.score(values);
      }
      return sum / trees.size();
    }
  }

  /**
   * A tree in preorder. Node i goes on to {@code above[i]} if its feature is above {@code
   * value[i]}, and else to i + 1. In a leaf, the feature is negative and the value is the share of
   * bots.
   */
  public record Tree(int[] feature, float[] value, int[] above) {
    public Tree {
      boolean sound =
          feature.length > 0 && value.length == feature.length && above.length == feature.length;
      // Only steps forward are allowed, so that no file can make scoring loop.
      for (int i = 0; sound && i < feature.length; i++) {
        sound =
            feature[i] < 0
                ? value[i] >= 0 && value[i] <= 1
                : above[i] > i && above[i] < feature.length;
      }
      if (!sound) {
        throw new IllegalArgumentException("A tree is malformed");
      }
    }

    double score(double[] values) {
      int node = 0;
      while (feature[node] >= 0) {
        node = values[feature[node]] > value[node] ? above[node] : node + 1;
      }
      return value[node];
    }
  }
}
