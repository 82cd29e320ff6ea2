package org.ripplegraph.core.cascade;

import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Each retweet's k likeliest parents under the burst model, by halving the cascade.
 *
 * <p>A sum of exponentials fades ever more slowly, so an older retweet can overtake a newer one but
 * never fall behind it again. Score the candidates for the middle retweet of a span. One that k
 * older ones beat is then out for the later half, and one that k newer ones beat was out for the
 * earlier. Fewer than 2k stay in for both, so whatever the weights it takes O(n log^2 n + n k)
 * scores.
 */
final class BurstRanking {
  private final BurstChannels channels;
  private final int most;
  private final double least;
  private final Channels.Ranking ranking;
  private final DoubleHeapPriorityQueue best = new DoubleHeapPriorityQueue();

  BurstRanking(BurstChannels channels, int most, double least, Channels.Ranking ranking) {
    this.channels = channels;
    this.most = most;
    this.least = least;
    this.ranking = ranking;
  }

  void run() {
    solve(1, channels.size, new int[0]);
  }

  /**
   * Ranks for the retweets {@code from..to)}, given the earlier retweets that are still in, in
   * order.
   */
  private void solve(int from, int to, int[] earlier) {
    if (from == to) {
      return;
    }
    int middle = (from + to) >>> 1;
    IntArrayList candidates = new IntArrayList(earlier);
    addUnlessOutweighed(from, middle, candidates);
    double[] scores = new double[candidates.size()];
    Arrays.setAll(scores, c -> channels.probability(candidates.getInt(c), middle));

    IntArrayList before = new IntArrayList();
    best.clear();
    for (int c = earlier.length - 1; c >= 0; c--) {
      if (isAmongBest(scores[c], true)) {
        before.add(earlier[c]);
      }
    }
    IntArrayList after = new IntArrayList();
    best.clear();
    for (int c = 0; c < scores.length; c++) {
      if (isAmongBest(scores[c], false)) {
        after.add(candidates.getInt(c));
      }
    }
    int[] answer = likeliest(middle, candidates, scores);
    after.add(middle);

    solve(from, middle, IntArrays.reverse(before.toIntArray()));
    ranking.accept(middle, answer, Math.min(most, answer.length));
    solve(middle + 1, to, after.toIntArray());
  }

  /**
   * A retweet that k later ones outweigh is never among the likeliest again, and needs no score.
   */
  private void addUnlessOutweighed(int from, int to, IntArrayList candidates) {
    int start = candidates.size();
    best.clear();
    for (int i = to - 1; i >= from; i--) {
      if (isAmongBest(channels.weight(i), true)) {
        candidates.add(i);
      }
    }
    IntArrays.reverse(candidates.elements(), start, candidates.size());
  }

  /** Whether fewer than k of the values since {@code best} was cleared beat this one. */
  private boolean isAmongBest(double value, boolean winsTies) {
    if (best.size() == most) {
      if (value < best.firstDouble() || (value == best.firstDouble() && !winsTies)) {
        return false;
      }
      best.dequeueDouble();
    }
    best.enqueue(value);
    return true;
  }

  /** The original and the best of the candidates, in order. {@code best} holds their top scores. */
  private int[] likeliest(int retweet, IntArrayList candidates, double[] scores) {
    double top = 0;
    for (double score : scores) {
      top = Math.max(top, score);
    }
    double floor = Math.max(best.isEmpty() ? 0 : best.firstDouble(), Math.min(least, top));
    IntArrayList places = IntArrayList.of(-1);
    for (int c = 0; c < scores.length; c++) {
      if (scores[c] >= floor) {
        places.add(c);
      }
    }
    double root = channels.probability(0, retweet);
    int[] order = places.toIntArray();
    IntArrays.mergeSort(
        order, (a, b) -> Double.compare(b < 0 ? root : scores[b], a < 0 ? root : scores[a]));
    Arrays.setAll(order, k -> order[k] < 0 ? 0 : candidates.getInt(order[k]));
    return order;
  }
}
