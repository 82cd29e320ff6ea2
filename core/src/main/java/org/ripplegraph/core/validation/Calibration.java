package org.ripplegraph.core.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.cascade.Model;

/**
 * A model that was fitted by maximum likelihood: the paper's decay, follower exponent and root
 * weight, or the burst model's nine numbers.
 *
 * @param model fitted on every cascade
 * @param heldOut the log-likelihood per retweet when each cascade is scored by a fit that did not
 *     see it; null for one cascade
 */
public record Calibration(Model model, double inSample, @Nullable Double heldOut, int folds) {
  private static final int FOLDS = 5;

  /** The search is over log10 of the decay, the exponent, and log10 of the root weight. */
  private static final SimpleBounds BOUNDS =
      new SimpleBounds(new double[] {-12, -5, -8}, new double[] {1, 5, 8});

  /** Keeps the base's power and self term, which the likelihood does not depend on. */
  public static Calibration of(List<TrueTree> trees, Model base, long seed) {

    List<TrueTree> shuffled =
        new ArrayList<>(trees.stream().filter(tree -> tree.scored() > 0).toList());
    Collections.shuffle(shuffled, new Random(seed));
    int folds = Math.min(FOLDS, shuffled.size());
    CompletableFuture<Model> whole =
        CompletableFuture.supplyAsync(() -> fit(trees, base), Threads.named("fit"));
    double[] parts =
        IntStream.range(0, folds > 1 ? folds : 0)
            .parallel()
            .mapToDouble(
                fold -> {
                  List<TrueTree> training = new ArrayList<>(shuffled);
                  List<TrueTree> part =
                      training.subList(
                          fold * shuffled.size() / folds, (fold + 1) * shuffled.size() / folds);
                  List<TrueTree> test = List.copyOf(part);
                  part.clear();
                  return TreeScore.logLikelihood(test, fit(training, base))
                      * TreeScore.scored(test);
                })
            .toArray();
    Model model = whole.join();
    return new Calibration(
        model,
        TreeScore.logLikelihood(trees, model),
        folds > 1 ? Arrays.stream(parts).sum() / TreeScore.scored(trees) : null,
        folds);
  }

  private static Model fit(List<TrueTree> trees, Model base) {
    return base.burst() == null ? fitThreeKeys(trees, base) : BurstFit.of(trees, base);
  }

  /** The likelihood is a multinomial logit's, so it has one peak. Each step takes linear time. */
  private static Model fitThreeKeys(List<TrueTree> trees, Model base) {
    Function<double[], Model> at =
        x ->
            new Model(
                base.name(),
                Math.pow(10, x[0]),
                base.power(),
                base.includeSelf(),
                x[1],
                Math.pow(10, x[2]),
                base.knownParents(),
                null);
    // The decay starts at the data's own pace: far below it the likelihood is flat, and gives no
    // direction.
    double span =
        trees.stream()
            .mapToDouble(tree -> tree.cascade().times()[tree.cascade().size() / 2])
            .average()
            .orElse(0);
    double[] start = {Math.max(-10, -Math.log10(Math.max(1, span))), 0.5, 0};
    return at.apply(highest(x -> TreeScore.logLikelihood(trees, at.apply(x)), start));
  }

  private static double[] highest(ToDoubleFunction<double[]> score, double[] start) {
    double[] best = start.clone();
    double[] top = {Double.NEGATIVE_INFINITY};
    ObjectiveFunction watched =
        new ObjectiveFunction(
            x -> {
              double value = score.applyAsDouble(x);
              if (value > top[0]) {
                top[0] = value;
                System.arraycopy(x, 0, best, 0, x.length);
              }
              return value;
            });
    try {
      return new BOBYQAOptimizer(10, 0.5, 1e-5)
          .optimize(
              new MaxEval(50_000), GoalType.MAXIMIZE, BOUNDS, new InitialGuess(start), watched)
          .getPoint();
    } catch (org.apache.commons.math3.exception.MathIllegalStateException flat) {
      // A few retweets can leave the likelihood without any slope, where the search gives up.
      return best;
    }
  }
}
