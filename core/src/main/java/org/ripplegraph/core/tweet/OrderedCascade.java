package org.ripplegraph.core.tweet;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Followed;
import org.ripplegraph.core.follows.FollowTable;
import org.ripplegraph.core.follows.FollowedTweets;
import org.ripplegraph.core.statistics.Ranks;
import org.ripplegraph.core.tweet.TrueParents.Name;

/**
 * A cascade's tweets put in the model's order, with the gaps in their data filled.
 *
 * @param order for each position, the index that the tweet was given at
 * @param unknownFollowers how many tweets took the median count
 */
public record OrderedCascade(int[] order, Cascade cascade, int unknownFollowers) {
  /**
   * Orders by time and then id. Index 0 is the original and stays first; a retweet dated before it
   * takes its time. An unknown count takes the median of the known ones, or 1.
   */
  public static OrderedCascade of(long[] times, long[] followers, IntComparator byId) {
    int size = times.length;
    int[] order = new int[size];
    Arrays.setAll(order, i -> i);
    IntArrays.mergeSort(
        order,
        1,
        size,
        (a, b) -> {
          int byTime = Long.compare(Math.max(times[a], times[0]), Math.max(times[b], times[0]));
          return byTime != 0 ? byTime : byId.compare(a, b);
        });
    int unknown = 0;
    for (long count : followers) {
      unknown += count == Profile.UNKNOWN ? 1 : 0;
    }
    double fallback = unknown == 0 ? 1 : medianOfKnown(followers);
    double[] seconds = new double[size];
    double[] counts = new double[size];
    for (int position = 0; position < size; position++) {
      int i = order[position];
      long time = Math.max(times[i], times[0]);
      long whole = time / Times.SECOND - times[0] / Times.SECOND;
      seconds[position] = whole + (time % Times.SECOND - times[0] % Times.SECOND) / 1e9;
      counts[position] = followers[i] == Profile.UNKNOWN ? fallback : (double) followers[i];
    }
    return new OrderedCascade(order, new Cascade(seconds, counts), unknown);
  }

  /** The same, for {@code size} tweets with the original first. */
  public static OrderedCascade of(Stream<Tweet> tweets, int size) {
    return of(tweets, size, null);
  }

  public static OrderedCascade of(Stream<Tweet> tweets, int size, @Nullable FollowTable follows) {
    long[] times = new long[size];
    long[] followers = new long[size];
    List<String> ids = new ArrayList<>(size);
    List<@Nullable String> parentIds = new ArrayList<>(size);
    List<@Nullable String> userIds = new ArrayList<>(size);
    tweets.forEachOrdered(
        tweet -> {
          times[ids.size()] = tweet.time();
          followers[ids.size()] = tweet.followers();
          ids.add(tweet.id());
          parentIds.add(tweet.parentId());
          userIds.add(tweet.userId());
        });
    OrderedCascade ordered =
        of(times, followers, (a, b) -> Ids.compare(ids.get(a), ids.get(b)))
            .withParents(i -> Name.orNull(parentIds.get(i)), i -> Name.of(ids.get(i)));
    return follows == null
        ? ordered
        : ordered.withFollows(
            userIds::get, i -> follows.followedBy(FollowTable.key(userIds.get(i))));
  }

  /**
   * With the follows among its authors. The functions take the indices that tweets were given at.
   */
  public OrderedCascade withFollows(
      IntFunction<@Nullable String> userId, IntFunction<long @Nullable []> followedBy) {
    Followed followed =
        FollowedTweets.of(
            Arrays.stream(order).mapToLong(i -> FollowTable.key(userId.apply(i))).toArray(),
            j -> followedBy.apply(order[j]));
    return new OrderedCascade(
        order,
        new Cascade(cascade.times(), cascade.followers(), cascade.parents(), followed),
        unknownFollowers);
  }

  /** How many retweeters follow an earlier participant. Null for none. */
  public @Nullable Long following() {
    return cascade.followed() == null ? null : cascade.followed().retweets();
  }

  /**
   * With the true parents that its tweets name. The functions take the indices that tweets were
   * given at.
   */
  public OrderedCascade withParents(IntFunction<@Nullable Name> parent, IntFunction<Name> own) {
    int[] parents =
        TrueParents.of(order.length, j -> parent.apply(order[j]), j -> own.apply(order[j]));
    return parents == null
        ? this
        : new OrderedCascade(
            order, new Cascade(cascade.times(), cascade.followers(), parents), unknownFollowers);
  }

  private static double medianOfKnown(long[] followers) {
    double[] known =
        Arrays.stream(followers)
            .filter(f -> f != Profile.UNKNOWN)
            .mapToDouble(f -> (double) Math.max(f, 1))
            .sorted()
            .toArray();
    return known.length == 0 ? 1 : Ranks.quantile(known, 0.5);
  }
}
