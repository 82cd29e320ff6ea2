package org.ripplegraph.core.validation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.statistics.Ranks;

/**
 * The paper's search for the decay (annex D). For each retweet, p_ij should rank the earlier tweets
 * whose authors it follows above the others; the score is the mean AUC of that. O((n + follows) log
 * n) a decay.
 */
public final class DecaySearch {
  private static final double LEAST = 1e-8;
  private static final double MOST = 3;
  private static final int STEPS = 68;

  /** One point of the curve. */
  public record Point(double decay, double meanAuc) {}

  /**
   * For each tweet, the earlier positions that its author follows; empty unless there are also some
   * they do not.
   */
  private record Case(Cascade cascade, int[][] followed) {}

  private final List<Case> cases = new ArrayList<>();
  private long predictions;

  /** Adds a cascade, given its authors in order and whom each user follows. */
  public void add(
      Cascade cascade, List<@Nullable String> authors, Map<String, Set<String>> follows) {
    Map<String, IntList> earlier = new HashMap<>();
    int[][] followed = new int[cascade.size()][];
    long before = predictions;
    for (int j = 0; j < followed.length; j++) {
      String author = authors.get(j);
      int[] positions =
          follows.getOrDefault(author, Set.of()).stream()
              .flatMapToInt(other -> earlier.getOrDefault(other, IntList.of()).intStream())
              .toArray();
      followed[j] = positions.length < j ? positions : new int[0];
      predictions += followed[j].length > 0 ? 1 : 0;
      if (author != null) {
        earlier.computeIfAbsent(author, first -> new IntArrayList(1)).add(j);
      }
    }
    if (predictions > before) {
      cases.add(new Case(cascade, followed));
    }
  }

  /** How many retweets have an AUC. */
  public long predictions() {
    return predictions;
  }

  /**
   * Decays from 1e-8 to 3, evenly spaced on a log scale, with the other keys as in {@code model}.
   */
  public List<Point> curve(Model model) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(step -> LEAST * Math.pow(MOST / LEAST, (double) step / STEPS))
        .mapToObj(decay -> new Point(decay, meanAuc(model, decay)))
        .toList();
  }

  double meanAuc(Model model, double decay) {
    return cases.stream().mapToDouble(one -> sumOfAucs(one, model, decay)).sum() / predictions;
  }

  private static double sumOfAucs(Case one, Model model, double decay) {
    double[] score = new double[one.cascade.size()];
    Arrays.setAll(
        score,
        i ->
            Math.log(model.weight(i, one.cascade.followers()[i])) + decay * one.cascade.times()[i]);
    // Twice a mid-rank is whole, and is the same for tied scores.
    int[] slot = Arrays.stream(Ranks.midRanks(score)).mapToInt(rank -> (int) (2 * rank)).toArray();
    int[] fenwick = new int[2 * score.length + 1];
    double sum = 0;
    for (int j = 0; j < score.length; j++) {
      double positives = one.followed[j].length;
      double ranks = 0;
      for (int i : one.followed[j]) {
        ranks += (upTo(fenwick, slot[i] - 1) + upTo(fenwick, slot[i]) + 1) / 2.0;
      }
      sum +=
          positives == 0
              ? 0
              : (ranks - positives * (positives + 1) / 2) / (positives * (j - positives));
      for (int k = slot[j]; k < fenwick.length; k += k & -k) {
        fenwick[k]++;
      }
    }
    return sum;
  }

  private static int upTo(int[] fenwick, int slot) {
    int count = 0;
    for (int k = slot; k > 0; k -= k & -k) {
      count += fenwick[k];
    }
    return count;
  }
}
