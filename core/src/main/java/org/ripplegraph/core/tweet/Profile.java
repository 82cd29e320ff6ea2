package org.ripplegraph.core.tweet;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An account as one record showed it. Counts that the record lacks are {@link #UNKNOWN}.
 *
 * @param seenAt the time of that record; see {@link Times}
 * @param selfDeclaredBot whether the account labels itself a bot; false says nothing
 */
public record Profile(
    String id,
    long seenAt,
    @Nullable String screenName,
    @Nullable String name,
    long followers,
    long following,
    long statuses,
    long favourites,
    long listed,
    long createdAt,
    int descriptionLength,
    boolean selfDeclaredBot)
    implements Serializable {
  public static final int UNKNOWN = -1;

  /** Starts the id of an account that a file knows only by its screen name. */
  public static final String BY_NAME = "@";

  private static final Comparator<Profile> BETTER =
      Comparator.<Profile, Boolean>comparing(p -> p.followers != UNKNOWN)
          .thenComparing(p -> p.screenName != null)
          .thenComparingLong(Profile::seenAt)
          .thenComparingLong(Profile::statuses)
          .thenComparingLong(Profile::followers);

  /** For the platforms on which an account cannot label itself. */
  public Profile(
      String id,
      long seenAt,
      @Nullable String screenName,
      @Nullable String name,
      long followers,
      long following,
      long statuses,
      long favourites,
      long listed,
      long createdAt,
      int descriptionLength) {
    this(
        id,
        seenAt,
        screenName,
        name,
        followers,
        following,
        statuses,
        favourites,
        listed,
        createdAt,
        descriptionLength,
        false);
  }

  /** An account of which only the id, and perhaps the screen name and followers, are known. */
  public static Profile bare(String id, long seenAt, @Nullable String screenName, long followers) {
    return new Profile(
        id,
        seenAt,
        screenName,
        null,
        followers,
        UNKNOWN,
        UNKNOWN,
        UNKNOWN,
        UNKNOWN,
        Times.UNKNOWN,
        UNKNOWN);
  }

  /** The id of an account that a file knows only by its screen name. */
  public static String idByName(String screenName) {
    String name = screenName.toLowerCase(Locale.ROOT);
    return name.startsWith(BY_NAME) ? name : BY_NAME + name;
  }

  /**
   * Whether to keep this instead of another: the latest, unless it has no counts. A total order.
   */
  public boolean replaces(Profile other) {
    int better = BETTER.compare(this, other);
    return better != 0 ? better > 0 : !equals(other) && toString().compareTo(other.toString()) > 0;
  }

  public Profile mergedWith(Profile other) {
    return other.replaces(this) ? other : this;
  }

  /** Bluesky posts carry no follower count, so they take the one in their author's profile. */
  public boolean lendsFollowers() {
    return followers != UNKNOWN && isOnBluesky();
  }

  /** One of the account's tweets, with the count that this lends, if any. */
  public Tweet lendTo(Tweet tweet) {
    return lendsFollowers() ? tweet.toBuilder().followers(followers).build() : tweet;
  }

  /** Whether to keep it though it comes with no tweet: Bluesky's events say nothing of authors. */
  public boolean standsAlone() {
    return isOnBluesky() && (followers != UNKNOWN || screenName != null);
  }

  /** This, with what it lacks taken from another record of the account. */
  public Profile completedBy(Profile other) {
    return new Profile(
        id,
        seenAt,
        screenName != null ? screenName : other.screenName,
        name != null ? name : other.name,
        followers != UNKNOWN ? followers : other.followers,
        following != UNKNOWN ? following : other.following,
        statuses != UNKNOWN ? statuses : other.statuses,
        favourites != UNKNOWN ? favourites : other.favourites,
        listed != UNKNOWN ? listed : other.listed,
        createdAt != Times.UNKNOWN ? createdAt : other.createdAt,
        descriptionLength != UNKNOWN ? descriptionLength : other.descriptionLength,
        selfDeclaredBot);
  }

  public Profile withFollowers(long count) {
    return with(seenAt, count);
  }

  public Profile seenAt(long time) {
    return with(time, followers);
  }

  private Profile with(long time, long count) {
    return new Profile(
        id,
        time,
        screenName,
        name,
        count,
        following,
        statuses,
        favourites,
        listed,
        createdAt,
        descriptionLength,
        selfDeclaredBot);
  }

  public boolean isOnBluesky() {
    return id.startsWith("did:");
  }
}
