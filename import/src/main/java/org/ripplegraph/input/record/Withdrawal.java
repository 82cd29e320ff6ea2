package org.ripplegraph.input.record;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Times;

/**
 * A platform's word that a tweet or an account is to be shown no more, or may be again.
 *
 * @param cause only a later notice of the same cause takes this one back
 */
public record Withdrawal(Subject subject, String id, String cause, boolean gone, long time)
    implements Item.Detail {
  /** What the id names. */
  public enum Subject {
    TWEET,
    ACCOUNT,
    /** X's batch results look the same for both. */
    EITHER,
    /** The number that a Mastodon server gave a status. */
    STATUS_NUMBER
  }

  private static final List<String> OF_TWEETS =
      List.of("delete", "status_withheld", "withheld", "drop", "undrop");

  /** The events that have the same names in all of Twitter's formats. */
  public static final List<String> EVENTS =
      Stream.concat(
              OF_TWEETS.stream(),
              Stream.of(
                      "withheld",
                      "delete",
                      "undelete",
                      "protect",
                      "unprotect",
                      "suspend",
                      "unsuspend")
                  .map(name -> "user_" + name))
          .toList();

  public static Withdrawal deleted(Subject subject, String id) {
    return new Withdrawal(subject, id, "delete", true, Times.UNKNOWN);
  }

  /** Null unless it is one of {@link #EVENTS}, with an id. */
  public static @Nullable Withdrawal ofEvent(String event, @Nullable String id, long time) {
    String cause = event.replaceFirst("(^|_)un", "$1");
    return id == null || !EVENTS.contains(event)
        ? null
        : new Withdrawal(
            OF_TWEETS.contains(event) ? Subject.TWEET : Subject.ACCOUNT,
            id,
            cause,
            cause.equals(event),
            time);
  }

  public Withdrawal about(Subject other, String otherId) {
    return new Withdrawal(other, otherId, cause, gone, time);
  }
}
