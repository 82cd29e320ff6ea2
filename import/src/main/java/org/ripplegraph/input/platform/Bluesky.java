package org.ripplegraph.input.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;

/**
 * Bluesky: Jetstream and Tap events, the AppView's posts and feeds, and profiles. A post's id is
 * its at:// URI.
 */
final class Bluesky implements JsonFormat {
  private static final String POST = "app.bsky.feed.post";
  private static final String REPOST = "app.bsky.feed.repost";

  @Override
  public String fields() {
    return "did kind time_us commit operation action collection rkey record type identity createdAt"
        + " indexedAt text facets features tag tags reply parent embed uri subject via post"
        + " author reason by handle displayName description followersCount followsCount"
        + " postsCount";
  }

  @Override
  public boolean read(Json record, Consumer<Item> out) {
    if (record.has("did") && record.has("kind")) {
      out.accept(
          event(record.requireId("did"), record.object("commit"), record.timeIfSound("time_us")));
    } else if (record.has("type") && record.object("record").has("collection")) {
      out.accept(
          event(record.object("record").requireId("did"), record.object("record"), Times.UNKNOWN));
    } else if (record.has("type") && record.object("identity").has("did")) {
      out.accept(new Item.Notice("other Bluesky events"));
    } else if (record.has("did") && record.has("handle")) {
      out.accept(new Item.Account(profile(record, record.timeIfSound("indexedAt"))));
    } else if (record.object("post").has("uri")) {
      out.accept(feedEntry(record.object("post"), record.object("reason")));
    } else if (record.has("uri") && record.object("author").has("did")) {
      out.accept(view(record).post());
    } else {
      return false;
    }
    return true;
  }

  private static Item event(String did, Json commit, long received) {
    String collection = commit.text("collection");
    if (!"create".equals(commit.text("operation", "action"))
        || !(POST.equals(collection) || REPOST.equals(collection))) {
      return new Item.Notice("other Bluesky events");
    }
    Json body = commit.object("record");
    String uri = "at://" + did + "/" + collection + "/" + commit.requireId("rkey");
    Tweet.Builder tweet = new Tweet.Builder(uri).time(time(uri, body, received));
    Draft draft = new Draft(tweet, Profile.bare(did, tweet.time(), null, Profile.UNKNOWN));
    if (POST.equals(collection)) {
      return withContent(draft, body).post();
    }
    tweet.parentId(body.object("via").id("uri"));
    String original = body.object("subject").requireId("uri");
    String[] parts = original.split("/", -1);
    Profile author =
        parts.length > 2 && parts[2].startsWith("did:")
            ? Profile.bare(parts[2], tweet.time(), null, Profile.UNKNOWN)
            : null;
    return draft.retweetOf(Draft.trace(original, author, null, List.of()));
  }

  private static Item feedEntry(Json post, Json reason) {
    if (!reason.has("by")) {
      return view(post).post();
    }
    long time = reason.time("indexedAt");
    Profile by = profile(reason.object("by"), time);
    // Older feeds do not give the repost's own URI; an account can repost a post only once.
    String id =
        reason.has("uri") ? reason.requireId("uri") : by.id() + "/repost/" + post.requireId("uri");
    return new Draft(new Tweet.Builder(id).time(time), by).retweetWithCopy(view(post));
  }

  private static Draft view(Json post) {
    long time = time(post.requireId("uri"), post.object("record"), post.timeIfSound("indexedAt"));
    Profile author = post.object("author").has("did") ? profile(post.object("author"), time) : null;
    return withContent(
        new Draft(new Tweet.Builder(post.requireId("uri")).time(time), author),
        post.object("record"));
  }

  /** Clients write createdAt themselves, and some write nonsense. */
  private static long time(String uri, Json body, long received) {
    long time = body.timeIfSound("createdAt");
    return time != Times.UNKNOWN
        ? time
        : received != Times.UNKNOWN ? received : keyTime(uri.substring(uri.lastIndexOf('/') + 1));
  }

  /** A record's key is microseconds and a clock id, in sortable base 32. */
  private static long keyTime(String key) {
    if (!key.matches("[23][2-7a-z]{12}")) {
      return Times.UNKNOWN;
    }
    return (key.chars()
                .mapToLong("234567abcdefghijklmnopqrstuvwxyz"::indexOf)
                .reduce(0, (sum, digit) -> 32 * sum + digit)
            >> 10)
        * 1000;
  }

  private static Draft withContent(Draft draft, Json body) {
    List<String> tags = new ArrayList<>();
    body.list("tags").forEach(tag -> tags.add(tag.toString()));
    body.objects("facets").stream()
        .flatMap(facet -> facet.objects("features").stream())
        .map(feature -> feature.text("tag"))
        .filter(Objects::nonNull)
        .forEach(tags::add);
    Json quoted = body.object("embed").object("record");
    draft
        .tweet()
        .text(body.text("text"))
        .hashtags(body.has("facets") || !tags.isEmpty() ? tags : Hashtags.inText(body.text("text")))
        .quotedId((quoted.has("uri") ? quoted : quoted.object("record")).id("uri"))
        .replyToId(body.object("reply").object("parent").id("uri"));
    return draft;
  }

  private static Profile profile(Json actor, long seenAt) {
    return new Profile(
        actor.requireId("did"),
        seenAt,
        actor.text("handle"),
        actor.text("displayName"),
        actor.count("followersCount"),
        actor.count("followsCount"),
        actor.count("postsCount"),
        Profile.UNKNOWN,
        Profile.UNKNOWN,
        actor.timeIfSound("createdAt"),
        actor.has("followersCount") ? actor.length("description") : Profile.UNKNOWN);
  }
}
