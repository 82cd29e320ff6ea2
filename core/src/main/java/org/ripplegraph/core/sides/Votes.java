package org.ripplegraph.core.sides;

import static org.ripplegraph.core.sides.Affinities.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Round by round, users take the side whose members have neighbours most like theirs. */
final class Votes {
  static final int ROUNDS = 5;

  private final Division now;
  private final int count;

  /**
   * By user, then side: the weight of their ties. Few change sides in a round, so it is kept up and
   * not summed anew. Floats add up exactly in a double.
   */
  private final double[] ties;

  private Votes(Division first) {
    now = first.copy();
    count = now.count();
    ties = new double[now.sides().length * count];
    double[] own = new double[count];
    for (int user = 0; user < now.sides().length; user++) {
      Arrays.fill(own, 0);
      now.addTies(user, own);
      System.arraycopy(own, 0, ties, user * count, count);
    }
  }

  /** Those who have no side get none, and those who have one in {@code seeds} keep theirs. */
  static Division of(Division first, Division seeds, int rounds, Runnable checkpoint) {
    Votes votes = new Votes(first);
    for (int round = 0; round < rounds; round++) {
      checkpoint.run();
      if (!votes.moveTo(votes.choices(seeds.sides()))) {
        break;
      }
    }
    return votes.now;
  }

  private byte[] choices(byte[] seeds) {
    byte[] next = now.sides().clone();
    double[][] mixing = new double[count][count];
    for (int user = 0; user < next.length; user++) {
      for (int to = 0; next[user] != NONE && to < count; to++) {
        mixing[next[user]][to] += ties[user * count + to];
      }
    }
    double[][] worth = worth(mixing);
    double[] scores = new double[count];
    for (int user = 0; user < next.length; user++) {
      int best = next[user];
      if (best == NONE || seeds[user] != NONE) {
        continue;
      }
      for (int to = 0; to < count; to++) {
        double weight = ties[user * count + to];
        for (int side = 0; weight > 0 && side < count; side++) {
          scores[side] += weight * worth[to][side];
        }
      }
      double top = scores[best] + 1e-9;
      for (int side = 0; side < count; side++) {
        if (scores[side] > top) {
          top = scores[side];
          best = side;
        }
        scores[side] = 0;
      }
      next[user] = (byte) best;
    }
    return next;
  }

  /** Says whether anybody moved. */
  private boolean moveTo(byte[] next) {
    Network network = now.network();
    boolean moved = false;
    for (int user = 0; user < next.length; user++) {
      int from = now.sides()[user];
      if (from != next[user]) {
        moved = true;
        now.sides()[user] = next[user];
        for (int k = network.start[user]; k < network.start[user + 1]; k++) {
          ties[network.neighbours[k] * count + from] -= network.weights[k];
          ties[network.neighbours[k] * count + next[user]] += network.weights[k];
        }
      }
    }
    return moved;
  }

  /**
   * How much a tie to one side speaks for being on each: the logarithm of the share of that side's
   * ties which go there. While some side does not prefer itself, that would sort authors from
   * retweeters, so modularity stands in.
   */
  private static double[][] worth(double[][] mixing) {
    int count = mixing.length;
    // A tie of each kind is added, so that no share is 0.
    double[] volumes =
        Stream.of(mixing).mapToDouble(row -> count + Arrays.stream(row).sum()).toArray();
    double total = Arrays.stream(volumes).sum();
    boolean apart =
        IntStream.range(0, count)
            .allMatch(
                side ->
                    volumes[side] == count
                        || (1 + mixing[side][side]) / volumes[side] > volumes[side] / total + 1e-6);
    double[][] worth = new double[count][count];
    for (int to = 0; to < count; to++) {
      for (int side = 0; side < count; side++) {
        // A side that has nobody must not win those who fit no other.
        worth[to][side] =
            volumes[side] == count
                ? Double.NEGATIVE_INFINITY
                : apart
                    ? Math.log((1 + mixing[side][to]) / volumes[side])
                    : (side == to ? 1 : 0) - volumes[side] / total;
      }
    }
    return worth;
  }
}
