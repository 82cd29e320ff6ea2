package org.ripplegraph.core.cascade;

/**
 * The forward pass that makes every measure linear.
 *
 * <p>The retweet's own time cancels out of p_ij = w_i e^(-r (t_j - t_i)) / (the sum over i &lt; j).
 * So there is one running distribution of "who the next retweet comes from": each new tweet takes
 * {@code share} of it and leaves {@code keep} to those before it, and
 *
 * <pre>p_ij = share_i * keep_(i+1) * ... * keep_(j-1)</pre>
 *
 * <p>Only gaps between neighbours are exponentiated, so nothing overflows over any span. {@code
 * keep} is its own quotient, since 1 - share would lose it when it is tiny.
 */
public final class Attention {
  final Cascade cascade;
  final Model model;
  final double[] share;
  final double[] keep;

  public Attention(Cascade cascade, Model model) {
    this.cascade = cascade;
    this.model = model;
    double[] times = cascade.times();
    double[] followers = cascade.followers();
    double decay = model.decay();
    share = new double[times.length];
    keep = new double[times.length];
    share[0] = 1;
    double total = model.weight(0, followers[0]);
    for (int i = 1; i < times.length; i++) {
      double gap = times[i] - times[i - 1];
      double old = gap == 0 ? total : total * Math.exp(-decay * gap);
      double weight = model.weight(i, followers[i]);
      total = old + weight;
      share[i] = weight / total;
      keep[i] = old / total;
    }
  }

  public int size() {
    return share.length;
  }

  /** Each tweet's influence under the model. O(n). */
  public double[] influence() {
    return rowSums(model.power(), model.includeSelf());
  }

  /** The expected number of retweets below each tweet. */
  public double[] expectedDescendants() {
    return rowSums(1, false);
  }

  /** Row sums of m: T_i = s_(i+1) + keep_(i+1)^q T_(i+1), and s_i = 1 + share_i^q T_i. */
  private double[] rowSums(double power, boolean includeSelf) {
    double[] sums = new double[size()];
    double self = includeSelf ? 1 : 0;
    double tail = 0;
    for (int i = size() - 1; i >= 0; i--) {
      double below = raise(share[i], power) * tail;
      sums[i] = below + self;
      tail = 1 + below + raise(keep[i], power) * tail;
    }
    return sums;
  }

  private static double raise(double value, double power) {
    return power == 2 ? value * value : power == 1 ? value : Math.pow(value, power);
  }

  /** The sum over j of p_ij, for each i. */
  public double[] expectedDirectRetweets() {
    double[] direct = new double[size()];
    double tail = 0;
    for (int i = size() - 1; i >= 0; i--) {
      direct[i] = share[i] * tail;
      tail = 1 + keep[i] * tail;
    }
    return direct;
  }

  /** The expected number of steps from the original to each tweet. */
  public double[] expectedDepth() {
    double[] depth = new double[size()];
    double parentDepth = 0;
    for (int i = 1; i < size(); i++) {
      depth[i] = 1 + parentDepth;
      parentDepth = keep[i] * parentDepth + share[i] * depth[i];
    }
    return depth;
  }

  /**
   * The expected mean distance between two tweets of the tree (Goel et al. 2016); 0 for one tweet.
   */
  public double expectedStructuralVirality() {
    double toAll = 0; // from the next parent to every tweet so far, summed
    double between = 0; // between two independent draws of the next parent
    double total = 0;
    for (int j = 1; j < size(); j++) {
      double fromNew = j + toAll;
      total += fromNew;
      toAll = keep[j] * (toAll + 1 + between) + share[j] * fromNew;
      between = keep[j] * keep[j] * between + 2 * keep[j] * share[j] * (1 + between);
    }
    return size() < 2 ? 0 : total / (size() * (size() - 1.0) / 2);
  }

  /** p_ij. O(1), and exact where the product of keeps would underflow on the way. */
  public double probability(int parent, int child) {
    int last = child - 1;
    return share[last] * Math.exp(logOdds(parent, last));
  }

  /** ln(p_aj / p_bj), which is the same for every later j. */
  double logOdds(int a, int b) {
    double[] followers = cascade.followers();
    double[] times = cascade.times();
    return Math.log(model.weight(a, followers[a]) / model.weight(b, followers[b]))
        + model.decay() * (times[a] - times[b]);
  }

  /** ln p_ij, finite even where p_ij underflows. */
  public double logProbability(int parent, int child) {
    return Math.log(share[child - 1]) + logOdds(parent, child - 1);
  }
}
