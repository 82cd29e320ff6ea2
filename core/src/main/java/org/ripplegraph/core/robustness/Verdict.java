package org.ripplegraph.core.robustness;

import java.util.List;
import org.ripplegraph.core.statistics.Ratio;

/** What is left of a comparison once every model, and equal audiences, have had their say. */
public enum Verdict {
  HOLDS("holds under every model"),
  DEPENDS("depends on the model"),
  FOLLOWERS("followers explain it"),
  /** At equal audience the gap is not clear, and not ruled out either. */
  PERHAPS_FOLLOWERS("followers may explain it"),
  NO_DIFFERENCE("no clear difference"),
  UNKNOWN("cannot be compared");

  /**
   * Among very many users, what little the counts differ within a stratum would pass for a gap. So
   * this part of its logarithm must be left, or else this factor.
   */
  private static final double LEAST_PART_KEPT = 0.1;

  private static final double ENOUGH_KEPT = 1.2;

  /**
   * An interval that merely includes 1 may include the whole gap as well. A gap has gone only if
   * the interval is within this part of its logarithm from 1, and within this factor.
   */
  private static final double MOST_PART_LEFT = 1 / 3.0;

  private static final double MOST_LEFT = 1.5;

  /**
   * A comparison under one model.
   *
   * @param amongCounted the plain ratio among the users who can be compared at equal audience
   */
  public record Evidence(Ratio ratio, Ratio amongCounted, Ratio atEqualAudience) {
    boolean survives() {
      return atEqualAudience.direction() == ratio.direction()
          && size(atEqualAudience.value())
              >= Math.min(LEAST_PART_KEPT * size(ratio.value()), size(ENOUGH_KEPT));
    }

    boolean goesOrTurns() {
      double margin = Math.min(MOST_PART_LEFT * size(amongCounted.value()), size(MOST_LEFT));
      return amongCounted.direction() == ratio.direction()
          && (atEqualAudience.direction() == -ratio.direction()
              || Math.max(size(atEqualAudience.low()), size(atEqualAudience.high())) <= margin);
    }

    private static double size(double ratio) {
      return Math.abs(Math.log(ratio));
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
    return models.stream().allMatch(Evidence::goesOrTurns) ? FOLLOWERS : PERHAPS_FOLLOWERS;
  }
}
