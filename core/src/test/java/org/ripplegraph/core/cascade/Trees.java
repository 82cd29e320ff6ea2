package org.ripplegraph.core.cascade;

import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The brute-force oracle: every tree of a small cascade, with its probability. */
final class Trees {
  private Trees() {}

  /** The mean of a measure of the parent array. */
  static double expect(Cascade cascade, Model model, ToDoubleFunction<int[]> measure) {
    return expect(Pairwise.of(cascade, model, () -> {}), new int[cascade.size()], 1, measure);
  }

  private static double expect(
      Pairwise pairs, int[] parent, int j, ToDoubleFunction<int[]> measure) {
    if (j == parent.length) {
      return measure.applyAsDouble(parent);
    }
    double sum = 0;
    for (int i = 0; i < j; i++) {
      parent[j] = i;
      sum += pairs.probability().get(i, j) * expect(pairs, parent, j + 1, measure);
    }
    return sum;
  }

  static boolean hasAncestor(int[] parent, int j, IntPredicate wanted) {
    return j > 0 && (wanted.test(parent[j]) || hasAncestor(parent, parent[j], wanted));
  }

  static int distance(int[] parent, int a, int b) {
    return a == b ? 0 : 1 + distance(parent, Math.min(a, b), parent[Math.max(a, b)]);
  }

  static double count(int[] parent, IntPredicate retweet) {
    return IntStream.range(1, parent.length).filter(retweet).count();
  }
}
