package org.ripplegraph.core.tweet;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
 * @param pointers what it answers, links to and mentions; see {@link Pointers}
 * @param reportedRetweets the highest count that the platform gave for an original, or {@link
 *     Profile#UNKNOWN}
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
    boolean linkedByText,
    List<Pointer> pointers,
    long reportedRetweets)
    implements Serializable {

  public static final Comparator<Tweet> BY_TIME =
      Comparator.comparingLong(Tweet::time).thenComparing(Tweet::id, Ids::compare);

  /** Last of all, so that importing a file again adds what an earlier release did not read. */
  private static final Comparator<Tweet> POINTS_TO_MORE =
      Comparator.<Tweet>comparingInt(t -> t.pointers.stream().mapToInt(Pointer::weight).sum())
          .thenComparing(t -> t.pointers.toString());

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
          .thenComparing(
              t ->
                  t.toBuilder()
                      .pointers(List.of())
                      .reportedRetweets(Profile.UNKNOWN)
                      .build()
                      .toString())
          .thenComparing(POINTS_TO_MORE);

  /** Its time is left out, as that comes from whichever of its retweets is the earliest. */
  private static final Comparator<Tweet> FULLER_STAND_IN =
      Comparator.<Tweet, Boolean>comparing(t -> t.accountId() != null)
          .thenComparingLong(Tweet::followers)
          .thenComparing(t -> t.userId + " " + t.hashtags + t.text)
          .thenComparing(POINTS_TO_MORE);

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

  /**
   * What to keep of two records of a tweet: the one that {@link #replaces} the other. Of two
   * stand-ins that is the fuller, and it takes the earlier retweet's time. The higher count of
   * retweets stays, whichever has it.
   */
  public Tweet mergedWith(Tweet other) {
    Tweet better =
        other.replaces(this)
            ? other.countedAtLeast(reportedRetweets)
            : countedAtLeast(other.reportedRetweets);
    if (!isStandIn() || !other.isStandIn()) {
      return better;
    }
    Tweet earlier =
        requireNonNull(rebuilt).compareWorth(requireNonNull(other.rebuilt)) >= 0 ? this : other;
    return better.toBuilder().time(earlier.time).rebuilt(earlier.rebuilt).build();
  }

  public Tweet countedAtLeast(long retweets) {
    return retweets > reportedRetweets ? toBuilder().reportedRetweets(retweets).build() : this;
  }

  /** This, without what it says of some tweets and accounts that have gone. */
  public Tweet forgetting(Predicate<String> tweets, Predicate<String> accounts) {
    return pointers.isEmpty()
        ? this
        : toBuilder()
            .pointers(
                pointers.stream()
                    .map(pointer -> pointer.without(tweets, accounts))
                    .filter(Objects::nonNull)
                    .toList())
            .build();
  }

  /** This rebuilt original as the earliest of its remaining retweets tells of it. */
  public Tweet toldOfBy(Tweet retweet) {
    return toBuilder()
        .time(hasOwnTime() ? time : Stubs.of(id, retweet).time)
        .rebuilt(new Rebuilt(requireNonNull(rebuilt).kind(), retweet.time, retweet.id))
        .build();
  }

  /** A retweet of a retweet belongs to the first original's cascade, unless it is that original. */
  public Tweet inCascadeOf(String firstOriginal) {
    return toBuilder().retweetOf(firstOriginal.equals(id) ? null : firstOriginal).build();
  }

  /** Whether it goes when these accounts ask not to be shown: their posts, and reposts of those. */
  public boolean goesWith(Predicate<String> accounts, @Nullable Tweet original) {
    return isBy(accounts) || (original != null && original.isBy(accounts));
  }

  /** Whether its author is one of these. A Bluesky post's id names the author even of a stub. */
  public boolean isBy(Predicate<String> accounts) {
    String account = userId != null ? userId : AtUris.account(id);
    return account != null && accounts.test(account);
  }

  /** Whether this is an original that only texts tell of. */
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
    return toBuilder(id);
  }

  /** The same tweet under another id. */
  public Builder toBuilder(String otherId) {
    Builder copy = new Builder(otherId).userId(userId).time(time).followers(followers);
    TweetField.ALL.forEach(field -> copy.set(field, field.of(this)));
    return copy.foldedHashtags(hashtags)
        .retweetOf(retweetOf)
        .rebuilt(rebuilt)
        .linkedByText(linkedByText)
        .pointers(pointers)
        .reportedRetweets(reportedRetweets);
  }

  /** Collects a tweet's fields; what is not set is unknown. */
  @SuppressWarnings("EnumOrdinal") // An EnumMap would cost every record of an import more.
  public static final class Builder {
    private final String id;
    private @Nullable String userId;
    private long time = Times.UNKNOWN;
    private long followers = Profile.UNKNOWN;
    private final @Nullable String[] plain = new String[TweetField.ALL.size()];
    private List<String> hashtags = List.of();
    private @Nullable String retweetOf;
    private @Nullable Rebuilt rebuilt;
    private boolean linkedByText;
    private final Pointers pointers = new Pointers();
    private long reportedRetweets = Profile.UNKNOWN;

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

    public Builder set(TweetField field, @Nullable String value) {
      plain[field.ordinal()] = value;
      return this;
    }

    private @Nullable String get(TweetField field) {
      return retweetOf == null || field.onRetweets ? plain[field.ordinal()] : null;
    }

    public Builder text(@Nullable String value) {
      return set(TweetField.TEXT, value);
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
      return set(TweetField.QUOTED_ID, value);
    }

    public Builder replyToId(@Nullable String value) {
      return set(TweetField.REPLY_TO_ID, value);
    }

    public Builder parentId(@Nullable String value) {
      return set(TweetField.PARENT_ID, value);
    }

    public Builder digest(@Nullable String value) {
      return set(TweetField.DIGEST, value);
    }

    public Builder rebuilt(@Nullable Rebuilt value) {
      rebuilt = value;
      return this;
    }

    public Builder linkedByText(boolean value) {
      linkedByText = value;
      return this;
    }

    /** For a reader to fill. */
    public Pointers pointers() {
      return pointers;
    }

    /** For those of a finished tweet. */
    public Builder pointers(List<Pointer> value) {
      pointers.set(value);
      return this;
    }

    public long reportedRetweets() {
      return reportedRetweets;
    }

    public Builder reportedRetweets(long value) {
      reportedRetweets = value;
      return this;
    }

    /** The id of a post on Bluesky says who wrote it. */
    public Builder withAuthorsInIds() {
      String answered = AtUris.account(get(TweetField.REPLY_TO_ID));
      String quoted = AtUris.account(get(TweetField.QUOTED_ID));
      pointers.repliesTo(answered, null);
      if (quoted != null) {
        pointers.add(Pointer.about(Pointer.Kind.QUOTES, quoted, null, null, Times.UNKNOWN));
      }
      return this;
    }

    /** A retweet's record repeats its original's links and count of retweets. */
    public Builder completedBy(Builder retweet) {
      pointers.takeLinksFrom(retweet.pointers);
      return reportedRetweets(Math.max(reportedRetweets, retweet.reportedRetweets));
    }

    public Tweet build() {
      return new Tweet(
          id,
          userId,
          time,
          followers,
          get(TweetField.TEXT),
          retweetOf == null ? hashtags : List.of(),
          retweetOf,
          get(TweetField.QUOTED_ID),
          get(TweetField.REPLY_TO_ID),
          get(TweetField.PARENT_ID),
          get(TweetField.DIGEST),
          rebuilt,
          retweetOf != null && linkedByText,
          retweetOf != null
              ? List.of()
              : pointers.of(
                  id, get(TweetField.TEXT), get(TweetField.REPLY_TO_ID), get(TweetField.QUOTED_ID)),
          retweetOf != null ? Profile.UNKNOWN : reportedRetweets);
    }
  }
}
