package org.ripplegraph.input.platform;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;

/** Gnip's activity streams, the format of the firehose. */
final class Gnip implements JsonFormat {
  @Override
  public String fields() {
    return "verb info warn id postedTime body long_object twitter_entities hashtags text object"
        + " actor inReplyTo link twitter_quoted_status preferredUsername displayName summary"
        + " followersCount friendsCount statusesCount favoritesCount listedCount";
  }

  @Override
  public boolean read(Json record, Consumer<Item> out) {
    String verb = record.text("verb");
    if (verb == null) {
      boolean system = !record.has("id") && (record.has("info") || record.has("warn"));
      if (system) {
        out.accept(new Item.Notice("system messages"));
      }
      return system;
    }
    out.accept(
        switch (verb) {
          case "post" -> draft(record, record.time("postedTime")).post();
          case "share" -> share(record);
          default -> new Item.Notice("compliance notices");
        });
    return true;
  }

  private static Item share(Json record) {
    long time = record.time("postedTime");
    Json original = record.object("object");
    Draft retweet = draft(record, time);
    return original.has("body")
        ? retweet.retweetWithCopy(draft(original, time))
        : retweet.retweetOf(
            Draft.trace(
                original.requireId("id"),
                profile(original.object("actor"), time),
                record.text("body"),
                hashtags(record)));
  }

  private static Draft draft(Json activity, long seenAt) {
    String reply = activity.object("inReplyTo").text("link");
    return new Draft(
        new Tweet.Builder(activity.requireId("id"))
            .time(activity.time("postedTime"))
            .text(whole(activity).text("body"))
            .hashtags(hashtags(activity))
            .quotedId(activity.object("twitter_quoted_status").id("id"))
            .replyToId(reply == null ? null : reply.substring(reply.lastIndexOf('/') + 1)),
        profile(activity.object("actor"), seenAt));
  }

  private static Json whole(Json activity) {
    return activity.object("long_object").has("body") ? activity.object("long_object") : activity;
  }

  private static List<String> hashtags(Json activity) {
    return JsonFormat.hashtags(
        whole(activity).object("twitter_entities"), "text", whole(activity).text("body"));
  }

  private static @Nullable Profile profile(Json actor, long seenAt) {
    String id = actor.id("id");
    return id == null
        ? null
        : new Profile(
            id,
            seenAt,
            actor.text("preferredUsername"),
            actor.text("displayName"),
            actor.count("followersCount"),
            actor.count("friendsCount"),
            actor.count("statusesCount"),
            actor.count("favoritesCount"),
            actor.count("listedCount"),
            actor.timeIfSound("postedTime"),
            actor.length("summary"));
  }
}
