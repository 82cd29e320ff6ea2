package org.ripplegraph.input.platform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;

/** Twitter API v2: response pages, the stream, and tweets flattened by twarc2. */
final class TwitterV2 implements JsonFormat {
  @Override
  public String fields() {
    return "data includes users tweets errors meta id text note_tweet created_at author_id author"
        + " conversation_id edit_history_tweet_ids referenced_tweets type entities hashtags"
        + " tag username name description public_metrics followers_count following_count"
        + " tweet_count listed_count like_count action delete withheld drop undrop";
  }

  /** What a page says of the tweets and users that its tweets refer to. */
  private record Includes(Map<String, Json> tweets, Map<String, Json> users) {
    static final Includes NONE = new Includes(Map.of(), Map.of());

    static Map<String, Json> byId(List<Json> objects) {
      Map<String, Json> found = new HashMap<>();
      objects.forEach(object -> found.put(String.valueOf(object.rawId("id")), object));
      return found;
    }
  }

  @Override
  public boolean read(Json record, Consumer<Item> out) {
    if (record.has("data")) {
      Json included = record.object("includes");
      Includes includes =
          new Includes(
              Includes.byId(included.objects("tweets")), Includes.byId(included.objects("users")));
      for (Json entry : record.objects("data")) {
        JsonFormat.guarded(out, () -> out.accept(item(entry, includes)));
      }
      return record.get("data") instanceof List<?> || record.get("data") instanceof Json;
    }
    boolean tweet =
        record.has("text")
            && (record.has("author_id")
                || record.object("author").has("id")
                || record.has("referenced_tweets")
                || record.has("edit_history_tweet_ids"));
    if (record.has("id")
        && (tweet || record.has("action") || (record.has("username") && !record.has("text")))) {
      out.accept(item(record, Includes.NONE));
    } else if (record.has("id") || !(record.has("errors") || record.has("meta"))) {
      return false;
    } else {
      out.accept(new Item.Notice(record.has("errors") ? "API errors" : "empty pages"));
    }
    return true;
  }

  private static Item item(Json entry, Includes includes) {
    if (entry.has("text") || entry.has("author_id") || entry.has("referenced_tweets")) {
      return post(entry, includes);
    }
    if (entry.has("tweet_count")) {
      return new Item.Notice("tweet counts");
    }
    if (entry.has("username")) {
      return new Item.Account(profile(entry.requireId("id"), entry, Times.UNKNOWN));
    }
    if (Stream.of("action", "delete", "withheld", "drop", "undrop").anyMatch(entry::has)) {
      return new Item.Notice("compliance notices");
    }
    throw new BadRecord("an entry of data is not a tweet: it has no text or author_id");
  }

  private static Item post(Json tweet, Includes includes) {
    long time = tweet.time("created_at");
    Draft draft = draft(tweet, includes, time);
    Json reference = reference(tweet, "retweeted");
    if (reference == null) {
      return draft.post();
    }
    String id = reference.requireId("id");
    Json copy = reference.has("text") ? reference : includes.tweets.get(id);
    return copy == null
        ? draft.retweetOf(Draft.trace(id, null, text(tweet), hashtags(tweet)))
        : draft.retweetWithCopy(draft(copy, includes, time));
  }

  private static Draft draft(Json tweet, Includes includes, long seenAt) {
    Json quoted = reference(tweet, "quoted");
    Json repliedTo = reference(tweet, "replied_to");
    Json inline = tweet.object("author");
    String author = tweet.has("author_id") ? tweet.id("author_id") : inline.id("id");
    return new Draft(
        new Tweet.Builder(tweet.requireId("id"))
            .time(tweet.time("created_at"))
            .text(text(tweet))
            .hashtags(hashtags(tweet))
            .quotedId(quoted == null ? null : quoted.id("id"))
            .replyToId(repliedTo == null ? null : repliedTo.id("id")),
        author == null
            ? null
            : profile(author, includes.users.getOrDefault(author, inline), seenAt));
  }

  private static @Nullable Json reference(Json tweet, String type) {
    return tweet.objects("referenced_tweets").stream()
        .filter(r -> type.equals(r.text("type")))
        .findFirst()
        .orElse(null);
  }

  private static Json whole(Json tweet) {
    return tweet.object("note_tweet").has("text") ? tweet.object("note_tweet") : tweet;
  }

  private static @Nullable String text(Json tweet) {
    return whole(tweet).text("text");
  }

  private static List<String> hashtags(Json tweet) {
    return JsonFormat.hashtags(whole(tweet).object("entities"), "tag", text(tweet));
  }

  private static Profile profile(String id, Json user, long seenAt) {
    Json counts = user.object("public_metrics");
    return new Profile(
        id,
        seenAt,
        user.text("username"),
        user.text("name"),
        counts.count("followers_count"),
        counts.count("following_count"),
        counts.count("tweet_count"),
        counts.count("like_count"),
        counts.count("listed_count"),
        user.timeIfSound("created_at"),
        user.has("description") ? user.length("description") : Profile.UNKNOWN);
  }
}
