package org.ripplegraph.schema;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;

/** A profile as a node's properties. */
public final class ProfileProperties {
  private ProfileProperties() {}

  /** Gives every property its value, or null where it has none. */
  public static void write(Profile profile, BiConsumer<String, @Nullable Object> to) {
    to.accept("followers", Values.count(profile.followers()));
    to.accept("favourites", Values.count(profile.favourites()));
    to.accept("id", profile.id());
    to.accept("screenName", profile.screenName());
    to.accept("name", profile.name());
    to.accept("following", Values.count(profile.following()));
    to.accept("statuses", Values.count(profile.statuses()));
    to.accept("listed", Values.count(profile.listed()));
    to.accept("descriptionLength", Values.count(profile.descriptionLength()));
    to.accept("selfDeclaredBot", profile.selfDeclaredBot() ? true : null);
    to.accept("accountCreatedAt", Values.time(profile.createdAt()));
    to.accept("profileSeenAt", Values.time(profile.seenAt()));
  }

  public static Map<String, Object> toRow(Profile profile) {
    Map<String, Object> row = new HashMap<>();
    write(profile, Values.into(row));
    return row;
  }

  public static Profile fromRow(Map<String, ?> row) {
    return new Profile(
        requireNonNull(row.get("id"), "a profile needs an id").toString(),
        Values.toTime(row.get("profileSeenAt")),
        Values.toText(row.get("screenName")),
        Values.toText(row.get("name")),
        Values.toCount(row.get("followers")),
        Values.toCount(row.get("following")),
        Values.toCount(row.get("statuses")),
        Values.toCount(row.get("favourites")),
        Values.toCount(row.get("listed")),
        Values.toTime(row.get("accountCreatedAt")),
        (int) Values.toCount(row.get("descriptionLength")),
        Boolean.TRUE.equals(row.get("selfDeclaredBot")));
  }
}
