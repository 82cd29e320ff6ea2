package org.ripplegraph.input.platform;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.json.Entities;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;

/** The tweets of X's own web client, as browser captures and scrapers keep them. */
final class XGraphQl implements JsonFormat {
  private static final FileFormat FORMAT = FileFormat.fixed("X GraphQL");

  /** Where a user's values are in each of X's layouts, the newest first. Old captures are v1.1. */
  private static final Map<String, List<List<String>>> USER =
      paths(
          """
          id=rest_id|id_str screenName=core.screen_name|legacy.screen_name|screen_name name=core.name|legacy.name|name
          createdAt=core.created_at|legacy.created_at|created_at description=profile_bio.description|legacy.description|description
          followers=relationship_counts.followers|legacy.followers_count|followers_count
          following=relationship_counts.following|legacy.friends_count|friends_count
          statuses=tweet_counts.tweets|legacy.statuses_count|statuses_count listed=legacy.listed_count|listed_count
          favourites=action_counts.favorites_count|legacy.favourites_count|favourites_count
          """);

  private static Map<String, List<List<String>>> paths(String pairs) {
    return Stream.of(pairs.strip().split("\\s+"))
        .map(pair -> pair.split("=", 2))
        .collect(
            Collectors.toMap(
                pair -> pair[0],
                pair ->
                    Stream.of(pair[1].split("\\|"))
                        .map(path -> List.of(path.split("\\.")))
                        .toList()));
  }

  @Override
  public String fields() {
    return "__typename rest_id legacy tweet core user user_results user_result result user_id_str"
        + " retweeted_status_result retweeted_status_id_str note_tweet note_tweet_results"
        + " entity_set tombstone quoted_status_result "
        + USER.values().stream()
            .flatMap(List::stream)
            .flatMap(List::stream)
            .collect(Collectors.joining(" "));
  }

  @Override
  public boolean read(Json record, Out out) {
    if (!record.has("legacy") && !record.has("__typename") && !record.has("tweet")) {
      return false;
    }
    Json tweet = visible(record);
    String type = String.valueOf(record.text("__typename"));
    if (isTweet(tweet)) {
      out.add(FORMAT, post(tweet), tweet);
    } else if (type.equals("TweetTombstone") || type.equals("TweetUnavailable")) {
      out.notice("tweets that X no longer shows");
    } else if (type.equals("User") && record.has("rest_id")) {
      out.add(new Item.Account(requireNonNull(profile(record, null, Times.UNKNOWN))));
    } else {
      return false;
    }
    return true;
  }

  /**
   * Reads the tweets anywhere in a response, since every kind of timeline nests them in its own
   * way. It needs all fields, and returns false if this is no such response.
   */
  boolean readResponse(Json response, Out out) {
    return search(response, out)
        || (response.has("entryId") && out.notice("timeline entries without a tweet"));
  }

  private boolean search(@Nullable Object value, Out out) {
    boolean[] found = {false};
    if (value instanceof List<?> list) {
      list.forEach(element -> found[0] |= search(element, out));
    } else if (value instanceof Json object) {
      try {
        if (read(object, out)) {
          return true;
        }
      } catch (BadRecord e) {
        out.add(e.rejected());
        return true;
      }
      if ("Tweet".equals(object.text("__typename")) && object.has("core")) {
        out.add(
            new Item.Rejected(
                "tweet "
                    + object.text("rest_id")
                    + " has no legacy part, which holds its time and text"));
        return true;
      }
      object.forEach((key, inner) -> found[0] |= search(inner, out));
      found[0] =
          found[0] || (object.get("instructions") instanceof List<?> && out.notice("empty pages"));
    }
    return found[0];
  }

  /** A tweet whose replies or reach X limits is wrapped once more. */
  private static Json visible(Json result) {
    return result.get("tweet") instanceof Json inner && !result.has("legacy") ? inner : result;
  }

  private static boolean isTweet(Json tweet) {
    Json legacy = tweet.object("legacy");
    return (legacy.has("full_text") || legacy.has("user_id_str"))
        && (tweet.has("rest_id") || legacy.has("id_str"));
  }

  private static Item.Post post(Json tweet) {
    Json legacy = tweet.object("legacy");
    long time = legacy.time("created_at");
    Draft draft = draft(tweet, time);
    Json original =
        visible(
            (legacy.has("retweeted_status_result") ? legacy : tweet)
                .object("retweeted_status_result")
                .object("result"));
    if (isTweet(original)) {
      return draft.retweetWithCopy(draft(original, time));
    }
    String id =
        original.has("rest_id") ? original.id("rest_id") : legacy.id("retweeted_status_id_str");
    Tweet own = draft.tweet().build();
    return id == null
        ? draft.post()
        : draft.retweetOf(Draft.trace(id, null, own.text(), own.hashtags()));
  }

  private static Draft draft(Json tweet, long seenAt) {
    Draft draft = alone(tweet, seenAt);
    Json quoted = visible(tweet.object("quoted_status_result").object("result"));
    return isTweet(quoted) ? draft.citing(Pointer.Kind.QUOTES, () -> alone(quoted, seenAt)) : draft;
  }

  private static Draft alone(Json tweet, long seenAt) {
    Json legacy = tweet.object("legacy");
    Json core = tweet.object("core");
    Json user =
        tweet.has("user")
            ? tweet.object("user")
            : core.object(core.either("user_results", "user_result")).object("result");
    Draft draft =
        TwitterV1.withContent(
            new Draft(
                new Tweet.Builder(
                        tweet.has("rest_id")
                            ? tweet.requireId("rest_id")
                            : legacy.requireId("id_str"))
                    .time(legacy.time("created_at"))
                    .reportedRetweets(legacy.count("retweet_count")),
                profile(user, legacy.id("user_id_str"), seenAt)),
            legacy);
    Json note = tweet.object("note_tweet").object("note_tweet_results").object("result");
    if (note.has("text")) {
      draft
          .tweet()
          .text(note.text("text"))
          .hashtags(JsonFormat.hashtags(note.object("entity_set"), note.text("text")));
      if (note.has("entity_set")) {
        Entities.point(note.object("entity_set"), draft.tweet().pointers());
      }
    }
    return draft;
  }

  private static @Nullable Profile profile(Json user, @Nullable String knownId, long seenAt) {
    String id = knownId != null ? knownId : value(user, "id", Json::id);
    return id == null
        ? null
        : new Profile(
            id,
            seenAt,
            value(user, "screenName", Json::text),
            value(user, "name", Json::text),
            value(user, "followers", Json::count),
            value(user, "following", Json::count),
            value(user, "statuses", Json::count),
            value(user, "favourites", Json::count),
            value(user, "listed", Json::count),
            value(user, "createdAt", Json::timeIfSound),
            value(
                user,
                "description",
                (holder, key) -> holder.has(key) ? holder.length(key) : Profile.UNKNOWN));
  }

  /** Reads a value where the user has it, or else from nothing, which gives the unknown. */
  private static <T> T value(Json user, String name, BiFunction<Json, String, T> read) {
    for (List<String> path : requireNonNull(USER.get(name))) {
      Json holder = path.size() == 1 ? user : user.object(path.get(0));
      if (holder.has(path.get(path.size() - 1))) {
        return read.apply(holder, path.get(path.size() - 1));
      }
    }
    return read.apply(Json.EMPTY, name);
  }
}
