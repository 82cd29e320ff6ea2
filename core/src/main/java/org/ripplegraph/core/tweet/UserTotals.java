package org.ripplegraph.core.tweet;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.UserInfluence;

/** A user's measures over their tweets. */
public final class UserTotals {
  public static final List<String> KEYS =
      List.of("influence", "tweets", "retweets", "cascadesStarted", "meanCascadeSize", "spread");

  private final DoubleArrayList influences = new DoubleArrayList(4);
  private final DoubleArrayList spreads = new DoubleArrayList();
  private long started;
  private long startedSizes;

  /**
   * Adds a tweet. {@code cascadeSize} counts an original with its retweets, and is 0 for a retweet.
   * {@code spread} is 0 for a tweet that answers one of their own.
   */
  public void add(double influence, long cascadeSize, double spread) {
    if (spread != 0) {
      spreads.add(spread);
    }
    influences.add(influence);
    started += cascadeSize > 0 ? 1 : 0;
    startedSizes += cascadeSize;
  }

  public double influence() {
    return UserInfluence.mean(influences.elements(), 0, influences.size());
  }

  /** Gives each of {@link #KEYS} its value, or null where it has none. */
  public void write(BiConsumer<String, @Nullable Object> to) {
    to.accept("influence", influence());
    to.accept("tweets", (long) influences.size());
    to.accept("retweets", influences.size() - started);
    to.accept("cascadesStarted", started);
    to.accept("meanCascadeSize", started == 0 ? null : (double) startedSizes / started);
    to.accept("spread", UserInfluence.sum(spreads.elements(), 0, spreads.size()));
  }
}
