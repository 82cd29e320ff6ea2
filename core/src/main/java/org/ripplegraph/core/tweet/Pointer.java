package org.ripplegraph.core.tweet;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a tweet points to, with what its own record says of that. It is one edge of the graph.
 *
 * @param target a tweet's id, an address, or an account's id
 * @param userId of the account that is mentioned, or that wrote the tweet pointed to
 * @param time see {@link Times}
 */
public record Pointer(
    Kind kind,
    String target,
    @Nullable String userId,
    @Nullable String screenName,
    @Nullable String text,
    long time)
    implements Serializable {
  /** Starts the id of a tweet that a table names only by a number which was rounded. */
  public static final String ROUNDED = "rounded:";

  /** The names are the edges' types. A reply comes before a quote, as it does for spread. */
  public enum Kind {
    REPLIES_TO,
    QUOTES,
    LINKS_TO,
    MENTIONS;

    public static final List<Kind> ALL = List.of(values());

    /** Whether it points to a tweet. */
    public boolean answers() {
      return this == REPLIES_TO || this == QUOTES;
    }
  }

  static final Comparator<Pointer> ORDER =
      Comparator.comparing(Pointer::kind).thenComparing(Pointer::target);

  private static final Comparator<String> LONGER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  public static Pointer bare(Kind kind, String target) {
    return new Pointer(kind, target, null, null, null, Times.UNKNOWN);
  }

  /** Null if neither the id nor the name is known. */
  public static @Nullable Pointer mention(@Nullable String userId, @Nullable String screenName) {
    String target =
        userId != null ? userId : screenName == null ? null : Profile.idByName(screenName);
    return target == null
        ? null
        : new Pointer(Kind.MENTIONS, target, userId, screenName, null, Times.UNKNOWN);
  }

  /** For a reply or a quote, whose target is the tweet's own replyToId or quotedId. */
  public static Pointer about(
      Kind kind,
      @Nullable String userId,
      @Nullable String screenName,
      @Nullable String text,
      long time) {
    return new Pointer(kind, "", userId, screenName, text, time);
  }

  public Pointer to(String other) {
    return new Pointer(kind, other, userId, screenName, text, time);
  }

  /** A mention without an id means the one user who has that screen name, if there is one. */
  public boolean isByName() {
    return kind == Kind.MENTIONS && userId == null;
  }

  /** All that two records say of one target. Their order does not matter, but for the kind. */
  public Pointer joinedWith(Pointer other) {
    return new Pointer(
        kind,
        target,
        fuller(userId, other.userId),
        fuller(screenName, other.screenName),
        fuller(text, other.text),
        Math.max(time, other.time));
  }

  private static @Nullable String fuller(@Nullable String a, @Nullable String b) {
    return a == null || (b != null && LONGER.compare(b, a) > 0) ? b : a;
  }

  /**
   * What may stay of it once some tweets and accounts have gone: of a mention nothing, and of a
   * reply or a quote the id.
   */
  public @Nullable Pointer without(Predicate<String> tweets, Predicate<String> accounts) {
    boolean gone =
        (kind.answers() && tweets.test(target))
            || (userId != null && accounts.test(userId))
            || (screenName != null && accounts.test(Profile.idByName(screenName)));
    return !gone ? this : kind.answers() ? bare(kind, target) : null;
  }

  /** How much it says. */
  int weight() {
    return 1
        + (userId == null ? 0 : 1)
        + (screenName == null ? 0 : 1)
        + (text == null ? 0 : 1)
        + (time == Times.UNKNOWN ? 0 : 1);
  }
}
