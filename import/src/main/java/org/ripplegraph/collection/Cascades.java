package org.ripplegraph.collection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.follows.FollowTable;
import org.ripplegraph.core.tweet.IdNumbers;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.OrderedCascade;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;

/** A finished {@link TweetSet}, grouped into cascades. */
public final class Cascades {
  private final PackedTweets tweets;
  private final List<Profile> profiles;
  private final int[] authors;
  private final int[] originals;

  /** The retweets of tweet i are {@code retweets[start[i]..start[i + 1])}. */
  private final int[] start;

  private final int[] retweets;
  private final Coverage coverage;
  private final long unlinked;
  private final long namingParents;
  private final BitSet pointing = new BitSet();

  /** Empty unless some tweet has pointers, since they are large. */
  private final IdNumbers tweetNumbers;

  private final IdNumbers accountNumbers;

  private @Nullable FollowTable follows;

  /** Takes over the set's content. */
  public Cascades(TweetSet set) {
    tweets = set.tweets;
    profiles = set.profiles;
    authors = set.authors.toIntArray();
    originals = set.originals.toIntArray();
    start = new int[tweets.size() + 1];
    for (int i = 0; i < originals.length; i++) {
      if (originals[i] != TweetSet.NONE && originals[originals[i]] != TweetSet.NONE) {
        linkToFirstOriginal(i);
      }
      if (authors[i] != TweetSet.NONE && set.lenders.get(authors[i])) {
        tweets.replace(i, profiles.get(authors[i]).lendTo(tweets.get(i)));
      }
    }
    for (int original : originals) {
      if (original != TweetSet.NONE) {
        start[original + 1]++;
      }
    }
    Arrays.parallelPrefix(start, Integer::sum);
    retweets = new int[start[tweets.size()]];
    int[] next = start.clone();
    for (int i = 0; i < originals.length; i++) {
      if (originals[i] != TweetSet.NONE) {
        retweets[next[originals[i]]++] = i;
      }
    }
    coverage = Coverage.of(set, originals);
    unlinked =
        IntStream.range(0, originals.length).filter(i -> set.has(i, TweetSet.UNLINKED)).count();
    namingParents =
        IntStream.range(0, originals.length).filter(i -> set.has(i, TweetSet.PARENT)).count();
    IntStream.range(0, originals.length)
        .filter(i -> set.has(i, TweetSet.POINTERS))
        .forEach(pointing::set);
    tweetNumbers = pointing.isEmpty() ? new IdNumbers() : set.tweetNumbers;
    accountNumbers = pointing.isEmpty() ? new IdNumbers() : set.accountNumbers;
  }

  /** The keys of the tweets' authors, with repeats. */
  public LongStream authorKeys() {
    return tweets.stream().mapToLong(tweet -> FollowTable.key(tweet.userId()));
  }

  /** From here on, a {@link #cascade} has these. */
  public void use(@Nullable FollowTable table) {
    follows = table;
  }

  /** See {@link FollowTable#followedBy}. */
  public long @Nullable [] followedBy(String account) {
    return follows == null ? null : follows.followedBy(FollowTable.key(account));
  }

  public boolean hasPointers(int tweet) {
    return pointing.get(tweet);
  }

  /** The tweets that have pointers. */
  public IntStream pointing() {
    return pointing.stream();
  }

  /** The number of the tweet or the account that is pointed to, or {@link TweetSet#NONE}. */
  public int numberOf(Pointer pointer) {
    return switch (pointer.kind()) {
      case LINKS_TO -> TweetSet.NONE;
      case MENTIONS -> accountNumbers.get(pointer.target());
      default -> tweetNumbers.get(pointer.target());
    };
  }

  /** How many retweets name their true parent. */
  public long namingParents() {
    return namingParents;
  }

  /** How many of those parents are earlier tweets of their cascades. */
  public long knownParents() {
    return namingParents == 0
        ? 0
        : originals(2)
            .mapToObj(original -> cascade(original).cascade().parents())
            .filter(Objects::nonNull)
            .flatMapToInt(Arrays::stream)
            .filter(parent -> parent >= 0)
            .count();
  }

  public Coverage coverage() {
    return coverage;
  }

  /** How many collected originals have a text that begins with "RT @". */
  public long unlinked() {
    return unlinked;
  }

  private void linkToFirstOriginal(int retweet) {
    IntArrayList chain = new IntArrayList();
    int first = retweet;
    for (; originals[first] != TweetSet.NONE; first = originals[first]) {
      chain.add(first);
      if (chain.size() > originals.length) {
        throw new Problem(
            "Tweet "
                + tweets.get(first).id()
                + " is a retweet of its own retweet. Check the column that names the original.");
      }
    }
    for (int k = 0; k < chain.size(); k++) {
      int i = chain.getInt(k);
      originals[i] = first;
      tweets.replace(i, tweets.get(i).inCascadeOf(tweets.get(first).id()));
    }
  }

  public List<Tweet> tweets() {
    return tweets;
  }

  public List<Profile> profiles() {
    return profiles;
  }

  /** The number of a tweet's author among the profiles, or {@link TweetSet#NONE}. */
  public int author(int tweet) {
    return authors[tweet];
  }

  /** The number of a retweet's original, or {@link TweetSet#NONE}. */
  public int original(int tweet) {
    return originals[tweet];
  }

  /** The size of an original's cascade, itself included; 0 for a retweet. */
  public int size(int tweet) {
    return originals[tweet] == TweetSet.NONE ? 1 + start[tweet + 1] - start[tweet] : 0;
  }

  public int retweetCount() {
    return retweets.length;
  }

  /** The originals that have at least {@code size} tweets in their cascade. */
  public IntStream originals(int size) {
    return IntStream.range(0, originals.length).filter(i -> size(i) >= size);
  }

  /** The same in order of id, which does not depend on the order of the files. */
  public IntStream originalsById(int size) {
    return originals(size)
        .mapToObj(number -> Map.entry(tweets.get(number).id(), number))
        .sorted(Map.Entry.comparingByKey(Ids::compare))
        .mapToInt(Map.Entry::getValue);
  }

  public List<Tweet> tweetsOf(OrderedCascade ordered) {
    return Arrays.stream(ordered.order()).mapToObj(tweets::get).toList();
  }

  /** An original's cascade, whose {@code order} holds tweet numbers. */
  public OrderedCascade cascade(int original) {
    int[] members = new int[size(original)];
    members[0] = original;
    System.arraycopy(retweets, start[original], members, 1, members.length - 1);
    readAhead(members, 0, members.length);
    OrderedCascade ordered =
        OrderedCascade.of(Arrays.stream(members).mapToObj(tweets::get), members.length, follows);
    Arrays.setAll(ordered.order(), position -> members[ordered.order()[position]]);
    return ordered;
  }

  /** Makes it quicker to get those tweets next. */
  public void readAhead(int[] numbers, int from, int to) {
    tweets.readAhead(numbers, from, to);
  }
}
