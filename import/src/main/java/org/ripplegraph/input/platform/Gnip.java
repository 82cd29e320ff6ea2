package org.ripplegraph.input.platform;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Pointers;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.json.Entities;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.value.Address;

/** Gnip's activity streams, the format of the firehose. */
final class Gnip implements JsonFormat {
  private static final FileFormat FORMAT = FileFormat.fixed("Gnip");
  private static final Set<String> SYSTEM = Set.of("info", "warn", "error");

  @Override
  public String fields() {
    return "timestampMs error verb info warn id postedTime body long_object twitter_entities"
        + " hashtags text object actor inReplyTo link twitter_quoted_status"
        + " preferredUsername displayName summary followersCount friendsCount statusesCount"
        + " favoritesCount listedCount retweetCount gnip"
        + Entities.FIELDS;
  }

  @Override
  public boolean read(Json record, Out out) {
    String verb = record.text("verb");
    if (verb == null) {
      return (record.has("info") || record.has("warn"))
          && record.holdsOnly(SYSTEM)
          && out.notice("system messages");
    }
    if (!record.has("postedTime")
        && !record.has("timestampMs")
        && !record.object("object").has("id")
        && !record.object("actor").has("id")) {
      return false;
    }
    switch (verb) {
      case "post" -> out.add(FORMAT, draft(record, record.time("postedTime")).post(), record);
      case "share" -> out.add(FORMAT, share(record), record);
      default -> out.notice(Compliance.KIND, compliance(verb, record));
    }
    return true;
  }

  private static Item.Detail compliance(String verb, Json record) {
    String id = record.object("object").id("id");
    id = id == null && verb.startsWith("user_") ? record.object("actor").id("id") : id;
    return Compliance.event(
        verb,
        id == null ? null : id.replaceFirst("^tag:.*[:/](?=\\d+$)", ""),
        record.timeIfSound("timestampMs"));
  }

  private static Item.Post share(Json record) {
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
    Draft draft = alone(activity, seenAt);
    Pointers pointers = draft.tweet().pointers();
    Entities.point(whole(activity).object("twitter_entities"), pointers);
    // Gnip follows shortened addresses to their end.
    List<String> followed = Entities.links(activity.object("gnip").list("urls"));
    if (!followed.isEmpty()
        && followed.size() >= whole(activity).object("twitter_entities").list("urls").size()) {
      pointers.links(followed);
    }
    Address answered =
        Address.of(requireNonNullElse(activity.object("inReplyTo").text("link"), ""));
    pointers.repliesTo(null, answered == null ? null : answered.screenName());
    return activity.get("twitter_quoted_status") instanceof Json quoted
        ? draft.citing(Pointer.Kind.QUOTES, () -> alone(quoted, seenAt))
        : draft;
  }

  private static Draft alone(Json activity, long seenAt) {
    String reply = activity.object("inReplyTo").text("link");
    return new Draft(
        new Tweet.Builder(activity.requireId("id"))
            .time(activity.time("postedTime"))
            .text(whole(activity).text("body"))
            .hashtags(hashtags(activity))
            .reportedRetweets(activity.count("retweetCount"))
            .quotedId(activity.object("twitter_quoted_status").id("id"))
            .replyToId(reply == null ? null : reply.substring(reply.lastIndexOf('/') + 1)),
        profile(activity.object("actor"), seenAt));
  }

  private static Json whole(Json activity) {
    return activity.object("long_object").has("body") ? activity.object("long_object") : activity;
  }

  private static List<String> hashtags(Json activity) {
    return JsonFormat.hashtags(
        whole(activity).object("twitter_entities"), whole(activity).text("body"));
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
