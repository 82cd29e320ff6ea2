package org.ripplegraph.collection;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.core.tweet.Tweet;

/** Completes a set's tweets and authors from the profiles that came on their own. */
final class ProfileJoin {
  private final Map<String, Profile> byId = new HashMap<>();
  private final Map<String, Profile> byName = new HashMap<>();
  private final Set<String> joined = new HashSet<>();
  private long counts;

  /** The tweets' own counts stay, as those are from the time of the tweet. */
  ProfileJoin(TweetSet set, Collection<Profile> described) {
    for (Profile profile : described) {
      byId.merge(profile.id(), profile, Profile::mergedWith);
      if (profile.screenName() != null) {
        byName.merge(Profile.idByName(profile.screenName()), profile, TextLink::likelier);
      }
    }
    for (int i = 0; i < set.tweets.size(); i++) {
      Tweet tweet = set.has(i, TweetSet.FOLLOWERS) ? null : set.tweets.get(i);
      Profile author = tweet == null ? null : find(tweet.userId());
      if (tweet != null && author != null && author.followers() != Profile.UNKNOWN) {
        set.replace(i, tweet.toBuilder().followers(author.followers()).build());
        counts++;
      }
    }
    for (int i = 0; i < set.profiles.size(); i++) {
      Profile own = set.profiles.get(i);
      Profile other = find(own.id());
      if (other != null) {
        set.profiles.replace(i, own.completedBy(other));
      }
    }
  }

  /** By id, or by screen name where one of the two tables has only that. */
  private @Nullable Profile find(@Nullable String id) {
    Profile found =
        id == null
            ? null
            : id.startsWith(Profile.BY_NAME)
                ? byName.get(id)
                : byId.containsKey(id) ? byId.get(id) : byId.get(Profile.idByName(id));
    if (found != null) {
      joined.add(found.id());
    }
    return found;
  }

  int profiles() {
    return byId.size();
  }

  int joined() {
    return joined.size();
  }

  /** How many tweets took their author's follower count. */
  long counts() {
    return counts;
  }
}
