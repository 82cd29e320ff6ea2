package org.ripplegraph.procedures.projection;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ripplegraph.core.cascade.UserInfluence;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.schema.StoreState;

/**
 * Users' percentiles of influence. One retweet can move a million, so the stored ones may lag
 * behind.
 */
public final class Percentiles {
  private static final Derived<double[]> COMPUTED = new Derived<>(Column.USER, Column.INFLUENCE);

  private Percentiles() {}

  /** By a user's node: what is stored, or what will be once that has settled. */
  public static IntToDoubleFunction of(Projection projection) {
    if (!StoreNode.read(projection.graph().tx()).get(StoreState.STALE_PERCENTILES)) {
      return projection.get(Column.PERCENTILE)::number;
    }
    Users users = Users.of(projection);
    double[] percentiles =
        projection.remember(
            COMPUTED,
            () ->
                UserInfluence.percentiles(
                    Arrays.stream(projection.nodes(Column.USER))
                        .mapToDouble(projection.get(Column.INFLUENCE)::measure)
                        .toArray()));
    return node ->
        users.numberOf(node) == Projection.NONE ? Double.NaN : percentiles[users.numberOf(node)];
  }
}
