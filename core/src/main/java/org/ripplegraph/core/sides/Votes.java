package org.ripplegraph.core.sides;

import static org.ripplegraph.core.sides.Affinities.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Round by round, users take the side whose members have neighbours most like theirs. */
final class Votes {
  static final int ROUNDS = 5;

  private Votes() {}

  /** Those who have no side get none, and those who have one in {@code seeds} keep theirs. */
  static Division of(Division first, Division seeds, int rounds, Runnable checkpoint) {
    Division now = first;
    for (int round = 0; round < rounds; round++) {
      checkpoint.run();
      Division next = round(now, seeds.sides());
      if (Arrays.equals(next.sides(), now.sides())) {
        break;
      }
      now = next;
    }
    return now;
  }

  private static Division round(Division now, byte[] seeds) {
    double[][] worth = worth(now.mixing());
    Division next = now.copy();
    double[] ties = new double[now.count()];
    double[] scores = new double[ties.length];
    for (int user = 0; user < seeds.length; user++) {
      int best = now.sides()[user];
      if (best == NONE || seeds[user] != NONE) {
        continue;
      }
      now.addTies(user, ties);
      for (int to = 0; to < ties.length; to++) {
        for (int side = 0; ties[to] > 0 && side < scores.length; side++) {
          scores[side] += ties[to] * worth[to][side];
        }
        ties[to] = 0;
      }
      double top = scores[best] + 1e-9;
      for (int side = 0; side < scores.length; side++) {
        if (scores[side] > top) {
          top = scores[side];
          best = side;
        }
        scores[side] = 0;
      }
      next.sides()[user] = (byte) best;
    }
    return next;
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
