package org.ripplegraph.core.statistics;

import org.apache.commons.math3.stat.StatUtils;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Gaussian kernel smoothing over equal bins of the interval 0..1. */
public final class Smoothing {
  private Smoothing() {}

  public static int bin(double value, int bins) {
    return Math.max(0, Math.min(bins - 1, (int) (value * bins)));
  }

  /**
   * Column j spreads bin j over all bins, and sums to 1. What would fall outside is reflected back,
   * so that even data stays even up to the edges.
   */
  public static DMatrixRMaj kernel(int bins, double bandwidth) {
    DMatrixRMaj kernel = new DMatrixRMaj(bins, bins);
    int reach = 7 * bins;
    for (int j = 0; j < bins; j++) {
      double sum = 0;
      for (int step = -reach; step <= reach; step++) {
        double z = step / (bins * bandwidth);
        double weight = Math.exp(-z * z / 2);
        int folded = Math.floorMod(j + step, 2 * bins);
        kernel.add(folded < bins ? folded : 2 * bins - 1 - folded, j, weight);
        sum += weight;
      }
      for (int i = 0; i < bins; i++) {
        kernel.set(i, j, kernel.get(i, j) / sum);
      }
    }
    return kernel;
  }

  /**
   * The density of one value or more at the centre of each bin of {@code low..high}, by Silverman's
   * bandwidth.
   */
  public static double[] density(double[] values, double low, double high, int bins) {
    DMatrixRMaj shares = new DMatrixRMaj(bins, 1);
    for (double value : values) {
      shares.add(bin((value - low) / (high - low), bins), 0, 1);
    }
    double spread = Math.sqrt(StatUtils.variance(values)) / (high - low);
    double bandwidth = Math.max(1.0 / bins, 0.9 * spread * Math.pow(values.length, -0.2));
    DMatrixRMaj density = CommonOps_DDRM.mult(kernel(bins, bandwidth), shares, null);
    CommonOps_DDRM.scale(bins / (values.length * (high - low)), density);
    return density.getData();
  }
}
