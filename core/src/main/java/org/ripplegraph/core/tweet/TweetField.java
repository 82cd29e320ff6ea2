package org.ripplegraph.core.tweet;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A tweet's plain fields: texts that it may lack. Copying a tweet, packing it, its node's
 * properties and Spark's columns all follow this table, in this order.
 */
public enum TweetField {
  TEXT("text", Tweet::text, false),
  QUOTED_ID("quotedId", Tweet::quotedId, false),
  REPLY_TO_ID("replyToId", Tweet::replyToId, false),
  PARENT_ID("parentId", Tweet::parentId, true),
  DIGEST("digest", Tweet::digest, false);

  public static final List<TweetField> ALL = List.of(values());

  public final String property;
  final boolean onRetweets;

  @SuppressWarnings("ImmutableEnumChecker") // An accessor has no state.
  private final Function<Tweet, @Nullable String> accessor;

  TweetField(String property, Function<Tweet, @Nullable String> accessor, boolean onRetweets) {
    this.property = property;
    this.accessor = accessor;
    this.onRetweets = onRetweets;
  }

  public @Nullable String of(Tweet tweet) {
    return accessor.apply(tweet);
  }
}
