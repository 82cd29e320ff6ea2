package org.ripplegraph.collection;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import org.ripplegraph.core.tweet.Profile;

/**
 * Profiles as bytes. Counts have a fixed width, so that a later profile fits where the earlier one
 * was.
 */
final class PackedProfiles extends PackedList<Profile> {
  @Override
  void pack(Profile profile) {
    putText(profile.id());
    putLong(profile.seenAt());
    putText(profile.screenName());
    putText(profile.name());
    putLong(profile.followers());
    putLong(profile.following());
    putLong(profile.statuses());
    putLong(profile.favourites());
    putLong(profile.listed());
    putLong(profile.createdAt());
    putSmall(profile.descriptionLength() + 1);
    putSmall(profile.selfDeclaredBot() ? 1 : 0);
  }

  @Override
  Profile unpack(ByteBuffer in) {
    return new Profile(
        requireNonNull(text(in)),
        in.getLong(),
        text(in),
        text(in),
        in.getLong(),
        in.getLong(),
        in.getLong(),
        in.getLong(),
        in.getLong(),
        in.getLong(),
        small(in) - 1,
        small(in) == 1);
  }
}
