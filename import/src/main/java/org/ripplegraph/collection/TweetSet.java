package org.ripplegraph.collection;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.IdNumbers;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.TextLink;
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

  /** What {@link #has} can tell of a tweet without unpacking it. */
  static final int AUTHOR = 1;

  static final int TIME = 2;
  static final int TEXT = 4;
  static final int FOLLOWERS = 8;
  static final int UNLINKED = 16;
  static final int PARENT = 32;
  static final int POINTERS = 64;

  private final boolean details;
  private final IntArrayList traits = new IntArrayList();
  private final IdNumbers reposts = new IdNumbers();

  private final BitSet collected = new BitSet();
  private final BitSet typed = new BitSet();
  private boolean standIns;
  final IdNumbers tweetNumbers = new IdNumbers();
  final IdNumbers accountNumbers = new IdNumbers();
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
        post.original() == null ? NONE : addRebuilt(post.original(), post.originalAuthor());
    return addCollected(post.tweet(), add(post.author()), original);
  }

  private Outcome addCollected(Tweet tweet, int author, int original) {
    String repost = tweet.repostKey();
    int number = tweetNumbers.get(tweet.id());
    if (number == NONE && repost != null && reposts.get(repost) != NONE) {
      number = reposts.get(repost);
      tweetNumbers.put(tweet.id(), number);
    }
    Outcome outcome =
        number == NONE || !collected.get(number)
            ? Outcome.NEW
            : tweets.get(number).contradicts(tweet) ? Outcome.CONTRADICTION : Outcome.DUPLICATE;
    number = put(tweet, number, author, original);
    collected.set(number);
    if (repost != null) {
      reposts.put(repost, number);
    }
    return outcome;
  }

  /**
   * Adds a tweet of a finished collection, whose author has been added. Returns null, and adds
   * nothing, if its original is not here yet.
   */
  public @Nullable Outcome addFinished(Tweet tweet) {
    int author = tweet.userId() == null ? NONE : accountNumbers.get(tweet.userId());
    int original = tweet.retweetOf() == null ? NONE : number(tweet.retweetOf());
    if (original == NONE && tweet.retweetOf() != null) {
      return null;
    }
    Tweet resolved = tweet;
    if (original != NONE && originals.getInt(original) != NONE) {
      original = originals.getInt(original);
      resolved = tweet.inCascadeOf(tweets.get(original).id());
      original = resolved.retweetOf() == null ? NONE : original;
    }
    if (!tweet.observed()) {
      addRebuilt(resolved, author, original);
      return Outcome.NEW;
    }
    return addCollected(resolved, author, original);
  }

  /**
   * A copy without some Bluesky accounts, their posts and reposts, all reposts of their posts, and
   * whatever only those told of.
   */
  TweetSet without(Predicate<String> accounts) {
    TweetSet rest = new TweetSet(details);
    int[] numbers = new int[tweets.size()];
    Arrays.fill(numbers, NONE);
    // Of an original that was not collected, the earliest retweet that stays.
    Map<Integer, Tweet> witnesses = new HashMap<>();
    for (int i : collected.stream().toArray()) {
      Tweet tweet = tweets.get(i);
      int original = originals.getInt(i);
      if (!tweet.goesWith(accounts, original == NONE ? null : tweets.get(original))) {
        numbers[i] = rest.copy(this, i, tweet.forgetting(id -> false, accounts));
        if (original != NONE && !collected.get(original)) {
          witnesses.merge(original, tweet, BinaryOperator.minBy(Tweet.BY_TIME));
        }
      }
    }
    witnesses.forEach(
        (i, first) -> {
          // Other platforms' originals lose no retweet here.
          Tweet original =
              first.repostKey() == null ? tweets.get(i) : tweets.get(i).toldOfBy(first);
          numbers[i] = rest.copy(this, i, original.forgetting(id -> false, accounts));
        });
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] != NONE && originals.getInt(i) != NONE) {
        rest.originals.set(numbers[i], numbers[originals.getInt(i)]);
      }
    }
    profiles.stream()
        .filter(profile -> profile.standsAlone() && !accounts.test(profile.id()))
        .forEach(rest::add);
    return rest;
  }

  /** Adds a tweet of another set, with its author but not yet its original. */
  private int copy(TweetSet from, int there, Tweet tweet) {
    int author = from.authors.getInt(there);
    int number = put(tweet, NONE, author == NONE ? NONE : add(from.profiles.get(author)), NONE);
    collected.set(number, from.collected.get(there));
    typed.set(number, from.typed.get(there));
    standIns |= tweet.isStandIn();
    return number;
  }

  int collectedCount() {
    return collected.cardinality();
  }

  public boolean knowsFollowersOf(String id) {
    int account = accountNumbers.get(id);
    return account != NONE && profiles.get(account).followers() != Profile.UNKNOWN;
  }

  /** Whether some original is known only from the texts of its retweets. */
  public boolean hasStandIns() {
    return standIns;
  }

  /** Adds an original that only a retweet tells of, and returns its number. */
  int addRebuilt(Tweet original, @Nullable Profile author) {
    return addRebuilt(original, add(author), NONE);
  }

  private int addRebuilt(Tweet original, int author, int itsOriginal) {
    standIns |= original.isStandIn();
    int number = tweetNumbers.get(original.id());
    Tweet known = number != NONE && original.isStandIn() ? tweets.get(number) : null;
    number = put(original, number, author, itsOriginal);
    if (known != null && known.isStandIn()) {
      replace(number, known.mergedWith(original));
    }
    return number;
  }

  /** Replaces an original by itself as a retweet of a tweet that is here. */
  void link(int number, Tweet retweet) {
    replace(number, retweet);
    originals.set(number, number(requireNonNull(retweet.retweetOf())));
  }

  /** Says that a tweet's author wrote its "RT @". */
  void markTyped(String id) {
    int number = number(id);
    if (number != NONE) {
      typed.set(number);
    }
  }

  int number(String id) {
    return tweetNumbers.get(id);
  }

  boolean has(int tweet, int trait) {
    return (traits.getInt(tweet) & trait) != 0 && !(trait == UNLINKED && typed.get(tweet));
  }

  private static int traitsOf(Tweet tweet) {
    return ((tweet.userId() != null ? AUTHOR : 0)
        | (tweet.hasOwnTime() ? TIME : 0)
        | (tweet.text() != null ? TEXT : 0)
        | (tweet.followers() != Profile.UNKNOWN ? FOLLOWERS : 0)
        | (tweet.retweetOf() != null && tweet.parentId() != null ? PARENT : 0)
        | (tweet.pointers().isEmpty() ? 0 : POINTERS)
        | (tweet.observed() && TextLink.begins(tweet.text()) ? UNLINKED : 0));
  }

  void replace(int number, Tweet tweet) {
    tweets.replace(number, tweet);
    traits.set(number, traitsOf(tweet));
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
      traits.add(traitsOf(tweet));
      authors.add(author);
      originals.add(original);
      return tweets.size() - 1;
    }
    // Most copies are of a tweet that was collected, which need not be unpacked to know that it
    // stays.
    if ((tweet.observed() || !collected.get(number)) && tweet.replaces(tweets.get(number))) {
      replace(number, tweet.countedAtLeast(tweets.reportedRetweets(number)));
      authors.set(number, author);
      originals.set(number, original);
    } else {
      tweets.countAtLeast(number, tweet.reportedRetweets());
    }
    return number;
  }
}
