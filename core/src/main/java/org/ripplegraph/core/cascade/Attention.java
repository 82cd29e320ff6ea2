package org.ripplegraph.core.cascade;

import org.jspecify.annotations.Nullable;

/**
 * A cascade under a model: who each retweet may come from, and the expectations over all its trees.
 * Each is one pass over the model's {@link Channels}.
 */
public final class Attention {
  final Channels channels;
  private final Cascade cascade;
  private final Model model;

  /** Null if no parent is taken as known. */
  final int @Nullable [] known;

  final @Nullable Favoured favoured;

  public Attention(Cascade cascade, Model model) {
    this.cascade = cascade;
    this.model = model;
    known = model.knownParents() ? cascade.parents() : null;
    Burst burst = model.burst();
    channels =
        burst == null ? new DecayChannel(cascade, model) : new BurstChannels(cascade, model, burst);
    favoured = Favoured.of(cascade, model, channels, known);
  }

  public int size() {
    return channels.size;
  }

  /** The position of the parent that is taken as certain, or -1 where the model infers it. */
  public int knownParent(int child) {
    return known == null ? -1 : known[child];
  }

  /** Each tweet's influence under the model. Linear in tweets plus follows. */
  public double[] influence() {
    return sumsOverChildren(model.power(), true, 0, model.includeSelf() ? 1 : 0);
  }

  /** The expected number of retweets below each tweet. */
  public double[] expectedDescendants() {
    return sumsOverChildren(1, true, 0, 0);
  }

  /** The sum over j of p_ij, for each i. */
  public double[] expectedDirectRetweets() {
    return expectedDirectRetweetsFrom(0);
  }

  /** The same over the retweets from a position on, such as the latest. */
  public double[] expectedDirectRetweetsFrom(int first) {
    return sumsOverChildren(1, false, first, 0);
  }

  /**
   * For each i, {@code self} plus the sum over j of p_ij^q s_j, where s_j is 1 and, if {@code
   * deep}, that sum for j. If not, only the j from {@code first} on count.
   */
  private double[] sumsOverChildren(double power, boolean deep, int first, double self) {
    Powers terms = new Powers(channels, power);
    double[] sums = new double[size()];
    // The first term's tail stays out of the array: in a register, the paper's model loses no time.
    double tail = 0;
    double[] tails = new double[terms.count];
    for (int i = sums.length - 1; i >= 0; i--) {

      double below = terms.share(i, 0) * tail;
      if (favoured != null) {
        below += sums[i]; // The children that favour it have added themselves already.
      }
      for (int t = 1; t < tails.length; t++) {
        below += terms.share(i, t) * tails[t];
      }
      sums[i] = below + self;
      double passed = deep ? 1 + below : i < first ? 0 : 1;
      if (favoured != null) {
        for (int e = favoured.start()[i]; e < favoured.start()[i + 1]; e++) {
          sums[favoured.parent()[e]] += favoured.extra(e, power) * passed;
        }
        passed *= Powers.raise(favoured.rest()[i], power);
      }
      tail = terms.draw(i, 0) * passed + terms.keep(i, 0) * tail;
      for (int t = 1; t < tails.length; t++) {
        tails[t] = terms.draw(i, t) * passed + terms.keep(i, t) * tails[t];
      }
    }
    return sums;
  }

  /** The expected number of steps from the original to each tweet. */
  public double[] expectedDepth() {
    double[] depth = new double[size()];
    ParentMean parent = new ParentMean(this);
    for (int i = 1; i < size(); i++) {
      depth[i] = 1 + parent.of(i);
      parent.add(i, depth[i]);
    }
    return depth;
  }

  /**
   * The expected mean distance between two tweets of the tree (Goel et al. 2016); 0 for one tweet.
   * It is sampled if there are over 1,000 tweets, and follows or some known parents.
   */
  public double expectedStructuralVirality() {
    return size() < 2 ? 0 : Distances.total(this) / (size() * (size() - 1.0) / 2);
  }

  /** p_ij. */
  public double probability(int parent, int child) {
    if (favoured == null) {
      return channels.probability(parent, child);
    }
    int place = favoured.placeOf(parent, child);
    return place >= 0
        ? favoured.whole()[place]
        : knownParent(child) >= 0
            ? 0
            : favoured.rest()[child] * channels.probability(parent, child);
  }

  /** ln p_ij, finite even where p_ij underflows. */
  public double logProbability(int parent, int child) {
    if (knownParent(child) >= 0) {
      return Math.log(probability(parent, child));
    }
    double plain = channels.logProbability(parent, child);
    return favoured == null
        ? plain
        : plain
            + Math.log(
                favoured.rest()[child]
                    * (favoured.placeOf(parent, child) < 0
                        ? 1
                        : model.boost(cascade.followers()[parent])));
  }
}
