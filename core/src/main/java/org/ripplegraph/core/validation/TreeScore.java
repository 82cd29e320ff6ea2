package org.ripplegraph.core.validation;

import static org.ripplegraph.core.statistics.Ratio.finite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.cascade.Parents;
import org.ripplegraph.core.cascade.Pruning;
import org.ripplegraph.core.cascade.TreeSampler;
import org.ripplegraph.core.statistics.Ranks;

/**
 * How well a model knows true trees, over the retweets whose parent can be scored. A figure that
 * cannot be had is null.
 *
 * @param logLikelihood the mean of ln p of the true parent; null where some have no chance
 * @param top1 the share whose likeliest parent is the true one
 * @param spearman between a retweet's influence and the true size of its subtree
 * @param top1BelowRoot top1 among the retweets whose parent is not the original
 * @param rootShare the expected share whose parent is the original
 * @param meanDepth expected, over the retweets whose whole path to the original is known
 * @param thirdsRatio the mean influence of the third with the most followers, over that of the
 *     third with the fewest
 * @param trueThirdsRatio the same for true descendants, with the tweet itself if the model counts
 *     it
 */
public record TreeScore(
    @Nullable Double logLikelihood,
    double top1,
    @Nullable Double spearman,
    @Nullable Double top1BelowRoot,
    double rootShare,
    double trueRootShare,
    @Nullable Double meanDepth,
    @Nullable Double trueMeanDepth,
    @Nullable Double thirdsRatio,
    @Nullable Double trueThirdsRatio) {
  private static final Model BY_FOLLOWERS = new Model(Model.PAPER.name(), 0, 1, false, 1, 1);

  public static TreeScore of(List<TrueTree> trees, Model model) {
    return score(trees, model, false);
  }

  /** What the platform reports: every retweet comes from the original. */
  public static TreeScore alwaysTheRoot(List<TrueTree> trees) {
    TreeScore truth = followerCount(trees);
    return new TreeScore(
        null,
        truth.trueRootShare,
        null,
        truth.top1BelowRoot == null ? null : 0.0,
        1,
        truth.trueRootShare,
        truth.meanDepth == null ? null : 1.0,
        truth.trueMeanDepth,
        null,
        truth.trueThirdsRatio);
  }

  /**
   * Parents in proportion to followers, with no regard to time. Spearman is that of the counts
   * themselves.
   */
  public static TreeScore followerCount(List<TrueTree> trees) {
    return score(trees, BY_FOLLOWERS, true);
  }

  static double logLikelihood(List<TrueTree> trees, Model model) {
    return trees.stream().mapToDouble(tree -> tree.logLikelihood(model)).sum() / scored(trees);
  }

  static double scored(List<TrueTree> trees) {
    return trees.stream().mapToLong(TrueTree::scored).sum();
  }

  private static TreeScore score(List<TrueTree> trees, Model model, boolean rankByFollowers) {
    int all = (int) scored(trees);
    double[] predicted = new double[all];
    double[] actual = new double[all];
    double[] followers = new double[all];
    Mean right = new Mean();
    Mean rightBelowRoot = new Mean();
    Mean root = new Mean();
    Mean trueRoot = new Mean();
    Mean depth = new Mean();
    Mean trueDepth = new Mean();
    int next = 0;
    for (TrueTree tree : trees) {
      Attention attention = new Attention(tree.cascade(), model);
      int[] likeliest = Parents.likeliest(attention, Pruning.LIKELIEST_ONLY).parent();
      double[] influence = attention.influence();
      double[] expectedDepths = attention.expectedDepth();
      int[] depths = tree.depths();
      int[] below = TreeSampler.descendants(tree.parent());
      for (int j = 1; j < influence.length; j++) {
        int parent = tree.parent()[j];
        if (parent < 0) {
          continue;
        }
        right.add(likeliest[j - 1] == parent ? 1 : 0);
        if (parent > 0) {
          rightBelowRoot.add(likeliest[j - 1] == parent ? 1 : 0);
        }
        root.add(attention.probability(0, j));
        trueRoot.add(parent == 0 ? 1 : 0);
        if (depths[j] > 0) {
          depth.add(expectedDepths[j]);
          trueDepth.add(depths[j]);
        }
        predicted[next] = influence[j];
        actual[next] = below[j] + model.loneInfluence();
        followers[next++] = tree.cascade().followers()[j];
      }
    }
    return new TreeScore(
        finite(logLikelihood(trees, model)),
        right.value(),
        Ranks.spearman(rankByFollowers ? followers : predicted, actual),
        finite(rightBelowRoot.value()),
        root.value(),
        trueRoot.value(),
        finite(depth.value()),
        finite(trueDepth.value()),
        thirdsRatio(predicted, followers),
        thirdsRatio(actual, followers));
  }

  /** Equal counts stay in one third, so the thirds may differ in size. */
  private static @Nullable Double thirdsRatio(double[] values, double[] followers) {
    double[] ranks = Ranks.midRanks(followers);
    Mean most = new Mean();
    Mean fewest = new Mean();
    for (int i = 0; i < values.length; i++) {
      double place = (ranks[i] - 0.5) / values.length;
      if (place < 1.0 / 3 || place > 2.0 / 3) {
        (place < 0.5 ? fewest : most).add(values[i]);
      }
    }
    return finite(most.value() / fewest.value());
  }

  private static final class Mean {
    private double sum;
    private long count;

    void add(double value) {
      sum += value;
      count++;
    }

    double value() {
      return sum / count;
    }
  }
}
