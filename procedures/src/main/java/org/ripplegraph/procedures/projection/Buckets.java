package org.ripplegraph.procedures.projection;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Nodes sorted into numbered buckets, in two arrays: the retweets of each original, say. */
public final class Buckets {
  private static final Derived<Buckets> RETWEETS = new Derived<>(Column.ORIGINAL);

  private final int[] starts;
  private final int[] nodes;

  /** A node whose bucket is negative is left out. The others keep their order. */
  public Buckets(int[] all, IntUnaryOperator bucketOf) {
    int[] buckets = new int[all.length];
    int most = -1;
    for (int k = 0; k < all.length; k++) {
      buckets[k] = bucketOf.applyAsInt(all[k]);
      most = Math.max(most, buckets[k]);
    }
    starts = new int[most + 2];
    for (int bucket : buckets) {
      if (bucket >= 0) {
        starts[bucket]++;
      }
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    nodes = new int[starts[most + 1]];
    for (int k = all.length - 1; k >= 0; k--) {
      if (buckets[k] >= 0) {
        nodes[--starts[buckets[k]]] = all[k];
      }
    }
  }

  /** By the node of their original. */
  public static Buckets retweets(Projection projection) {
    return projection.remember(
        RETWEETS,
        () ->
            new Buckets(projection.nodes(Column.ORIGINAL), projection.get(Column.ORIGINAL)::node));
  }

  public int size(int bucket) {
    return bucket >= 0 && bucket + 1 < starts.length ? starts[bucket + 1] - starts[bucket] : 0;
  }

  public int[] get(int bucket) {
    return size(bucket) == 0
        ? new int[0]
        : Arrays.copyOfRange(nodes, starts[bucket], starts[bucket + 1]);
  }
}
