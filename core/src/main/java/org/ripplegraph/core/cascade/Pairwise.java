package org.ripplegraph.core.cascade;

import java.util.Locale;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ripplegraph.core.Problem;

/**
 * The paper's own algorithm (annex B), kept apart from {@link Attention} as its reference. O(n^3)
 * time, O(n^2) memory.
 *
 * @param probability p_ij, that j retweets i
 * @param influence m_ij, the influence of i over j
 */
public record Pairwise(DMatrixRMaj probability, DMatrixRMaj influence) {
  /** About two million pairs, and 64 MB of matrices. */
  public static final int MAX_SIZE = 2000;

  /** Computes both matrices. {@code checkpoint} runs once a column and may throw to cancel. */
  public static Pairwise of(Cascade cascade, Model model, Runnable checkpoint) {
    int n = cascade.size();
    if (n > MAX_SIZE) {
      throw new Problem(
          String.format(
              Locale.ROOT,
              "The cascade has %,d tweets, and pairwise influence is limited to %,d."
                  + " influence.cascade.stream gives each tweet's total at any size.",
              n,
              MAX_SIZE));
    }
    DMatrixRMaj p = new DMatrixRMaj(n, n);
    DMatrixRMaj m = CommonOps_DDRM.identity(n);
    DMatrixRMaj earlier = new DMatrixRMaj(n, n);
    DenseWeights weights = new DenseWeights(cascade, model);
    for (int j = 1; j < n; j++) {
      checkpoint.run();
      DMatrixRMaj column = new DMatrixRMaj(j, 1);
      for (int i = 0; i < j; i++) {
        column.set(i, weights.of(i, j));
      }
      CommonOps_DDRM.divide(column, CommonOps_DDRM.elementSum(column));
      CommonOps_DDRM.insert(column, p, 0, j);
      CommonOps_DDRM.elementPower(column, model.power(), column);
      CommonOps_DDRM.extract(m, 0, j, 0, j, earlier);
      CommonOps_DDRM.insert(CommonOps_DDRM.mult(earlier, column, null), m, 0, j);
    }
    return new Pairwise(p, m);
  }

  /** Each tweet's influence. */
  public double[] rowSums(boolean includeSelf) {
    double[] sums = new double[influence.numRows];
    for (int i = 0; i < sums.length; i++) {
      for (int j = includeSelf ? i : i + 1; j < sums.length; j++) {
        sums[i] += influence.get(i, j);
      }
    }
    return sums;
  }
}
