package org.ripplegraph.schema;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Rebuilt;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.core.tweet.TweetField;

/**
 * A tweet as a node's properties, and as a row for {@code ripplegraph.merge}, which adds its edges.
 */
public final class TweetProperties {
  private TweetProperties() {}

  /** Gives every property its value, or null where it has none. */
  public static void write(Tweet tweet, BiConsumer<String, @Nullable Object> to) {
    // What the procedures read comes first, so that they stop early in Neo4j's chain of records.
    to.accept("followers", Values.count(tweet.followers()));
    to.accept("createdAt", Values.time(tweet.time()));
    to.accept("id", tweet.id());
    to.accept("observed", tweet.observed());
    TweetField.ALL.forEach(field -> to.accept(field.property, field.of(tweet)));
    Rebuilt rebuilt = tweet.rebuilt();
    to.accept("rebuiltAs", rebuilt == null ? null : rebuilt.kind().name().toLowerCase(Locale.ROOT));
    to.accept("rebuiltFrom", rebuilt == null ? null : rebuilt.retweetId());
    to.accept("rebuiltAt", rebuilt == null ? null : Values.time(rebuilt.retweetTime()));
    to.accept("linkedByText", tweet.linkedByText() ? true : null);
    to.accept("reportedRetweets", Values.count(tweet.reportedRetweets()));
  }

  public static Map<String, Object> toRow(Tweet tweet) {
    Map<String, Object> row = new HashMap<>();
    BiConsumer<String, @Nullable Object> to = Values.into(row);
    write(tweet, to);
    to.accept("userId", tweet.userId());
    to.accept("retweetOf", tweet.retweetOf());
    to.accept("hashtags", tweet.hashtags());
    to.accept(
        "pointers",
        tweet.pointers().isEmpty()
            ? null
            : tweet.pointers().stream().map(PointerProperties::toRow).toList());
    return row;
  }

  public static Tweet fromRow(Map<String, ?> row) {
    Object kind = row.get("rebuiltAs");
    Tweet.Builder tweet =
        new Tweet.Builder(requireNonNull(row.get("id"), "a tweet needs an id").toString());
    TweetField.ALL.forEach(field -> tweet.set(field, Values.toText(row.get(field.property))));
    return tweet
        .userId(Values.toText(row.get("userId")))
        .time(Values.toTime(row.get("createdAt")))
        .followers(Values.toCount(row.get("followers")))
        .foldedHashtags(
            row.get("hashtags") instanceof List<?> tags
                ? tags.stream().map(Object::toString).sorted().toList()
                : List.of())
        .retweetOf(Values.toText(row.get("retweetOf")))
        .reportedRetweets(Values.toCount(row.get("reportedRetweets")))
        .pointers(
            row.get("pointers") instanceof List<?> all
                ? all.stream().map(each -> PointerProperties.fromRow((Map<?, ?>) each)).toList()
                : List.of())
        .linkedByText(Boolean.TRUE.equals(row.get("linkedByText")))
        .rebuilt(
            kind == null
                ? null
                : new Rebuilt(
                    Rebuilt.Kind.valueOf(kind.toString().toUpperCase(Locale.ROOT)),
                    Values.toTime(row.get("rebuiltAt")),
                    String.valueOf(row.get("rebuiltFrom"))))
        .build();
  }
}
