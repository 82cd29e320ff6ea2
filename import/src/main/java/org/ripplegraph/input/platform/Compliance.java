package org.ripplegraph.input.platform;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Withdrawal;
import org.ripplegraph.input.record.Withdrawal.Subject;

/**
 * What X's compliance notices mean. Its events have the same names in v1.1, v2 and Gnip. A removal
 * is for good, so a word that is not listed here removes nothing, and is told.
 */
final class Compliance {
  static final String KIND = "compliance notices";

  /** A label with this name is applied or removed. */
  private static final String UNVIEWABLE = "public_tweet_unviewable";

  private static final Set<String> HIDING =
      Set.of(
          "delete",
          "withheld",
          "status_withheld",
          "drop",
          UNVIEWABLE,
          "user_delete",
          "user_protect",
          "user_suspend",
          "user_withheld");

  /** Each with the event that it takes back. */
  private static final Map<String, String> RESTORING =
      Map.of(
          "undrop", "drop",
          "user_undelete", "user_delete",
          "user_unprotect", "user_protect",
          "user_unsuspend", "user_suspend");

  /** Events, actions and reasons that leave a tweet where it is, with what they are about. */
  private static final Map<String, String> HARMLESS =
      Map.of(
          "scrub_geo", "places",
          "geo_scrubbed", "places",
          "tweet_edit", "edits",
          "tweet_edited", "edits",
          "rehydrate", "edits",
          "public_tweet_notice", "labels",
          "user_profile_modification", "changed profiles",
          "favorite", "likes",
          "direct_message", "direct messages");

  /** The reasons for a batch result's {@code delete}, each with the event that it tells of. */
  private static final Map<String, String> REASONS =
      Map.of(
          "deleted",
          "delete",
          "bounced",
          "delete",
          UNVIEWABLE,
          "delete",
          "deactivated",
          "user_delete",
          "protected",
          "user_protect",
          "suspended",
          "user_suspend");

  /** What else may be deleted. These are no events, and a tweet may have a field of such a name. */
  private static final List<String> NOT_TWEETS = List.of("favorite", "direct_message");

  private static final Set<String> KNOWN =
      Stream.of(HIDING, RESTORING.keySet(), HARMLESS.keySet())
          .flatMap(Set::stream)
          .filter(name -> !NOT_TWEETS.contains(name))
          .collect(Collectors.toUnmodifiableSet());

  /** All that an event of v1.1 holds. A tweet in a wrapper has a timestamp_ms too, and more. */
  private static final Set<String> BARE_EVENT =
      Set.of("id", "id_str", "user_id", "user_id_str", "status", "user", "timestamp_ms");

  static final String FIELDS =
      String.join(" ", KNOWN)
          + " "
          + String.join(" ", NOT_TWEETS)
          + " id id_str action reason redacted_at error application status tweet post user"
          + " event_at timestamp_ms";

  private Compliance() {}

  /** A line of a batch job's results; null if the entry is none. */
  static Item.@Nullable Notice inBatch(Json entry) {
    String action = entry.text("action");
    String reason = entry.text("reason");
    if (action == null) {
      return "invalid_id".equals(entry.text("error"))
          ? new Item.Notice(KIND, unknown("error", "invalid_id"))
          : null;
    }
    if (!KNOWN.contains(action) && reason == null && !entry.has("redacted_at")) {
      return null;
    }
    String id = entry.id("id");
    long time = entry.timeIfSound("redacted_at");
    return new Item.Notice(
        KIND,
        action.equals("delete") && id != null
            ? deletion(id, requireNonNullElse(reason, "deleted"), time)
            : event(action, id, time));
  }

  private static Item.Detail deletion(String id, String reason, long time) {
    String cause = REASONS.get(reason);
    if (cause == null) {
      return HARMLESS.containsKey(reason) ? event(reason, id, time) : unknown("reason", reason);
    }
    // Without a time, it cannot be known that an account's return came later.
    return new Withdrawal(Subject.EITHER, id, time == Times.UNKNOWN ? "delete" : cause, true, time);
  }

  /** A stream's event, which is one object under the event's name; null if the entry is none. */
  static Item.@Nullable Notice inStream(Json entry) {
    List<String> names = new ArrayList<>(1);
    entry.forEach(
        (name, value) -> {
          if (value instanceof Json body && isEvent(entry, name, body)) {
            names.add(name);
          }
        });
    if (names.isEmpty()) {
      return null;
    }
    String name = names.get(0);
    Json body = entry.object(name);
    return new Item.Notice(body.has("event_at") ? KIND : name + " notices", event(name, body));
  }

  private static boolean isEvent(Json entry, String name, Json body) {
    return KNOWN.contains(name)
        || (entry.holdsOnly(Set.of(name))
            && (body.has("event_at")
                ? Stream.of("tweet", "post", "user").anyMatch(body::has)
                : body.has("timestamp_ms") && body.holdsOnly(BARE_EVENT)));
  }

  private static Item.Detail event(String name, Json body) {
    long time = body.timeIfSound(body.either("event_at", "timestamp_ms"));
    for (String other : NOT_TWEETS) {
      if (name.equals("delete") && body.has(other)) {
        return event(other, null, time);
      }
    }
    String id =
        (subject(name) == Subject.ACCOUNT
                ? Stream.of("user")
                : Stream.of("status", "tweet", "post"))
            .filter(body::has)
            .map(body::object)
            .findFirst()
            .orElse(body)
            .id("id_str", "id");
    String application = requireNonNullElse(body.text("application"), "apply");
    if (!name.equals(UNVIEWABLE) || application.equals("apply") || id == null) {
      return event(name, id, time);
    }
    return application.equals("remove")
        ? new Withdrawal(Subject.TWEET, id, name, false, time)
        : unknown("application", application);
  }

  static Item.Detail event(String name, @Nullable String id, long time) {
    String about = HARMLESS.get(name);
    if (about != null) {
      return new Item.Harmless(about);
    } else if (!KNOWN.contains(name)) {
      return unknown("event", name);
    }
    return id == null
        ? new Item.Unclear("the event " + BadRecord.quote(name) + " has no id")
        : new Withdrawal(
            subject(name), id, RESTORING.getOrDefault(name, name), HIDING.contains(name), time);
  }

  private static Subject subject(String event) {
    return event.startsWith("user_") ? Subject.ACCOUNT : Subject.TWEET;
  }

  private static Item.Unclear unknown(String field, String word) {
    return new Item.Unclear("the " + field + " " + BadRecord.quote(word) + " is not understood");
  }
}
