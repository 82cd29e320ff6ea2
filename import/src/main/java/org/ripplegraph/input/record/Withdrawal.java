package org.ripplegraph.input.record;

import org.ripplegraph.core.tweet.Times;

/**
 * A platform's word that a tweet or an account is to be shown no more, or may be again.
 *
 * @param cause only a later notice of the same cause takes this one back
 * @param forGood whether none is to be expected
 */
public record Withdrawal(
    Subject subject, String id, String cause, boolean gone, long time, boolean forGood)
    implements Item.Detail {
  public Withdrawal(Subject subject, String id, String cause, boolean gone, long time) {
    this(subject, id, cause, gone, time, gone && cause.equals("delete"));
  }

  /** What the id names. */
  public enum Subject {
    TWEET,
    ACCOUNT,
    /** X's batch results look the same for both. */
    EITHER,
    /** The number that a Mastodon server gave a status. */
    STATUS_NUMBER
  }

  public static Withdrawal deleted(Subject subject, String id) {
    return new Withdrawal(subject, id, "delete", true, Times.UNKNOWN);
  }

  public Withdrawal about(Subject other, String otherId) {
    return new Withdrawal(other, otherId, cause, gone, time, forGood);
  }
}
