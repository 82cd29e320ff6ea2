package org.ripplegraph.core.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.tweet.TrueParents;
import org.ripplegraph.core.tweet.TrueParents.Name;
import org.ripplegraph.core.tweet.Tweet;

/**
 * A cascade with its true parents.
 *
 * @param parent each tweet's parent by position, or -1 where it is missing or sorts after its child
 */
public record TrueTree(Cascade cascade, int[] parent) {
  /** A model is never shown the parents that it is scored on. */
  public TrueTree {
    cascade = new Cascade(cascade.times(), cascade.followers(), null, cascade.followed());
  }

  public TrueTree withoutFollows() {
    return new TrueTree(new Cascade(cascade.times(), cascade.followers()), parent);
  }

  /** Takes the tweets in the cascade's order. */
  public static TrueTree of(Cascade cascade, List<Tweet> tweets) {
    int[] parent =
        TrueParents.of(
            tweets.size(),
            j -> Name.orNull(tweets.get(j).parentId()),
            j -> Name.of(tweets.get(j).id()));
    return new TrueTree(
        cascade,
        parent != null ? parent : IntStream.generate(() -> -1).limit(tweets.size()).toArray());
  }

  /** Each tweet's steps from the original, or -1 where a parent on the way is missing. */
  int[] depths() {
    int[] depth = new int[parent.length];
    for (int j = 1; j < depth.length; j++) {
      depth[j] = parent[j] < 0 || depth[parent[j]] < 0 ? -1 : depth[parent[j]] + 1;
    }
    return depth;
  }

  /** How many retweets have a parent that can be scored. */
  public int scored() {
    return (int) Arrays.stream(parent).filter(i -> i >= 0).count();
  }

  /** The sum of ln p_ij over those. O(n). */
  double logLikelihood(Model model) {
    Attention attention = new Attention(cascade, model);
    double sum = 0;
    for (int j = 1; j < parent.length; j++) {
      sum += parent[j] < 0 ? 0 : attention.logProbability(parent[j], j);
    }
    return sum;
  }
}
