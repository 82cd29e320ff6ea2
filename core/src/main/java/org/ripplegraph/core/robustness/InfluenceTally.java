package org.ripplegraph.core.robustness;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.GroupReach;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.tweet.Profile;

/** Users' influence, and the reach of some groups of them, under several models at once. */
public final class InfluenceTally {
  /** The author of a tweet that has none. */
  public static final int NOBODY = -1;

  private final List<Model> models;
  private final List<BitSet> groups;
  private final int[] tweets;
  private final int[] loneTweets;
  private final long[] followers;

  /** By model, then user. */
  private final double[][] influence;

  /** By model, then user: their part of their own group's reach. */
  private final double[][] credits;

  /** By model, group and cascade. */
  private final DoubleArrayList[][] reach;

  /** {@code groups} share no user. */
  public InfluenceTally(List<Model> models, int users, List<BitSet> groups) {
    this.models = models;
    this.groups = groups;
    tweets = new int[users];
    loneTweets = new int[users];
    followers = new long[users];
    Arrays.fill(followers, Profile.UNKNOWN);
    influence = new double[models.size()][users];
    credits = new double[models.size()][groups.isEmpty() ? 0 : users];
    reach = new DoubleArrayList[models.size()][groups.size()];
    for (DoubleArrayList[] byGroup : reach) {
      Arrays.setAll(byGroup, group -> new DoubleArrayList());
    }
  }

  /** Every tweet is to be counted here, whether or not its cascade is added. */
  public void count(int author, long followerCount, boolean lone) {
    if (author != NOBODY) {
      tweets[author]++;
      loneTweets[author] += lone ? 1 : 0;
      followers[author] = Math.max(followers[author], followerCount);
    }
  }

  public void add(Cascade cascade, int[] authors) {
    boolean[] present = new boolean[groups.size()];
    boolean any = false;
    for (int group = 0; group < present.length; group++) {
      BitSet members = groups.get(group);
      present[group] =
          Arrays.stream(authors).anyMatch(author -> author != NOBODY && members.get(author));
      any |= present[group];
    }
    for (int m = 0; m < models.size(); m++) {
      Attention attention = new Attention(cascade, models.get(m));
      addTo(influence[m], authors, attention.influence());
      for (int group = 0; any && group < present.length; group++) {
        BitSet members = groups.get(group);
        reach[m][group].add(
            present[group]
                ? addTo(
                    credits[m],
                    authors,
                    GroupReach.credits(
                        attention, i -> authors[i] != NOBODY && members.get(authors[i])))
                : 0);
      }
    }
  }

  private static double addTo(double[] totals, int[] authors, double[] values) {
    double sum = 0;
    for (int i = 0; i < authors.length; i++) {
      if (authors[i] != NOBODY) {
        totals[authors[i]] += values[i];
        sum += values[i];
      }
    }
    return sum;
  }

  public List<Model> models() {
    return models;
  }

  public double total(int model, int user) {
    return influence[model][user] + loneTweets[user] * models.get(model).loneInfluence();
  }

  public double mean(int model, int user) {
    return total(model, user) / Math.max(1, tweets[user]);
  }

  /** The mean influence of each member. */
  EqualAudience.Group influenceOf(int model, BitSet members) {
    return valuesOf(members, user -> mean(model, user));
  }

  /** Each member's part of the group's reach. */
  EqualAudience.Group creditsOf(int model, BitSet group) {
    return valuesOf(group, user -> credits[model][user]);
  }

  /** A user's audience is the largest count on any of their tweets. */
  private EqualAudience.Group valuesOf(BitSet members, IntToDoubleFunction value) {
    return new EqualAudience.Group(
        members.stream().mapToDouble(value).toArray(),
        members.stream().mapToLong(user -> followers[user]).toArray());
  }

  /** In each cascade that any of the groups has a tweet in. */
  double[] reachOf(int model, BitSet group) {
    return reach[model][
        IntStream.range(0, groups.size())
            .filter(g -> groups.get(g).equals(group))
            .findFirst()
            .orElseThrow()]
        .toDoubleArray();
  }

  boolean knowsFollowersOf(BitSet members) {
    return members.stream().anyMatch(user -> followers[user] != Profile.UNKNOWN);
  }
}
