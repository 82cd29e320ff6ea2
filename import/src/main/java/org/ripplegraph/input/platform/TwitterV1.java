package org.ripplegraph.input.platform;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.json.Entities;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;

/** Twitter API v1.1, which is also Gnip's "original format". */
final class TwitterV1 implements JsonFormat {
  private static final FileFormat FORMAT = FileFormat.fixed("Twitter API v1.1");

  /** How labelled sets of bots give a profile with the time that it was seen. */
  private static final Set<String> PROBE = Set.of("created_at", "user", "_id");

  private static final List<String> NOTICES = List.of("limit", "disconnect", "warning");

  @Override
  public String fields() {
    return String.join(" ", NOTICES)
        + " id id_str created_at timestamp_ms text full_text extended_tweet entities hashtags user"
        + " retweeted_status quoted_status_id quoted_status_id_str in_reply_to_status_id"
        + " in_reply_to_status_id_str screen_name name description followers_count friends_count"
        + " statuses_count favourites_count listed_count status _id tag tweet_id retweet_count"
        + " quoted_status in_reply_to_user_id in_reply_to_user_id_str in_reply_to_screen_name"
        + Entities.FIELDS;
  }

  @Override
  public boolean read(Json record, Out out) {
    boolean hasId = record.has("id_str") || record.has("id");
    boolean hasText = text(record) != null;
    Json user = record.object("user");
    if (record.get("retweeted_status") instanceof Json
        || record.get("extended_tweet") instanceof Json
        || (hasId
            && hasText
            && (record.has("created_at") || record.has("timestamp_ms"))
            && isUser(user))) {
      out.add(FORMAT, post(record, user), record);
    } else if (hasId
        && !hasText
        && record.has("screen_name")
        && (record.has("statuses_count") || record.get("status") instanceof Json)) {
      out.add(
          new Item.Account(
              requireNonNull(profile(record, record.object("status").timeIfSound("created_at")))));
    } else if (!hasId
        && !hasText
        && record.has("created_at")
        && (record.holdsOnly(PROBE) || user.has("statuses_count"))
        && profile(user, 0) != null
        && !record.has("tweet_id")) {
      out.add(new Item.Account(requireNonNull(profile(user, record.time("created_at")))));
    } else {
      return !hasId && !hasText && notice(record, out);
    }
    return true;
  }

  private static boolean notice(Json record, Out out) {
    for (String kind : NOTICES) {
      if (record.get(kind) instanceof Json) {
        return out.notice(kind + " notices");
      }
    }
    Item.Notice event = Compliance.inStream(record);
    return event != null && out.notice(event.kind(), event.detail());
  }

  private static boolean isUser(Json user) {
    return user.has("id_str")
        || user.has("screen_name")
        || (user.has("id") && user.has("followers_count"));
  }

  /** A tweet by {@code user}, which the personal archive has in a file of its own. */
  static Item.Post post(Json record, Json user) {
    long time = time(record);
    Json original = record.object("retweeted_status");
    if (original.isEmpty()) {
      return withContent(draft(record, user, time, time), record).post();
    }
    // The copy's author is shown as they were when the retweet was made.
    Draft copy =
        withContent(draft(original, original.object("user"), time(original), time), original);
    Draft retweet = draft(record, user, time, time);
    if (text(original) != null) {
      return retweet.retweetWithCopy(copy);
    }
    Draft trace = Draft.trace(copy.tweet().id(), copy.author(), text(record), hashtags(record));
    trace.tweet().time(copy.tweet().time()).reportedRetweets(copy.tweet().reportedRetweets());
    return copy.author() != null && copy.tweet().time() != Times.UNKNOWN
        ? retweet.retweetWithCopy(trace)
        : retweet.retweetOf(trace);
  }

  private static long time(Json tweet) {
    return tweet.time(tweet.has("created_at") ? "created_at" : "timestamp_ms");
  }

  private static Draft draft(Json tweet, Json user, long time, long seenAt) {
    return new Draft(
        new Tweet.Builder(tweet.requireId(tweet.has("id_str") ? "id_str" : "id"))
            .time(time)
            .reportedRetweets(tweet.count("retweet_count")),
        profile(user, seenAt));
  }

  static Draft withContent(Draft draft, Json tweet) {
    draft
        .tweet()
        .text(text(tweet))
        .hashtags(hashtags(tweet))
        .quotedId(tweet.optionalId("quoted_status_id_str", "quoted_status_id"))
        .replyToId(tweet.optionalId("in_reply_to_status_id_str", "in_reply_to_status_id"));
    Entities.point(whole(tweet).object("entities"), draft.tweet().pointers());
    draft
        .tweet()
        .pointers()
        .repliesTo(
            Entities.accountId(tweet, "in_reply_to_user_id_str", "in_reply_to_user_id"),
            tweet.text("in_reply_to_screen_name"));
    return tweet.get("quoted_status") instanceof Json quoted
        ? draft.citing(Pointer.Kind.QUOTES, () -> copy(quoted))
        : draft;
  }

  private static Draft copy(Json quoted) {
    Draft copy = draft(quoted, quoted.object("user"), time(quoted), Times.UNKNOWN);
    copy.tweet().text(text(quoted));
    return copy;
  }

  private static Json whole(Json tweet) {
    return tweet.object("extended_tweet").has("full_text") ? tweet.object("extended_tweet") : tweet;
  }

  private static @Nullable String text(Json tweet) {
    return whole(tweet).text("full_text", "text");
  }

  private static List<String> hashtags(Json tweet) {
    return JsonFormat.hashtags(whole(tweet).object("entities"), text(tweet));
  }

  private static @Nullable Profile profile(Json user, long seenAt) {
    String id = user.id("id_str", "id");
    String screenName = user.text("screen_name");
    if (id == null && screenName == null) {
      return null;
    }
    return new Profile(
        id != null ? id : Profile.idByName(requireNonNull(screenName)),
        seenAt,
        screenName,
        user.text("name"),
        user.count("followers_count"),
        user.count("friends_count"),
        user.count("statuses_count"),
        user.count("favourites_count"),
        user.count("listed_count"),
        user.timeIfSound("created_at"),
        screenName == null ? Profile.UNKNOWN : user.length("description"));
  }
}
