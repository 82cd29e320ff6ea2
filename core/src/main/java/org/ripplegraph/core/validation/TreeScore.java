package org.ripplegraph.core.validation;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.cascade.Parents;
import org.ripplegraph.core.cascade.Pruning;
import org.ripplegraph.core.cascade.TreeSampler;
import org.ripplegraph.core.statistics.Ranks;

/**
 * How well a model knows true trees, over the retweets whose parent can be scored.
 *
 * @param logLikelihood the mean of ln p of the true parent; null where some have no chance
 * @param top1 the share whose likeliest parent is the true one
 * @param spearman between a retweet's influence and the true size of its subtree
 */
public record TreeScore(@Nullable Double logLikelihood, double top1, @Nullable Double spearman) {
  public static TreeScore of(List<TrueTree> trees, Model model) {
    return score(trees, model, cascade -> new Attention(cascade, model).influence());
  }

  /** What the platform reports: every retweet comes from the original. */
  public static TreeScore alwaysTheRoot(List<TrueTree> trees) {
    return new TreeScore(
        null,
        trees.stream()
                .flatMapToInt(tree -> Arrays.stream(tree.parent()))
                .filter(parent -> parent == 0)
                .count()
            / scored(trees),
        null);
  }

  /**
   * Parents in proportion to followers, with no regard to time; followers stand in for influence.
   */
  public static TreeScore followerCount(List<TrueTree> trees) {
    return score(trees, new Model(Model.PAPER.name(), 0, 1, false, 1, 1), Cascade::followers);
  }

  static double logLikelihood(List<TrueTree> trees, Model model) {
    return trees.stream().mapToDouble(tree -> tree.logLikelihood(model)).sum() / scored(trees);
  }

  static double scored(List<TrueTree> trees) {
    return trees.stream().mapToLong(TrueTree::scored).sum();
  }

  private static TreeScore score(
      List<TrueTree> trees, Model model, Function<Cascade, double[]> measure) {
    DoubleArrayList predicted = new DoubleArrayList();
    DoubleArrayList actual = new DoubleArrayList();
    long right = 0;
    for (TrueTree tree : trees) {
      int[] likeliest =
          Parents.likeliest(new Attention(tree.cascade(), model), Pruning.LIKELIEST_ONLY).parent();
      double[] values = measure.apply(tree.cascade());
      int[] below = TreeSampler.descendants(tree.parent());
      for (int j = 1; j < values.length; j++) {
        if (tree.parent()[j] >= 0) {
          right += likeliest[j - 1] == tree.parent()[j] ? 1 : 0;
          predicted.add(values[j]);
          actual.add(below[j]);
        }
      }
    }
    return new TreeScore(
        logLikelihood(trees, model),
        right / scored(trees),
        Ranks.spearman(predicted.toDoubleArray(), actual.toDoubleArray()));
  }
}
