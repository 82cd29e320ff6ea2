package org.ripplegraph.collection;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Rebuilt;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.core.tweet.TweetField;

/** Tweets as bytes. */
final class PackedTweets extends PackedList<Tweet> {
  private static final List<Rebuilt.Kind> KINDS = List.of(Rebuilt.Kind.values());

  private final boolean content;

  /** Without {@code content}, texts, hashtags and pointers are dropped. */
  PackedTweets(boolean content) {
    this.content = content;
  }

  long reportedRetweets(int index) {
    return bytesOf(index).getLong();
  }

  /** In place, since every retweet of a stream brings a higher count for its original. */
  void countAtLeast(int index, long retweets) {
    if (retweets != Profile.UNKNOWN) {
      ByteBuffer bytes = bytesOf(index);
      bytes.putLong(bytes.position(), Math.max(bytes.getLong(bytes.position()), retweets));
    }
  }

  @Override
  void pack(Tweet tweet) {
    putLong(tweet.reportedRetweets());
    putText(tweet.id());
    putText(tweet.userId());
    putLong(tweet.time());
    putLong(tweet.followers());

    List<String> tags = content ? tweet.hashtags() : List.of();
    putSmall(tags.size());
    tags.forEach(this::putText);
    putText(tweet.retweetOf());
    for (TweetField field : TweetField.ALL) {
      putText(content || field != TweetField.TEXT ? field.of(tweet) : null);
    }
    Rebuilt rebuilt = tweet.rebuilt();
    putSmall(rebuilt == null ? 0 : 1 + KINDS.indexOf(rebuilt.kind()));
    if (rebuilt != null) {
      putLong(rebuilt.retweetTime());
      putText(rebuilt.retweetId());
    }
    putSmall(tweet.linkedByText() ? 1 : 0);
    List<Pointer> pointers = content ? tweet.pointers() : List.of();
    putSmall(pointers.size());
    pointers.forEach(this::put);
  }

  private void put(Pointer pointer) {
    putSmall(Pointer.Kind.ALL.indexOf(pointer.kind()));
    putText(pointer.target());
    putText(pointer.userId());
    putText(pointer.screenName());
    putText(pointer.text());
    putLong(pointer.time());
  }

  @Override
  Tweet unpack(ByteBuffer in) {
    long reported = in.getLong();
    Tweet.Builder tweet = new Tweet.Builder(requireNonNull(text(in))).reportedRetweets(reported);
    tweet.userId(text(in)).time(in.getLong()).followers(in.getLong());
    tweet.foldedHashtags(hashtags(in)).retweetOf(text(in));
    for (TweetField field : TweetField.ALL) {
      tweet.set(field, text(in));
    }
    return tweet.rebuilt(rebuilt(in)).linkedByText(small(in) == 1).pointers(pointers(in)).build();
  }

  private static List<Pointer> pointers(ByteBuffer in) {
    Pointer[] pointers = new Pointer[small(in)];
    for (int i = 0; i < pointers.length; i++) {
      pointers[i] =
          new Pointer(
              Pointer.Kind.ALL.get(small(in)),
              requireNonNull(text(in)),
              text(in),
              text(in),
              text(in),
              in.getLong());
    }
    return List.of(pointers);
  }

  private static List<String> hashtags(ByteBuffer in) {
    String[] tags = new String[small(in)];
    for (int i = 0; i < tags.length; i++) {
      tags[i] = requireNonNull(text(in));
    }
    return List.of(tags);
  }

  private static @Nullable Rebuilt rebuilt(ByteBuffer in) {
    int kind = small(in);
    return kind == 0
        ? null
        : new Rebuilt(KINDS.get(kind - 1), in.getLong(), requireNonNull(text(in)));
  }
}
