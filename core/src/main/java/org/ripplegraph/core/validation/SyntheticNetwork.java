package org.ripplegraph.core.validation;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.Attention;
import org.ripplegraph.core.cascade.Cascade;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.cascade.TreeSampler;
import org.ripplegraph.core.statistics.Ranks;

/**
 * The paper's experiment (annex C): a random follow graph with Weibull rates, on which cascades run
 * from one source along shortest paths of exponential delays. A user's true influence is their mean
 * subtree size.
 */
public final class SyntheticNetwork {
  private final int users;
  private final int[][] followers;
  private final double[][] rates;
  private final int source;
  private final SplittableRandom random;

  /** Spearman's correlation with the true influence, over the users that cascades reach. */
  public record Agreement(
      int users, List<@Nullable Double> models, @Nullable Double followerCount) {}

  /** {@code degree} is the mean number of followers, and below {@code users}. */
  public SyntheticNetwork(int users, double degree, long seed) {
    this.users = users;
    random = new SplittableRandom(seed);
    List<IntSet> edges = Stream.<IntSet>generate(IntAVLTreeSet::new).limit(users).toList();
    for (long left = Math.round(users * degree); left > 0; ) {
      int from = random.nextInt(users);
      int to = random.nextInt(users);
      left -= from != to && edges.get(from).add(to) ? 1 : 0;
    }
    followers = edges.stream().map(IntSet::toIntArray).toArray(int[][]::new);
    // A Weibull draw of shape 2 is the root of an exponential one.
    rates =
        Stream.of(followers)
            .map(
                list ->
                    Arrays.stream(list)
                        .mapToDouble(to -> Math.sqrt(random.nextExponential()))
                        .toArray())
            .toArray(double[][]::new);
    // The paper does not say which user starts. The best followed is sure to be heard.
    source =
        IntStream.range(0, users)
            .boxed()
            .max(Comparator.comparingInt(user -> followers[user].length))
            .orElseThrow();
  }

  /** {@code secondsPerUnit} says how long a delay of 1 is, which the paper leaves open. */
  public Agreement run(int cascades, double secondsPerUnit, List<Model> models) {
    double[] truth = new double[users];
    double[][] estimates = new double[models.size()][users];
    for (int round = 0; round < cascades; round++) {
      IntArrayList reached = new IntArrayList();
      IntArrayList parents = new IntArrayList();
      double[] arrival = spread(reached, parents);
      int[] below = TreeSampler.descendants(parents.toIntArray());
      Cascade cascade =
          new Cascade(
              reached.intStream().mapToDouble(user -> arrival[user] * secondsPerUnit).toArray(),
              reached.intStream().mapToDouble(user -> followers[user].length).toArray());
      for (int i = 0; i < below.length; i++) {
        truth[reached.getInt(i)] += 1 + below[i];
      }
      for (int m = 0; m < estimates.length; m++) {
        double[] influence = new Attention(cascade, models.get(m)).influence();
        for (int i = 0; i < influence.length; i++) {
          estimates[m][reached.getInt(i)] += influence[i];
        }
      }
    }
    // Every cascade reaches the same users, so sums rank as means do.
    int[] seen = IntStream.range(0, users).filter(user -> truth[user] > 0).toArray();
    Function<IntToDoubleFunction, @Nullable Double> agreement =
        measure ->
            Ranks.spearman(
                Arrays.stream(seen).mapToDouble(measure).toArray(),
                Arrays.stream(seen).mapToDouble(user -> truth[user]).toArray());
    return new Agreement(
        seen.length,
        Stream.of(estimates).map(sums -> agreement.apply(user -> sums[user])).toList(),
        agreement.apply(user -> followers[user].length));
  }

  /**
   * Dijkstra's algorithm. Fills in the users in order of arrival and their parents' positions, and
   * returns each user's time.
   */
  private double[] spread(IntArrayList reached, IntArrayList parents) {
    double[] arrival = new double[users];
    Arrays.fill(arrival, Double.POSITIVE_INFINITY);
    int[] parent = new int[users];
    DoubleHeapIndirectPriorityQueue queue = new DoubleHeapIndirectPriorityQueue(arrival);
    arrival[source] = 0;
    parent[source] = -1;
    queue.enqueue(source);
    while (!queue.isEmpty()) {
      int user = queue.dequeue();
      for (int k = 0; k < followers[user].length; k++) {
        int next = followers[user][k];
        double time = arrival[user] + random.nextExponential() / rates[user][k];
        if (time < arrival[next]) {
          arrival[next] = time;
          parent[next] = reached.size();
          if (queue.contains(next)) {
            queue.changed(next);
          } else {
            queue.enqueue(next);
          }
        }
      }
      reached.add(user);
      parents.add(parent[user]);
    }
    return arrival;
  }
}
