package org.ripplegraph.core.botness;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;

/**
 * What is read off a profile, after Yang et al. 2020. Verification, language and the date of the
 * crawl are left out: in the public training sets they give away which set an account came from.
 */
public enum Feature {
  STATUSES,
  FOLLOWERS,
  FOLLOWING,
  FAVOURITES,
  LISTED,
  STATUSES_PER_DAY,
  FOLLOWERS_PER_DAY,
  FOLLOWING_PER_DAY,
  FAVOURITES_PER_DAY,
  LISTED_PER_DAY,
  FOLLOWERS_PER_FOLLOWING,
  FAVOURITES_PER_STATUS,
  SCREEN_NAME_LENGTH,
  SCREEN_NAME_DIGITS,
  NAME_LENGTH,
  NAME_DIGITS,
  DESCRIPTION_LENGTH;

  /** Those that API v2 gives too, which has no count of favourites. */
  public static List<Feature> withoutFavourites() {
    return Stream.of(values()).filter(feature -> !feature.name().startsWith("FAVOURITES")).toList();
  }

  /** The values of some features, or null if the profile lacks one. */
  public static double @Nullable [] of(Profile profile, List<Feature> features) {
    double[] values = features.stream().mapToDouble(feature -> feature.value(profile)).toArray();
    return Arrays.stream(values).anyMatch(Double::isNaN) ? null : values;
  }

  private double value(Profile p) {
    return switch (this) {
      case STATUSES -> known(p.statuses());
      case FOLLOWERS -> known(p.followers());
      case FOLLOWING -> known(p.following());
      case FAVOURITES -> known(p.favourites());
      case LISTED -> known(p.listed());
      case STATUSES_PER_DAY -> known(p.statuses()) / days(p);
      case FOLLOWERS_PER_DAY -> known(p.followers()) / days(p);
      case FOLLOWING_PER_DAY -> known(p.following()) / days(p);
      case FAVOURITES_PER_DAY -> known(p.favourites()) / days(p);
      case LISTED_PER_DAY -> known(p.listed()) / days(p);
      case FOLLOWERS_PER_FOLLOWING -> known(p.followers()) / Math.max(1, known(p.following()));
      case FAVOURITES_PER_STATUS -> known(p.favourites()) / Math.max(1, known(p.statuses()));
      case SCREEN_NAME_LENGTH -> count(p.screenName(), c -> true);
      case SCREEN_NAME_DIGITS -> count(p.screenName(), Character::isDigit);
      case NAME_LENGTH -> count(requireNonNullElse(p.name(), ""), c -> true);
      case NAME_DIGITS -> count(requireNonNullElse(p.name(), ""), Character::isDigit);
      case DESCRIPTION_LENGTH -> known(p.descriptionLength());
    };
  }

  private static double known(long count) {
    return count == Profile.UNKNOWN ? Double.NaN : (double) count;
  }

  /** The account's age when it was seen, and at least a day. */
  private static double days(Profile p) {
    return p.seenAt() == Times.UNKNOWN || p.createdAt() == Times.UNKNOWN
        ? Double.NaN
        : Math.max(1, (p.seenAt() / 1e9 - p.createdAt() / 1e9) / 86_400);
  }

  private static double count(@Nullable String text, IntPredicate wanted) {
    return text == null ? Double.NaN : (double) text.codePoints().filter(wanted).count();
  }
}
