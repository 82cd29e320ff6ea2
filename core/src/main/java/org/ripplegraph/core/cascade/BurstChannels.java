package org.ripplegraph.core.cascade;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The burst model: a channel of retweets for each time scale, and one that holds the original
 * alone.
 */
final class BurstChannels extends Channels {
  private static final double[] SCALES = Burst.SCALES;
  private static final int ROOT = SCALES.length;

  private final double[] times;
  private final double[] kernel;
  private final double[] weight;

  /** L_j, the summed weight of all that retweet j may come from. */
  private final double[] total;

  BurstChannels(Cascade cascade, Model model, Burst keys) {
    super(cascade.size(), ROOT + 1);
    times = cascade.times();
    kernel = new double[ROOT];
    Arrays.setAll(kernel, keys.kernelWeights()::get);
    BurstTerms terms = BurstTerms.of(cascade);
    // Each term is read for the last time just before its place is taken.
    weight = terms.burst();
    total = terms.logRate();
    double[] draws = requireNonNull(draw);
    double[] held = new double[ROOT];
    share[ROOT] = 1;
    for (int j = 1; j < size; j++) {
      int at = j * count;
      double gap = times[j] - times[j - 1];
      double own = terms.weight(j, model.followerExponent(), keys.burstExponent());
      double sum = terms.pull(j, model.rootWeight(), keys);
      draws[at + ROOT] = sum;
      keep[at + ROOT] = 1;
      for (int m = 0; m < ROOT; m++) {
        double old = gap == 0 ? held[m] : held[m] * Math.exp(-gap / SCALES[m]);
        held[m] = old + own;
        share[at + m] = own / held[m];
        keep[at + m] = old / held[m];
        draws[at + m] = kernel[m] * old;
        sum += draws[at + m];
      }
      for (int m = 0; m <= ROOT; m++) {
        draws[at + m] /= sum;
      }
      weight[j] = own;
      total[j] = sum;
    }
  }

  /** w_i, for a retweet. */
  double weight(int retweet) {
    return weight[retweet];
  }

  @Override
  double probability(int parent, int child) {
    if (parent == 0) {
      return draw(child, ROOT);
    }
    double age = times[child] - times[parent];
    double phi = 0;
    for (int m = 0; m < ROOT; m++) {
      phi += kernel[m] * Math.exp(-age / SCALES[m]);
    }
    return weight[parent] * phi / total[child];
  }

  @Override
  double logProbability(int parent, int child) {
    double p = probability(parent, child);
    int slowest = ROOT - 1;
    while (slowest > 0 && kernel[slowest] == 0) {
      slowest--;
    }
    // Where p underflows, only the slowest scale is left of it.
    return p >= Double.MIN_NORMAL || parent == 0
        ? Math.log(p)
        : Math.log(weight[parent] * kernel[slowest] / total[child])
            - (times[child] - times[parent]) / SCALES[slowest];
  }

  @Override
  void rank(int most, double least, Ranking ranking) {
    new BurstRanking(this, most, least, ranking).run();
  }

  @Override
  int[] overlapping() {
    IntArrayList pairs = IntArrayList.of(ROOT, ROOT);
    for (int a = 0; a < ROOT; a++) {
      for (int b = a; b < ROOT; b++) {
        pairs.add(a);
        pairs.add(b);
      }
    }
    return pairs.toIntArray();
  }
}
