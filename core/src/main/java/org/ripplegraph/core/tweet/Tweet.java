package org.ripplegraph.core.tweet;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A post or a repost, on any platform. A retweet has no text or hashtags of its own.
 *
 * @param time see {@link Times}
 * @param followers the author's count as this record gave it, or {@link Profile#UNKNOWN}
 * @param hashtags see {@link Hashtags#distinct}
 * @param digest for the original of a file without ids, a digest of its rows
 * @param rebuilt null if the tweet itself was collected
 * @param linkedByText whether only its text says that it is a retweet; see {@link TextLink}
 */
public record Tweet(
    String id,
    @Nullable String userId,
    long time,
    long followers,
    @Nullable String text,
    List<String> hashtags,
    @Nullable String retweetOf,
    @Nullable String quotedId,
    @Nullable String replyToId,
    @Nullable String parentId,
    @Nullable String digest,
    @Nullable Rebuilt rebuilt,
    boolean linkedByText)
    implements Serializable {

  private static final Comparator<Tweet> FULLER =
      Comparator.<Tweet, Boolean>comparing(t -> t.userId != null)
          .thenComparing(t -> t.retweetOf != null)
          .thenComparing(t -> !t.linkedByText)
          .thenComparing(t -> !TextLink.isMadeUp(t.retweetOf))
          .thenComparing(t -> t.parentId != null)
          .thenComparingLong(t -> t.repostKey() == null ? Long.MIN_VALUE : -t.time)
          .thenComparing(t -> Times.isDate(t.time))
          .thenComparing(t -> t.followers != Profile.UNKNOWN)
          .thenComparingInt(t -> t.text == null ? -1 : t.text.length())
          .thenComparingLong(Tweet::followers)
          .thenComparing(Tweet::toString);

  /** Its time is left out, as that comes from whichever of its retweets is the earliest. */
  private static final Comparator<Tweet> FULLER_STAND_IN =
      Comparator.<Tweet, Boolean>comparing(t -> t.accountId() != null)
          .thenComparingLong(Tweet::followers)
          .thenComparing(t -> t.userId + " " + t.hashtags + t.text);

  /**
   * For a Bluesky repost, what it shares with the account's other reposts of the same post. They
   * count as one, and {@link #replaces} picks it.
   */
  public @Nullable String repostKey() {
    return retweetOf != null && retweetOf.startsWith("at://") && userId != null
        ? AtUris.repostId(userId, retweetOf)
        : null;
  }

  /** This as an original that is known, and dated, only by a retweet's text. */
  public Tweet datedBy(Tweet retweet) {
    return toBuilder()
        .time(retweet.time)
        .rebuilt(new Rebuilt(Rebuilt.Kind.TRACE, retweet.time, retweet.id))
        .build();
  }

  /** Of two records of such an original, the fuller, with the earlier retweet's time. */
  public Tweet joinedWith(Tweet other) {
    Tweet earlier =
        requireNonNull(rebuilt).compareWorth(requireNonNull(other.rebuilt)) >= 0 ? this : other;
    return (other.replaces(this) ? other : this)
        .toBuilder().time(earlier.time).rebuilt(earlier.rebuilt).build();
  }

  /** Whether its author is one of these. A Bluesky post's id names the author even of a stub. */
  public boolean isBy(Predicate<String> accounts) {
    String account = userId != null ? userId : AtUris.account(id);
    return account != null && accounts.test(account);
  }

  /** Whether this is such an original. */
  public boolean isStandIn() {
    return rebuilt != null && TextLink.isMadeUp(id);
  }

  /** False for an original that had to take the time of its first retweet. */
  public boolean hasOwnTime() {
    return rebuilt == null || rebuilt.kind() == Rebuilt.Kind.COPY || rebuilt.retweetTime() != time;
  }

  public boolean observed() {
    return rebuilt == null;
  }

  /**
   * Whether to keep this record of a tweet instead of another. It is a total order, so arrival does
   * not matter.
   */
  public boolean replaces(Tweet other) {
    if (observed() != other.observed()) {
      return observed();
    }
    if (isStandIn()) {
      return FULLER_STAND_IN.compare(this, other) > 0;
    }
    int worth = rebuilt == null || other.rebuilt == null ? 0 : rebuilt.compareWorth(other.rebuilt);
    return worth != 0 ? worth > 0 : !equals(other) && FULLER.compare(this, other) > 0;
  }

  /**
   * Whether two collected records with one id cannot be the same tweet, as when ids were rounded.
   */
  public boolean contradicts(Tweet other) {
    return observed()
        && other.observed()
        // A status's address is never rounded, though servers may name its author differently.
        && ((differ(accountId(), other.accountId()) && !id.startsWith("https://"))
            || (differ(retweetOf, other.retweetOf) && !linkedByText && !other.linkedByText)
            || differ(digest, other.digest)
            || (time != other.time && Ids.looksRounded(id)));
  }

  private @Nullable String accountId() {
    return userId == null || userId.startsWith(Profile.BY_NAME) ? null : userId;
  }

  private static boolean differ(@Nullable String a, @Nullable String b) {
    return a != null && b != null && !a.equals(b);
  }

  public Builder toBuilder() {
    Builder copy =
        new Builder(id)
            .userId(userId)
            .time(time)
            .followers(followers)
            .text(text)
            .retweetOf(retweetOf)
            .quotedId(quotedId)
            .replyToId(replyToId)
            .parentId(parentId)
            .digest(digest)
            .linkedByText(linkedByText)
            .rebuilt(rebuilt);
    return copy.foldedHashtags(hashtags);
  }

  /** Collects a tweet's fields; what is not set is unknown. */
  public static final class Builder {
    private final String id;
    private @Nullable String userId;
    private long time = Times.UNKNOWN;
    private long followers = Profile.UNKNOWN;
    private @Nullable String text;
    private List<String> hashtags = List.of();
    private @Nullable String retweetOf;
    private @Nullable String quotedId;
    private @Nullable String replyToId;
    private @Nullable String parentId;
    private @Nullable String digest;
    private @Nullable Rebuilt rebuilt;
    private boolean linkedByText;

    public Builder(String id) {
      this.id = id;
    }

    public String id() {
      return id;
    }

    public long time() {
      return time;
    }

    public Builder time(long value) {
      time = value;
      return this;
    }

    public Builder userId(@Nullable String value) {
      userId = value;
      return this;
    }

    public Builder followers(long value) {
      followers = value;
      return this;
    }

    public Builder text(@Nullable String value) {
      text = value;
      return this;
    }

    public Builder hashtags(Collection<String> value) {
      return foldedHashtags(Hashtags.distinct(value));
    }

    /** For hashtags that have been through {@link Hashtags#distinct}. */
    public Builder foldedHashtags(List<String> value) {
      hashtags = value;
      return this;
    }

    public Builder retweetOf(@Nullable String value) {
      retweetOf = value;
      return this;
    }

    public Builder quotedId(@Nullable String value) {
      quotedId = value;
      return this;
    }

    public Builder replyToId(@Nullable String value) {
      replyToId = value;
      return this;
    }

    public Builder parentId(@Nullable String value) {
      parentId = value;
      return this;
    }

    public Builder digest(@Nullable String value) {
      digest = value;
      return this;
    }

    public Builder rebuilt(@Nullable Rebuilt value) {
      rebuilt = value;
      return this;
    }

    public Builder linkedByText(boolean value) {
      linkedByText = value;
      return this;
    }

    public Tweet build() {
      return retweetOf == null
          ? new Tweet(
              id, userId, time, followers, text, hashtags, null, quotedId, replyToId, parentId,
              digest, rebuilt, false)
          : new Tweet(
              id,
              userId,
              time,
              followers,
              null,
              List.of(),
              retweetOf,
              null,
              null,
              parentId,
              null,
              rebuilt,
              linkedByText);
    }
  }
}
