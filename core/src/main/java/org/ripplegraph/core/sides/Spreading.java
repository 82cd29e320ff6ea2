package org.ripplegraph.core.sides;

import static org.ripplegraph.core.sides.Affinities.NONE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Spreads sides from their seeds, by personalized PageRank and then votes.
 *
 * <p>PageRank gives every side about as much ground, and votes do not take back all that a small
 * side got. So there are more starts, in each of which one side keeps only its surest users, and
 * one from the network's own groups.
 */
final class Spreading {
  /** A side, and the share of its weight that it keeps. */
  record Start(int side, double kept) {
    static final Start PLAIN = new Start(NONE, 1);
    static final Start GROUPS = new Start(NONE, 0);
  }

  /** How a start ended: the weight between sides, and the share of all that its own side has. */
  private record Tried(Start start, double crossing, double share, double assortativity) {
    /**
     * One side that swallows most of another also leaves few ties between them, but at a greater
     * loss.
     */
    boolean holdsUp(Tried plain) {
      double kept = assortativity / plain.assortativity;
      return share >= Communities.LEAST && kept >= Math.max(STILL_APART, crossing / plain.crossing);
    }
  }

  private static final double RESTART = 0.1;

  /** Each leaves about 0.81 of the error. */
  private static final int SWEEPS = 30;

  private static final int ROUNDS = 10;
  private static final double[] KEPT = {0.5, 0.25, 0.1};

  /** The least share of the plain start's assortativity. */
  private static final double STILL_APART = 2 / 3.0;

  private final Network network;
  private final Division seeds;
  private final Runnable checkpoint;
  private final Division first;
  private final @Nullable Communities groups;

  /** Each user's next best side, and how far the best is ahead of it. */
  private final byte[] seconds;

  private final float[] leads;

  Spreading(Division seeds, @Nullable Communities groups, Runnable checkpoint) {
    this.groups = groups;
    this.seeds = seeds;
    this.checkpoint = checkpoint;
    network = seeds.network();
    first = seeds.copy();
    seconds = new byte[network.size];
    leads = new float[network.size];
    float[][] ranks =
        IntStream.range(0, (seeds.count() + 1) / 2)
            .parallel()
            .mapToObj(pair -> pageRank(2 * pair))
            .toArray(float[][]::new);
    float[] own = new float[seeds.count()];
    for (int user = 0; user < network.size; user++) {
      for (int side = 0; side < own.length; side++) {
        own[side] = ranks[side / 2][2 * user + side % 2];
      }
      int best = seeds.sideOf(user) != NONE ? seeds.sideOf(user) : highest(own, NONE);
      seconds[user] = (byte) highest(own, best);
      float second = own[seconds[user]];
      if (own[best] > second) {
        first.sides()[user] = (byte) best;
        leads[user] = (own[best] - second) / (own[best] + second);
      }
    }
    // For those at the end of a long chain, or exactly between two sides.
    first.reachTheRest();
  }

  private static int highest(float[] ranks, int but) {
    int best = but == 0 ? 1 : 0;
    for (int side = best + 1; side < ranks.length; side++) {
      best = side != but && ranks[side] > ranks[best] ? side : best;
    }
    return best;
  }

  /**
   * Each user's rank over their degree, for this side and the next. The time goes to fetching
   * neighbours from memory, so two sides cost little more than one.
   */
  private float[] pageRank(int side) {
    double restart = restart(side);
    double nextRestart = restart(side + 1);
    float[] ranks = new float[2 * network.size];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      checkpoint.run();
      for (int user = 0; user < network.size; user++) {
        double sum = 0;
        double nextSum = 0;
        for (int k = network.start[user]; k < network.start[user + 1]; k++) {
          sum += network.weights[k] * ranks[2 * network.neighbours[k]];
          nextSum += network.weights[k] * ranks[2 * network.neighbours[k] + 1];
        }
        if (network.ties(user) > 0) {
          int seeded = seeds.sides()[user];
          double degree = network.degrees[user];
          ranks[2 * user] =
              (float) (((seeded == side ? restart : 0) + (1 - RESTART) * sum) / degree);
          ranks[2 * user + 1] =
              (float) (((seeded == side + 1 ? nextRestart : 0) + (1 - RESTART) * nextSum) / degree);
        }
      }
    }
    return ranks;
  }

  /** What each of a side's seeds gets. */
  private double restart(int side) {
    return RESTART
        / Arrays.stream(seeds.members(side)).filter(user -> network.ties(user) > 0).count();
  }

  Division from(Start start) {
    Division begin = first.copy();
    Division dealt = groups != null && start.equals(Start.GROUPS) ? groups.dealtTo(seeds) : null;
    for (int user = 0; dealt != null && user < network.size; user++) {
      if (dealt.sideOf(user) != NONE && seeds.sideOf(user) == NONE && first.sideOf(user) != NONE) {
        begin.sides()[user] = dealt.sides()[user];
      }
    }
    if (start.side != NONE) {
      int[] members = first.members(start.side);
      IntArrays.mergeSort(members, (a, b) -> Float.compare(leads[b], leads[a]));
      double room = start.kept * first.volumes()[start.side];
      for (int user : members) {
        if (room <= 0 && seeds.sideOf(user) == NONE) {
          begin.sides()[user] = seconds[user];
        }
        room -= network.degrees[user];
      }
    }
    return Votes.of(begin, seeds, ROUNDS, checkpoint);
  }

  /** The start that ends with the most weight inside sides, unless its side has all but gone. */
  Start bestStart() {
    List<Start> starts = new ArrayList<>(List.of(Start.PLAIN, Start.GROUPS));
    for (int side = 0; side < seeds.count(); side++) {
      for (double kept : KEPT) {
        starts.add(new Start(side, kept));
      }
    }
    List<Tried> tried = starts.parallelStream().map(this::tryOut).toList();
    Tried plain = tried.get(0);
    return tried.stream()
        .filter(each -> each.holdsUp(plain))
        .reduce(plain, (a, b) -> b.crossing < a.crossing ? b : a)
        .start;
  }

  private Tried tryOut(Start start) {
    Division end = from(start);
    double[][] mixing = end.mixing();
    double[] volumes = end.volumes();
    return new Tried(
        start,
        IntStream.range(0, mixing.length)
            .mapToDouble(side -> volumes[side] - mixing[side][side])
            .sum(),
        start.side == NONE ? 1 : volumes[start.side] / Arrays.stream(volumes).sum(),
        end.assortativity());
  }
}
