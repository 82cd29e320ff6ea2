package org.ripplegraph.input.record;

import java.io.Serializable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;

/** What one record of a file turned out to be. */
public sealed interface Item extends Serializable {
  /** A tweet, with what its record tells of its author and, for a retweet, of the original. */
  record Post(
      Tweet tweet,
      @Nullable Profile author,
      @Nullable Tweet original,
      @Nullable Profile originalAuthor)
      implements Item {
    /** With the tweet and its original changed alike. */
    public Post withEach(UnaryOperator<Tweet> change) {
      return new Post(
          change.apply(tweet),
          author,
          original == null ? null : change.apply(original),
          originalAuthor);
    }
  }

  /** A profile on its own. */
  record Account(Profile profile) implements Item {}

  /** The number that a Mastodon server gave a status. It is no record, and reaches no sink. */
  record LocalId(String number, String uri) implements Item {}

  /** Says that a tweet whose text begins with "RT @" is no retweet. It is no record itself. */
  record Typed(String id) implements Item {}

  /** A sound record that is not a tweet. {@code kind} is a plural, such as "limit notices". */
  record Notice(String kind, @Nullable Detail detail) implements Item {
    public Notice(String kind) {
      this(kind, null);
    }
  }

  /** What a notice says, where that matters. */
  sealed interface Detail extends Serializable
      permits Withdrawal, Harmless, Unclear, Gap, Losses, OptOut {}

  /** A compliance notice that calls for no removal. {@code about} is a plural, such as "edits". */
  record Harmless(String about) implements Detail {}

  /** A compliance notice that may call for one, and why that cannot be told. */
  record Unclear(String why) implements Detail {}

  /** A span of time that a collector could not follow, as in ISO 8601: START/END. */
  record Gap(String span) implements Detail {}

  /** A collected account asks not to be shown to logged-out readers. An import applies this. */
  record OptOut(String account) implements Detail {
    /** What such a notice is counted as. */
    public static final String KIND = "wishes not to be shown";

    /** What the records that it takes out are counted as. */
    public static final String LEFT_OUT = "records of what is not to be shown";
  }

  /** A record that cannot be used. */
  record Rejected(String reason) implements Item {}
}
