package org.ripplegraph.core.cascade;

import java.util.Map;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.core.tweet.OrderedCascade;

/** What a store keeps of one cascade. Every writer computes it here, so that they all agree. */
public record CascadeResult(
    double[] influence,
    Parents parents,
    double structuralVirality,
    int unknownFollowers,
    double[] descendants) {
  /** Without the tweets' expected descendants. */
  public CascadeResult(
      double[] influence, Parents parents, double structuralVirality, int unknownFollowers) {
    this(influence, parents, structuralVirality, unknownFollowers, new double[0]);
  }

  public static CascadeResult of(OrderedCascade ordered, Settings settings) {
    Attention attention = new Attention(ordered.cascade(), settings.model());
    return new CascadeResult(
        attention.influence(),
        Parents.likeliest(attention, settings.pruning()),
        attention.expectedStructuralVirality(),
        ordered.unknownFollowers(),
        attention.expectedDescendants());
  }

  /** A tweet's spread from retweets alone. The original's is their number, free of rounding. */
  public double spread(int position) {
    return position == 0 ? influence.length - 1 : descendants[position];
  }

  /** The properties of its Cascade node, but for the id and the coverage. */
  public Map<String, Object> summary(Settings settings) {
    Map<String, Object> summary = settings.cascadeKeys();
    summary.put("size", (long) influence.length);
    summary.put("structuralVirality", structuralVirality);
    summary.put("unknownFollowers", (long) unknownFollowers);
    return summary;
  }
}
