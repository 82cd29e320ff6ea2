package org.ripplegraph.core.sides;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.settings.Config;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.statistics.Ranks;
import org.ripplegraph.core.statistics.Ratio;
import org.ripplegraph.core.statistics.Smoothing;

/**
 * The log ratio of the two sides' densities over influence percentile (x) and botness rank (y).
 *
 * <p>A cell is significant when its excess of one side, in standard errors, is larger than the
 * largest over all cells in all but {@code alpha} of seeded permutations of the sides (Westfall and
 * Young's max-T). So {@code alpha} bounds the chance of marking any cell of a map that is only
 * noise.
 */
public final class PolarizationMap {
  /**
   * How the map is drawn.
   *
   * @param bandwidth on the 0..1 axes; 0 for Scott's rule
   * @param minUsers a cell with fewer users nearby is masked
   */
  public record Options(
      int grid,
      double bandwidth,
      double minUsers,
      int permutations,
      double alpha,
      long seed,
      double botThreshold) {
    public static final Options DEFAULT =
        new Options(40, 0, 10, 999, 0.01, 1, Settings.DEFAULT.botThreshold());

    /** Each pair of a study's sides has a map, so they share the usual {@code alpha}. */
    public static Options of(Config keys, Settings settings, int sides) {
      int pairs = sides * (sides - 1) / 2;
      return new Options(
          (int) keys.whole("grid", DEFAULT.grid(), 2, 200),
          keys.number("bandwidth", DEFAULT.bandwidth(), 0.001, 1),
          keys.number("minUsers", DEFAULT.minUsers(), 0, 1e9),
          (int)
              keys.whole("permutations", Math.max(DEFAULT.permutations(), 200 * pairs), 0, 100_000),
          keys.number("alpha", DEFAULT.alpha() / pairs, 0, 1),
          keys.seed(),
          settings.botThreshold());
    }
  }

  /**
   * One cell, by its centre, as {@code polarization.map} yields it. Densities integrate to 1 over
   * the square. The last two values are the same in every cell.
   *
   * @param botness at the cell's height
   * @param botnessFrom the least of the users in its row; null if that has none
   * @param score -1..1, or null where masked
   * @param users how many fall in the cell itself
   * @param botThresholdY the height above which users are bots
   */
  public record Cell(
      double x,
      double y,
      double botness,
      @Nullable Double botnessFrom,
      @Nullable Double botnessTo,
      @Nullable Double score,
      boolean masked,
      boolean significant,
      long users,
      double density,
      double negativeDensity,
      double positiveDensity,
      double bandwidth,
      double botThresholdY) {}

  /** Keeps the logarithm finite where a side's density underflows. */
  private static final double LEAST_DENSITY = 1e-12;

  private final Options options;
  private final int grid;
  private final double bandwidth;
  private final double[] sortedBotness;
  private final double[] rowLow;
  private final double[] rowHigh;
  private final DMatrixRMaj kernel;
  private final DMatrixRMaj everyone;
  private final DMatrixRMaj positives;
  private final int users;
  private int positiveUsers;

  /** Takes one user or more, each with a percentile, a botness and a side. */
  public PolarizationMap(
      double[] percentile, double[] botness, boolean[] positive, Options options) {
    this.options = options;
    grid = options.grid();
    users = percentile.length;
    bandwidth =
        options.bandwidth() > 0
            ? options.bandwidth()
            : Math.max(1.0 / grid, Math.pow(users, -1.0 / 6) / Math.sqrt(12));
    kernel = Smoothing.kernel(grid, bandwidth);
    everyone = new DMatrixRMaj(grid, grid);
    positives = new DMatrixRMaj(grid, grid);
    rowLow = DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(grid).toArray();
    rowHigh = DoubleStream.generate(() -> Double.NEGATIVE_INFINITY).limit(grid).toArray();
    double[] ranks = Ranks.midRanks(botness);
    for (int i = 0; i < users; i++) {
      int row = Smoothing.bin((ranks[i] - 0.5) / users, grid);
      int column = Smoothing.bin(percentile[i], grid);
      everyone.add(row, column, 1);
      positives.add(row, column, positive[i] ? 1 : 0);
      positiveUsers += positive[i] ? 1 : 0;
      rowLow[row] = Math.min(rowLow[row], botness[i]);
      rowHigh[row] = Math.max(rowHigh[row], botness[i]);
    }
    sortedBotness = Arrays.stream(botness).sorted().toArray();
  }

  /** Every cell, row by row. {@code checkpoint} runs once a permutation and may throw to cancel. */
  public List<Cell> cells(Runnable checkpoint) {
    DMatrixRMaj negatives = CommonOps_DDRM.subtract(everyone, positives, null);
    double[] all = smooth(kernel, everyone);
    double[] positive = density(smooth(kernel, positives), positiveUsers);
    double[] negative = density(smooth(kernel, negatives), users - positiveUsers);
    // A user at the cell's centre counts as 1, one a bandwidth away as 0.6.
    double nearby =
        2 * Math.PI * Math.pow(Math.max(1 / Math.sqrt(2 * Math.PI), bandwidth * grid), 2);
    boolean[] shown = new boolean[all.length];
    double[] logRatio = new double[all.length];
    double largest = 0;
    for (int c = 0; c < all.length; c++) {
      shown[c] =
          all[c] * nearby >= options.minUsers() && positiveUsers > 0 && positiveUsers < users;
      logRatio[c] =
          Math.log(Math.max(positive[c], LEAST_DENSITY) / Math.max(negative[c], LEAST_DENSITY));
      largest = shown[c] ? Math.max(largest, Math.abs(logRatio[c])) : largest;
    }
    boolean[] significant = significant(shown, all, checkpoint);
    double[] density = density(all, users);
    double botsAbove =
        (double) Arrays.stream(sortedBotness).filter(b -> b < options.botThreshold()).count()
            / users;
    List<Cell> cells = new ArrayList<>();
    for (int c = 0; c < all.length; c++) {
      // Equal densities differ by rounding alone, which must not be scaled up to 1.
      double score = largest < 1e-9 ? 0 : logRatio[c] / largest;
      int row = c / grid;
      double y = (row + 0.5) / grid;
      cells.add(
          new Cell(
              (c % grid + 0.5) / grid,
              y,
              Ranks.quantile(sortedBotness, y),
              Ratio.finite(rowLow[row]),
              Ratio.finite(rowHigh[row]),
              shown[c] ? score : null,
              !shown[c],
              significant[c],
              (long) everyone.get(c),
              density[c],
              negative[c],
              positive[c],
              bandwidth,
              botsAbove));
    }
    return cells;
  }

  private boolean[] significant(boolean[] shown, double[] all, Runnable checkpoint) {
    double[] variance = smooth(CommonOps_DDRM.elementMult(kernel, kernel, null), everyone);
    int[] cellOf =
        IntStream.range(0, all.length)
            .flatMap(c -> IntStream.generate(() -> c).limit((long) everyone.get(c)))
            .toArray();
    SplittableRandom random = new SplittableRandom(options.seed());
    double[] extremes = new double[options.permutations()];
    for (int round = 0; round < extremes.length; round++) {
      checkpoint.run();
      DMatrixRMaj drawn = new DMatrixRMaj(grid, grid);
      for (int i = 0; i < positiveUsers; i++) {
        IntArrays.swap(cellOf, i, random.nextInt(i, users));
        drawn.plus(cellOf[i], 1);
      }
      extremes[round] = StatUtils.max(excess(drawn, all, variance, shown));
    }
    double[] observed = excess(positives, all, variance, shown);
    boolean[] significant = new boolean[all.length];
    for (int c = 0; c < all.length; c++) {
      int asExtreme = 1;
      for (double extreme : extremes) {
        asExtreme += extreme >= observed[c] - 1e-9 ? 1 : 0;
      }
      significant[c] = shown[c] && asExtreme <= options.alpha() * (extremes.length + 1);
    }
    return significant;
  }

  /**
   * How far each cell's positive users are from their share of everyone, in proportion to its
   * standard error.
   */
  private double[] excess(DMatrixRMaj positive, double[] all, double[] variance, boolean[] shown) {
    double[] smoothed = smooth(kernel, positive);
    double share = (double) positiveUsers / users;
    double[] excess = new double[all.length];
    Arrays.setAll(
        excess,
        c ->
            shown[c] && variance[c] > 0
                ? Math.abs(smoothed[c] - share * all[c]) / Math.sqrt(variance[c])
                : 0);
    return excess;
  }

  private static double[] smooth(DMatrixRMaj kernel, DMatrixRMaj counts) {
    return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(kernel, counts, null), kernel, null)
        .getData();
  }

  private double[] density(double[] smoothed, int total) {
    return Arrays.stream(smoothed)
        .map(count -> total == 0 ? 0 : count * grid * grid / total)
        .toArray();
  }
}
