package org.ripplegraph.core.robustness;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.GroupReach;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.statistics.Ranks;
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

  /** By model, then user: the expected descendants of their tweets. Kept for groups' members. */
  private final double[][] ownReach;

  /** By model, then group. */
  private final double[][] reach;

  public InfluenceTally(List<Model> models, int users, List<BitSet> groups) {
    this.models = models;
    this.groups = groups;
    tweets = new int[users];
    loneTweets = new int[users];
    followers = new long[users];
    Arrays.fill(followers, Profile.UNKNOWN);
    influence = new double[models.size()][users];
    ownReach = new double[models.size()][groups.isEmpty() ? 0 : users];
    reach = new double[models.size()][groups.size()];
  }

  /**
   * Every tweet is to be counted here, whether or not its cascade is added. One thread may do so
   * while another adds.
   */
  public void count(int author, long followerCount, boolean lone) {
    if (author != NOBODY) {
      tweets[author]++;
      loneTweets[author] += lone ? 1 : 0;
      followers[author] = Math.max(followers[author], followerCount);
    }
  }

  public void add(Cascade cascade, int[] authors) {
    compute(cascade, authors).run();
  }

  /**
   * Several threads may call this at once. What it returns adds the cascade, and must run alone.
   */
  public Runnable compute(Cascade cascade, int[] authors) {
    BitSet[] byMembers = new BitSet[groups.size()];
    Arrays.setAll(byMembers, group -> tweetsBy(groups.get(group), authors));
    int[] present =
        IntStream.range(0, groups.size()).filter(group -> !byMembers[group].isEmpty()).toArray();
    double[][] influences = new double[models.size()][];
    double[][] descendants = new double[models.size()][];
    double[][] reached = new double[models.size()][present.length];
    for (int m = 0; m < models.size(); m++) {
      Attention attention = new Attention(cascade, models.get(m));
      influences[m] = attention.influence();
      descendants[m] = present.length > 0 ? attention.expectedDescendants() : new double[0];
      for (int k = 0; k < present.length; k++) {
        for (double credit :
            GroupReach.credits(attention, descendants[m], byMembers[present[k]]::get)) {
          reached[m][k] += credit;
        }
      }
    }
    return () -> {
      for (int m = 0; m < models.size(); m++) {
        addTo(influence[m], authors, influences[m]);
        addTo(ownReach[m], authors, descendants[m]);
        for (int k = 0; k < present.length; k++) {
          reach[m][present[k]] += reached[m][k];
        }
      }
    };
  }

  private static BitSet tweetsBy(BitSet members, int[] authors) {
    BitSet tweets = new BitSet(0);
    for (int i = 0; i < authors.length; i++) {
      if (authors[i] != NOBODY && members.get(authors[i])) {
        tweets.set(i);
      }
    }
    return tweets;
  }

  private static void addTo(double[] totals, int[] authors, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (authors[i] != NOBODY) {
        totals[authors[i]] += values[i];
      }
    }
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

  /** By model, then user: their rank from the top, by mean or by total. */
  public int[][] ranks(boolean byMean) {
    int[][] ranks = new int[models.size()][];
    Arrays.parallelSetAll(
        ranks,
        model -> {
          double[] values = new double[tweets.length];
          Arrays.setAll(values, user -> byMean ? mean(model, user) : total(model, user));
          return Ranks.fromTheTop(values);
        });
    return ranks;
  }

  /** The mean influence of each member. */
  EqualAudience.Group influenceOf(int model, BitSet members) {
    return valuesOf(members, user -> mean(model, user));
  }

  /** What each member of one of the groups reaches, whoever else does. */
  EqualAudience.Group ownReachOf(int model, BitSet group) {
    return valuesOf(group, user -> ownReach[model][user]);
  }

  /** A user's audience is the largest count on any of their tweets. */
  private EqualAudience.Group valuesOf(BitSet members, IntToDoubleFunction value) {
    return new EqualAudience.Group(
        members.stream().mapToDouble(value).toArray(),
        members.stream().mapToLong(user -> followers[user]).toArray());
  }

  /** What one of the groups reaches as a whole, with each retweet counted once. */
  public double reach(int model, BitSet group) {
    return reach[model][groups.indexOf(group)];
  }
}
