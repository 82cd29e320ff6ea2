package org.ripplegraph.core.cascade;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The parents that a retweet favours beyond what the {@link Channels} give: one that is known, or
 * those whom its author follows. It draws from the channels with the chance {@code rest}, and else
 * from these:
 *
 * <pre>p_ij = rest_j * (the channels' p_ij) + extra_ij</pre>
 *
 * <p>Those of retweet j are at {@code start[j]} up to {@code start[j + 1]}, in order.
 *
 * @param whole each one's p_ij
 */
record Favoured(double[] rest, int[] start, int[] parent, double[] extra, double[] whole) {
  /** Null if no retweet favours any. A known parent leaves no room for follows. */
  static @Nullable Favoured of(
      Cascade cascade, Model model, Channels channels, int @Nullable [] known) {
    Followed followed = cascade.followed();
    if (known == null && followed == null) {
      return null;
    }
    int size = cascade.size();
    int most = (known == null ? 0 : size) + (followed == null ? 0 : followed.earlier().length);
    Favoured all =
        new Favoured(
            new double[size], new int[size + 1], new int[most], new double[most], new double[most]);
    double[] boosts =
        followed == null
            ? new double[0]
            : Arrays.stream(cascade.followers()).map(model::boost).toArray();
    for (int j = 0, e = 0; j < size; j++) {
      all.rest[j] = 1;
      if (known != null && known[j] >= 0) {
        all.rest[j] = 0;
        all.parent[e] = known[j];
        all.extra[e] = 1;
        all.whole[e++] = 1;
      } else if (followed != null) {
        double total = 1;
        for (int k = followed.start()[j]; k < followed.start()[j + 1]; k++) {
          int i = followed.earlier()[k];
          double plain = channels.probability(i, j);
          if (boosts[i] > 1) {
            all.parent[e] = i;
            all.whole[e] = plain * boosts[i];
            all.extra[e] = plain * (boosts[i] - 1);
            total += all.extra[e++];
          }
        }
        all.rest[j] = 1 / total;
        for (int k = all.start[j]; k < e; k++) {
          all.extra[k] /= total;
          all.whole[k] /= total;
        }
      }
      all.start[j + 1] = e;
    }
    return all;
  }

  /** Where the pair stands, or a negative number. */
  int placeOf(int candidate, int child) {
    return Arrays.binarySearch(parent, start[child], start[child + 1], candidate);
  }

  boolean isEmpty() {
    return start[rest.length] == 0;
  }

  /** What a pair adds to p_ij^q, beyond the channels' part. */
  double extra(int place, double power) {
    return power == 1
        ? extra[place]
        : Powers.raise(whole[place], power) - Powers.raise(whole[place] - extra[place], power);
  }
}
