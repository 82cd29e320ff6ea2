package org.ripplegraph.input.record;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.IdClock;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Rebuilt;
import org.ripplegraph.core.tweet.Stubs;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;

/** A tweet being read, with its author. It holds the rules that all formats share. */
public record Draft(Tweet.Builder tweet, @Nullable Profile author) {
  private static final Pattern RETWEET_PREFIX = Pattern.compile("^RT @\\w+: ?");

  public Draft {
    if (author != null) {
      tweet.userId(author.id()).followers(author.followers());
    }
  }

  /**
   * What a retweet's own fields say of an original that it has no copy of.
   *
   * @param hashtags the retweet's own, which may be all of the original's or only the first
   */
  public static Draft trace(
      String id, @Nullable Profile author, @Nullable String retweetText, List<String> hashtags) {
    String text = retweetText == null ? null : RETWEET_PREFIX.matcher(retweetText).replaceFirst("");
    return new Draft(new Tweet.Builder(id).text(text).hashtags(hashtags), author);
  }

  /** Reads a record again, with the times that its ids hold where they hold one. */
  public static Item.Post timedByIds(Item.Post post) {
    Draft draft = new Draft(timedById(post.tweet()), post.author());
    Tweet original = post.original();
    if (original == null || original.rebuilt() == null) {
      return draft.post();
    }
    Tweet.Builder first =
        original.hasOwnTime() ? timedById(original) : original.toBuilder().time(Times.UNKNOWN);
    return draft.retweet(new Draft(first, post.originalAuthor()), original.rebuilt().kind());
  }

  private static Tweet.Builder timedById(Tweet tweet) {
    long time = timeIn(tweet.id(), tweet.time());
    return tweet.toBuilder().time(time == Times.UNKNOWN ? tweet.time() : time);
  }

  /** By the clock that comes near the written time, or else by Twitter's, if that can be right. */
  private static long timeIn(String id, long written) {
    IdClock clock = id.startsWith("at://") ? IdClock.BLUESKY : IdClock.fitting(id, written);
    if (clock != null) {
      return clock.time(id);
    }
    long now = Times.of(Instant.now());
    IdClock rival = IdClock.rival(id, now);
    if (rival != null) {
      throw BadRecord.ambiguous(
          "the id "
              + BadRecord.quote(id)
              + " looks like "
              + rival.platform
              + "'s and not Twitter's, so no time is taken from it; name the column of times with "
              + Messages.column("time", "NAME"));
    }
    return IdClock.TWITTER.time(id);
  }

  /** What another tweet's record, which holds this copy, says of it. */
  private Pointer cited(Pointer.Kind kind) {
    Tweet copy = tweet.build();
    return Pointer.about(
        kind, copy.userId(), author == null ? null : author.screenName(), copy.text(), copy.time());
  }

  /**
   * Adds what the record says of a tweet that this replies to or quotes. A fault there costs only
   * that.
   */
  public Draft citing(Pointer.Kind kind, Supplier<Draft> copy) {
    try {
      tweet.pointers().add(copy.get().cited(kind));
      return this;
    } catch (BadRecord e) {
      return this;
    }
  }

  /** This as a collected tweet that is not a retweet. */
  public Item.Post post() {
    return new Item.Post(dated().withAuthorsInIds().build(), author, null, null);
  }

  /** This as a retweet that holds a copy of its original. */
  public Item.Post retweetWithCopy(Draft original) {
    return retweet(original, Rebuilt.Kind.COPY);
  }

  /** This as a retweet of an original that is known only from a {@link #trace}. */
  public Item.Post retweetOf(Draft trace) {
    Tweet known = trace.tweet.build();
    boolean onlyId = known.userId() == null && known.text() == null && known.hashtags().isEmpty();
    return retweet(trace, onlyId ? Rebuilt.Kind.STUB : Rebuilt.Kind.TRACE);
  }

  private Item.Post retweet(Draft original, Rebuilt.Kind kind) {
    if (original.tweet.id().equals(tweet.id())) {
      throw new BadRecord("tweet " + tweet.id() + " is a retweet of itself");
    }
    Tweet retweet = dated().retweetOf(original.tweet.id()).build();
    if (original.tweet.time() == Times.UNKNOWN) {
      original.tweet.time(Stubs.time(original.tweet.id(), retweet));
    }
    return new Item.Post(
        retweet,
        author,
        original
            .tweet
            .completedBy(tweet)
            .withAuthorsInIds()
            .rebuilt(new Rebuilt(kind, retweet.time(), retweet.id()))
            .build(),
        original.author);
  }

  private Tweet.Builder dated() {
    if (tweet.time() == Times.UNKNOWN
        && tweet.time(timeIn(tweet.id(), Times.UNKNOWN)).time() == Times.UNKNOWN) {
      throw new BadRecord("tweet " + BadRecord.quote(tweet.id()) + " has no time");
    }
    return tweet;
  }
}
