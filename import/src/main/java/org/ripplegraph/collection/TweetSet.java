package org.ripplegraph.collection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.Item;

/**
 * Tweets and profiles by id, each the best of its records. They are numbered in order of arrival.
 */
public final class TweetSet {
  /** The number of an author or original that a tweet does not have. */
  public static final int NONE = -1;

  /** What became of a collected tweet. */
  public enum Outcome {
    NEW,
    DUPLICATE,
    CONTRADICTION
  }

  private final boolean details;
  private final Object2IntOpenHashMap<String> tweetNumbers = new Object2IntOpenHashMap<>();
  private final Object2IntOpenHashMap<String> accountNumbers = new Object2IntOpenHashMap<>();
  private final Map<List<String>, List<String>> tagLists = new HashMap<>();
  final List<Tweet> tweets = new ArrayList<>();
  final List<Profile> profiles = new ArrayList<>();
  final IntArrayList authors = new IntArrayList();
  final IntArrayList originals = new IntArrayList();

  /** Without {@code details} it keeps only what influence needs, in a third of the memory. */
  public TweetSet(boolean details) {
    this.details = details;
    tweetNumbers.defaultReturnValue(NONE);
    accountNumbers.defaultReturnValue(NONE);
  }

  public Outcome add(Item.Post post) {
    int original =
        post.original() == null
            ? NONE
            : put(
                post.original(),
                tweetNumbers.getInt(post.original().id()),
                add(post.originalAuthor()),
                NONE);
    int number = tweetNumbers.getInt(post.tweet().id());
    Tweet known = number == NONE ? null : tweets.get(number);
    put(post.tweet(), number, add(post.author()), original);
    return known == null || !known.observed()
        ? Outcome.NEW
        : known.contradicts(post.tweet()) ? Outcome.CONTRADICTION : Outcome.DUPLICATE;
  }

  /** Returns the account's number. */
  public int add(@Nullable Profile profile) {
    if (profile == null || !(details || profile.id().startsWith("did:"))) {
      return NONE;
    }
    int number = accountNumbers.putIfAbsent(profile.id(), profiles.size());
    if (number == NONE) {
      profiles.add(profile);
      return profiles.size() - 1;
    }
    Profile known = profiles.get(number);
    if (profile.replaces(known)) {
      profiles.set(number, profile.sharingTextWith(known));
    }
    return number;
  }

  private int put(Tweet tweet, int number, int author, int original) {
    if (number == NONE) {
      tweetNumbers.put(tweet.id(), tweets.size());
      tweets.add(compact(tweet, tweet.id(), author, original));
      authors.add(author);
      originals.add(original);
      return tweets.size() - 1;
    }
    if (tweet.replaces(tweets.get(number))) {
      tweets.set(number, compact(tweet, tweets.get(number).id(), author, original));
      authors.set(number, author);
      originals.set(number, original);
    }
    return number;
  }

  /** The same tweet, sharing its strings with those already held. */
  private Tweet compact(Tweet t, String id, int author, int original) {
    List<String> tags =
        details && !t.hashtags().isEmpty()
            ? tagLists.computeIfAbsent(t.hashtags(), same -> same)
            : List.of();
    return new Tweet(
        id,
        author == NONE ? t.userId() : profiles.get(author).id(),
        t.time(),
        t.followers(),
        details ? t.text() : null,
        tags,
        original == NONE ? null : tweets.get(original).id(),
        t.quotedId(),
        t.replyToId(),
        t.parentId(),
        t.digest(),
        t.rebuilt());
  }
}
