package org.ripplegraph.core.cascade;

/**
 * The paper's model. The retweet's own time cancels out of p_ij = w_i e^(-r (t_j - t_i)) / (the sum
 * over i &lt; j), so it is one channel.
 */
final class DecayChannel extends Channels {
  private final Cascade cascade;
  private final Model model;

  DecayChannel(Cascade cascade, Model model) {
    super(cascade.size(), 1);
    this.cascade = cascade;
    this.model = model;
    double[] times = cascade.times();
    double[] followers = cascade.followers();
    double decay = model.decay();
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

  @Override
  double probability(int parent, int child) {
    return share[child - 1] * Math.exp(logOdds(parent, child - 1));
  }

  @Override
  double logProbability(int parent, int child) {
    return Math.log(share[child - 1]) + logOdds(parent, child - 1);
  }

  /** ln(p_aj / p_bj), which is the same for every later j. */
  private double logOdds(int a, int b) {
    double[] followers = cascade.followers();
    double[] times = cascade.times();
    return Math.log(model.weight(a, followers[a]) / model.weight(b, followers[b]))
        + model.decay() * (times[a] - times[b]);
  }

  /** Earlier tweets rank the same for every j, so one running top-k serves the cascade. O(n k). */
  @Override
  void rank(int most, double least, Ranking ranking) {
    int[] top = new int[most];
    int held = 0;
    for (int j = 1; j < size; j++) {
      int place = placeOf(j - 1, top, held);
      if (place < top.length) {
        held = Math.min(held + 1, top.length);
        System.arraycopy(top, place, top, place + 1, held - place - 1);
        top[place] = j - 1;
      }
      ranking.accept(j, top, held);
    }
  }

  /**
   * Where a tweet belongs among the first {@code held} of {@code top}: after all that are as
   * likely.
   */
  private int placeOf(int tweet, int[] top, int held) {
    int low = 0;
    int high = held;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (logOdds(tweet, top[middle]) > 0) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  @Override
  int[] overlapping() {
    return new int[] {0, 0};
  }
}
