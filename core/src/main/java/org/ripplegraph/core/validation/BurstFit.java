package org.ripplegraph.core.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.ripplegraph.core.cascade.BurstLikelihood;
import org.ripplegraph.core.cascade.Model;

/**
 * Fits the burst model's nine numbers by conjugate gradients. The summed outer products of the
 * retweets' gradients (Berndt et al. 1974) stand in for the curvature, so that few steps are
 * needed.
 */
final class BurstFit {
  private static final int NUMBERS = BurstLikelihood.NUMBERS;

  /** Round numbers that owe nothing to the preset. */
  private static final double[] START = {0.5, 0, -1, -2, -3, 4, 0, 0, 0};

  /** How far from 0 each may go, within what the settings allow. */
  private static final double[] LIMIT = {5, 0.5, 13, 13, 13, 27, 5, 5, 5};

  /** A slight pull toward the start, which settles the numbers that the data leave open. */
  private static final double RIDGE = 1e-3;

  /** What it costs to pass a limit. Without it the loss is flat there, and the search is lost. */
  private static final double WALL = 1e4;

  private final List<BurstLikelihood> cascades;
  private final double[][] curvature = new double[NUMBERS][NUMBERS];

  private BurstFit(List<TrueTree> trees) {
    cascades =
        trees.stream().map(tree -> new BurstLikelihood(tree.cascade(), tree.parent())).toList();
  }

  static Model of(List<TrueTree> trees, Model base) {
    BurstFit fit = new BurstFit(trees);
    double[] best =
        new NonLinearConjugateGradientOptimizer(
                NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE,
                new SimpleValueChecker(1e-11, 1e-8, 200),
                1e-3,
                1e-8,
                0.5,
                (x, slope) -> fit.scaled(slope))
            .optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                new InitialGuess(START),
                new ObjectiveFunction(fit::loss),
                new ObjectiveFunctionGradient(fit::gradient))
            .getPoint();
    return BurstLikelihood.model(limited(best), base);
  }

  private static double[] limited(double[] x) {
    return IntStream.range(0, NUMBERS)
        .mapToDouble(k -> Math.max(-LIMIT[k], Math.min(LIMIT[k], x[k])))
        .toArray();
  }

  private double loss(double[] x) {
    double[] within = limited(x);
    return IntStream.range(0, NUMBERS)
            .mapToDouble(
                k ->
                    RIDGE / 2 * Math.pow(x[k] - START[k], 2)
                        + WALL / 2 * Math.pow(x[k] - within[k], 2))
            .sum()
        - cascades.stream().mapToDouble(cascade -> cascade.at(within, slope -> {})).sum();
  }

  private double[] gradient(double[] x) {
    double[] within = limited(x);
    double[] gradient = new double[NUMBERS];
    for (int a = 0; a < NUMBERS; a++) {
      Arrays.fill(curvature[a], 0);
      curvature[a][a] = x[a] == within[a] ? RIDGE : WALL;
    }
    for (BurstLikelihood cascade : cascades) {
      cascade.at(
          within,
          slope -> {
            for (int a = 0; a < NUMBERS; a++) {
              gradient[a] -= slope[a];
              for (int b = 0; b < NUMBERS; b++) {
                curvature[a][b] += slope[a] * slope[b];
              }
            }
          });
    }
    Arrays.setAll(
        gradient,
        k ->
            (x[k] == within[k] ? gradient[k] : WALL * (x[k] - within[k]))
                + RIDGE * (x[k] - START[k]));
    return gradient;
  }

  /** By the curvature where the gradient was last taken. */
  private double[] scaled(double[] slope) {
    return new LUDecomposition(new Array2DRowRealMatrix(curvature), 0)
        .getSolver()
        .solve(new ArrayRealVector(slope))
        .toArray();
  }
}
