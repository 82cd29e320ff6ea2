package org.ripplegraph.input.platform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.ripplegraph.input.record.Reference;

/** Twitter API v2, under its old and new names: pages, the stream, and flattened tweets. */
final class TwitterV2 implements JsonFormat {
  private static final FileFormat FORMAT = FileFormat.fixed("Twitter API v2");
  private static final Set<String> EMPTY_PAGE = Set.of("errors", "meta", "data", "__twarc");
  private static final Set<String> USER =
      Set.of("id", "name", "username", "created_at", "description");

  /** What a page says of the tweets and users that its tweets refer to. */
  private record Includes(Map<String, Json> tweets, Map<String, Json> users) {
    static Includes of(Json included) {
      return new Includes(
          byId(included.objects(included.either("tweets", "posts"))),
          byId(included.objects("users")));
    }

    static Map<String, Json> byId(List<Json> objects) {
      Map<String, Json> found = new HashMap<>();
      objects.forEach(object -> found.put(String.valueOf(object.rawId("id")), object));
      return found;
    }
  }

  private final Includes beside;

  /** {@code included} is for tweets outside any page: academictwitteR has it in another file. */
  TwitterV2(Json included) {
    beside = Includes.of(included);
  }

  @Override
  public String fields() {
    return "data includes users tweets posts errors meta __twarc matching_rules id text note_tweet"
        + " note_post created_at author_id author author_user conversation_id"
        + " edit_history_tweet_ids edit_history_post_ids referenced_tweets referenced_posts"
        + " type entities hashtags tag username name description public_metrics"
        + " followers_count following_count tweet_count post_count listed_count like_count"
        + " result_count user retweet_count repost_count in_reply_to_user_id in_reply_to_user "
        + Compliance.FIELDS
        + Entities.FIELDS;
  }

  @Override
  public boolean read(Json record, Out out) {
    if (record.has("data")) {
      return page(record, record.objects("data"), record.object("includes"), out);
    }
    if (record.has("users") && !record.has("id")) {
      return page(record, record.objects(record.either("tweets", "posts")), record, out);
    }
    if (isTweet(record) || (!beside.users.isEmpty() && record.has("author_id"))) {
      out.add(FORMAT, post(record, beside), record);
      return true;
    }
    Item other = other(record);
    if (other != null) {
      out.add(other);
      return true;
    }
    return emptyPage(record, out);
  }

  private static boolean emptyPage(Json record, Out out) {
    return (record.has("errors") || record.has("meta"))
        && record.holdsOnly(EMPTY_PAGE)
        && out.notice(record.has("errors") ? "API errors" : "empty pages");
  }

  private static boolean page(Json page, List<Json> entries, Json included, Out out) {
    if (entries.isEmpty()) {
      return page.get("data") instanceof List<?> list
          && list.isEmpty()
          && (emptyPage(page, out) || out.notice("empty pages"));
    }
    boolean framed =
        included.has("users")
            || included.has("tweets")
            || included.has("posts")
            || page.has("matching_rules")
            || page.object("meta").has("result_count");
    if (entries.stream()
        .noneMatch(
            entry ->
                isTweet(entry)
                    || (framed && mayBeTweet(entry) && !entry.has("user"))
                    || other(entry) != null)) {
      return false;
    }
    Includes includes = Includes.of(included);
    for (Json entry : entries) {
      out.guarded(
          () -> {
            Item other = other(entry);
            if (other != null) {
              out.add(other);
            } else if (mayBeTweet(entry)) {
              out.add(FORMAT, post(entry, includes), entry);
            } else {
              throw new BadRecord("an entry of data is not a tweet: it has no text or author_id");
            }
          });
    }
    return true;
  }

  private static boolean mayBeTweet(Json entry) {
    return entry.has("text") || entry.has("author_id") || !references(entry).isEmpty();
  }

  /** Many layouts have an id, a text and an author_id, so it takes a name that only this has. */
  private static boolean isTweet(Json entry) {
    if (!entry.has("id") || entry.get("referenced_tweets") instanceof String) {
      return false;
    }
    return entry.get(entry.either("referenced_tweets", "referenced_posts")) instanceof List<?>
        || references(entry).stream().anyMatch(reference -> reference.has("type"))
        || entry.has("edit_history_tweet_ids")
        || entry.has("edit_history_post_ids")
        || (entry.has("text")
            && (inline(entry).has("public_metrics")
                || (entry.has("author_id")
                    && (entry.has("conversation_id")
                        || entry.has("public_metrics")
                        || entry.has("entities")
                        || entry.names("referenced_tweets")))));
  }

  /** What the API sends besides tweets; null if the entry is none of that. */
  private static @Nullable Item other(Json entry) {
    if (mayBeTweet(entry)) {
      return null;
    }
    if (entry.has("id")
        && entry.has("username")
        && (entry.object("public_metrics").has("followers_count") || entry.holdsOnly(USER))) {
      return new Item.Account(profile(entry.requireId("id"), entry, Times.UNKNOWN));
    }
    if (!entry.has("id") && (entry.has("tweet_count") || entry.has("post_count"))) {
      return new Item.Notice("tweet counts");
    }
    if (entry.has("id")) {
      return Compliance.inBatch(entry);
    }
    // Events without an event_at are those of v1.1, which counts them by name.
    Item.Notice event = Compliance.inStream(entry);
    return event != null && event.kind().equals(Compliance.KIND) ? event : null;
  }

  private static Item.Post post(Json tweet, Includes includes) {
    long time = tweet.time("created_at");
    Draft draft = draft(tweet, includes, time);
    Json reference = reference(tweet, Reference.RETWEET);
    if (reference == null) {
      return draft.post();
    }
    String id = reference.requireId("id");
    Json copy = copyOf(reference, includes);
    return copy == null
        ? draft.retweetOf(Draft.trace(id, null, text(tweet), hashtags(tweet)))
        : draft.retweetWithCopy(draft(copy, includes, time));
  }

  /** The author as twarc2 or 4CAT put it into the tweet. */
  private static Json inline(Json tweet) {
    return tweet.object(tweet.either("author_user", "author"));
  }

  private static Draft draft(Json tweet, Includes includes, long seenAt) {
    Draft draft = alone(tweet, includes, seenAt);
    Entities.point(whole(tweet).object("entities"), draft.tweet().pointers());
    String answered = Entities.accountId(tweet, "in_reply_to_user_id", "in_reply_to_user_id");
    if (answered != null) {
      draft
          .tweet()
          .pointers()
          .repliesTo(
              answered,
              includes
                  .users
                  .getOrDefault(answered, tweet.object("in_reply_to_user"))
                  .text("username"));
    }
    cite(draft, Pointer.Kind.REPLIES_TO, reference(tweet, Reference.REPLY), includes);
    cite(draft, Pointer.Kind.QUOTES, reference(tweet, Reference.QUOTE), includes);
    return draft;
  }

  private static void cite(
      Draft draft, Pointer.Kind kind, @Nullable Json reference, Includes includes) {
    Json copy = reference == null ? null : copyOf(reference, includes);
    if (copy != null) {
      draft.citing(kind, () -> alone(copy, includes, Times.UNKNOWN));
    }
  }

  private static @Nullable Json copyOf(Json reference, Includes includes) {
    return reference.has("text") ? reference : includes.tweets.get(reference.id("id"));
  }

  /** Without what its record says of other tweets and accounts. */
  private static Draft alone(Json tweet, Includes includes, long seenAt) {
    Json counts = tweet.object("public_metrics");
    Json quoted = reference(tweet, Reference.QUOTE);
    Json repliedTo = reference(tweet, Reference.REPLY);
    String author = tweet.has("author_id") ? tweet.id("author_id") : inline(tweet).id("id");
    return new Draft(
        new Tweet.Builder(tweet.requireId("id"))
            .time(tweet.time("created_at"))
            .text(text(tweet))
            .hashtags(hashtags(tweet))
            .reportedRetweets(counts.count(counts.either("retweet_count", "repost_count")))
            .quotedId(quoted == null ? null : quoted.id("id"))
            .replyToId(repliedTo == null ? null : repliedTo.id("id")),
        author == null
            ? null
            : profile(author, includes.users.getOrDefault(author, inline(tweet)), seenAt));
  }

  private static List<Json> references(Json tweet) {
    String key = tweet.either("referenced_tweets", "referenced_posts");
    return tweet.has(key) ? tweet.objects(key) : List.of();
  }

  private static @Nullable Json reference(Json tweet, Reference kind) {
    return references(tweet).stream()
        .filter(r -> Reference.named(r.text("type")) == kind)
        .findFirst()
        .orElse(null);
  }

  private static Json whole(Json tweet) {
    Json note = tweet.object(tweet.either("note_tweet", "note_post"));
    return note.has("text") ? note : tweet;
  }

  private static @Nullable String text(Json tweet) {
    return whole(tweet).text("text");
  }

  private static List<String> hashtags(Json tweet) {
    return JsonFormat.hashtags(whole(tweet).object("entities"), text(tweet));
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
        counts.count(counts.either("tweet_count", "post_count")),
        counts.count("like_count"),
        counts.count("listed_count"),
        user.timeIfSound("created_at"),
        user.has("description") ? user.length("description") : Profile.UNKNOWN);
  }
}
