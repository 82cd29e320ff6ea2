package org.ripplegraph.collection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.IdNumbers;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.Item;

/**
 * Tweets and profiles by id, each the best of its records. They are numbered in order of arrival.
 */
public final class TweetSet {
  /** The number of an author or original that a tweet does not have. */
  public static final int NONE = IdNumbers.NONE;

  /** What became of a collected tweet. */
  public enum Outcome {
    NEW,
    DUPLICATE,
    CONTRADICTION
  }

  private final boolean details;
  private final IdNumbers tweetNumbers = new IdNumbers();
  private final IdNumbers accountNumbers = new IdNumbers();
  private final BitSet collected = new BitSet();
  final PackedTweets tweets;
  final PackedProfiles profiles = new PackedProfiles();
  final IntArrayList authors = new IntArrayList();
  final IntArrayList originals = new IntArrayList();

  /** The accounts whose profile gives their tweets' follower count. */
  final BitSet lenders = new BitSet();

  /** Without {@code details} it keeps only what influence needs. */
  public TweetSet(boolean details) {
    this.details = details;
    tweets = new PackedTweets(details);
  }

  public Outcome add(Item.Post post) {
    int original =
        post.original() == null
            ? NONE
            : put(
                post.original(),
                tweetNumbers.get(post.original().id()),
                add(post.originalAuthor()),
                NONE);
    int number = tweetNumbers.get(post.tweet().id());
    Outcome outcome =
        number == NONE || !collected.get(number)
            ? Outcome.NEW
            : tweets.get(number).contradicts(post.tweet())
                ? Outcome.CONTRADICTION
                : Outcome.DUPLICATE;
    collected.set(put(post.tweet(), number, add(post.author()), original), true);
    return outcome;
  }

  /** Returns the account's number. */
  public int add(@Nullable Profile profile) {
    if (profile == null || !(details || profile.isOnBluesky())) {
      return NONE;
    }
    int number = accountNumbers.get(profile.id());
    if (number == NONE) {
      number = profiles.size();
      accountNumbers.put(profile.id(), number);
      profiles.add(profile);
    } else if (profile.replaces(profiles.get(number))) {
      profiles.replace(number, profile);
    }
    if (profile.lendsFollowers()) {
      lenders.set(number);
    }
    return number;
  }

  private int put(Tweet tweet, int number, int author, int original) {
    if (number == NONE) {
      tweetNumbers.put(tweet.id(), tweets.size());
      tweets.add(tweet);
      authors.add(author);
      originals.add(original);
      return tweets.size() - 1;
    }
    // Most copies are of a tweet that was collected, which need not be unpacked to know that it
    // stays.
    if ((tweet.observed() || !collected.get(number)) && tweet.replaces(tweets.get(number))) {
      tweets.replace(number, tweet);
      authors.set(number, author);
      originals.set(number, original);
    }
    return number;
  }
}
