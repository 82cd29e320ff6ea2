package org.ripplegraph.core.robustness;

import java.util.List;
import org.ripplegraph.core.statistics.Ratio;

/** What is left of a comparison once every model, and equal audiences, have had their say. */
public enum Verdict {
  HOLDS("holds under every model"),
  DEPENDS("depends on the model"),
  FOLLOWERS("followers explain it"),
  /** At equal audience the gap is not clear, but too few users overlap to rule it out. */
  PERHAPS_FOLLOWERS("followers may explain it"),
  NO_DIFFERENCE("no clear difference"),
  UNKNOWN("cannot be compared");

  /** Among very many users, what little the counts differ within a stratum would pass for a gap. */
  private static final double LEAST_PART_KEPT = 0.1;

  /** A comparison under one model. */
  public record Evidence(Ratio ratio, Ratio atEqualAudience) {
    boolean survives() {
      return atEqualAudience.direction() == ratio.direction()
          && (ratio.value() == 0
              || Math.abs(Math.log(atEqualAudience.value()))
                  >= LEAST_PART_KEPT * Math.abs(Math.log(ratio.value())));
    }

    boolean clearlyShrinks() {
      return ratio.direction() > 0
          ? atEqualAudience.high() < ratio.value()
          : atEqualAudience.low() > ratio.value();
    }
  }

  public final String words;

  Verdict(String words) {
    this.words = words;
  }

  public static Verdict of(List<Evidence> models) {
    if (models.stream().noneMatch(model -> model.ratio.isKnown())) {
      return UNKNOWN;
    }
    if (models.stream().map(model -> model.ratio.direction()).distinct().count() > 1) {
      return DEPENDS;
    }
    if (models.get(0).ratio.direction() == 0) {
      return NO_DIFFERENCE;
    }
    long survivors = models.stream().filter(Evidence::survives).count();
    if (survivors > 0) {
      return survivors == models.size() ? HOLDS : DEPENDS;
    }
    return 2 * models.stream().filter(Evidence::clearlyShrinks).count() > models.size()
        ? FOLLOWERS
        : PERHAPS_FOLLOWERS;
  }
}
