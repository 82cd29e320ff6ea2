package org.ripplegraph.procedures.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.tweet.TrueParents.Name;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoredCascade;

/** Reads cascades from the projection. Only follows come from the graph. */
public final class ProjectedCascades implements StoredCascade.Source {
  /** The columns that it reads. */
  public static final List<Column> COLUMNS =
      List.of(
          Column.START,
          Column.CASCADE_ID,
          Column.ORIGINAL,
          Column.TWEET_ID,
          Column.CREATED_AT,
          Column.TWEET_FOLLOWERS,
          Column.AUTHOR,
          Column.PARENT_ID,
          Column.PARENT,
          Column.PARENT_ACCOUNT,
          Column.ACCOUNT);

  private static final Derived<int[]> ORIGINALS = new Derived<>(Column.START, Column.CASCADE_ID);

  /** How many tweets are read before they are computed. */
  private static final int CHUNK = 20_000;

  private final Projection projection;
  private final Buckets retweets;
  private final Cells times;
  private final Cells followers;
  private final Cells authors;

  public ProjectedCascades(Projection projection) {
    this.projection = projection;
    retweets = Buckets.retweets(projection);
    times = projection.get(Column.CREATED_AT);
    followers = projection.get(Column.TWEET_FOLLOWERS);
    authors = projection.get(Column.AUTHOR);
  }

  /** The nodes of the cascades' originals, in order of id. The array is shared. */
  public static int[] originals(Projection projection) {
    return projection.remember(
        ORIGINALS,
        () ->
            Arrays.stream(projection.byId(Column.CASCADE_ID, projection.nodes(Column.START)))
                .map(projection.get(Column.START)::node)
                .toArray());
  }

  /** From the projection if there is one, and else from the graph. */
  public static StoredCascade read(
      GuardedGraph graph, @Nullable Projection projection, Node original, Model model) {
    return projection == null
        ? new StoredCascade(graph, original, model)
        : new ProjectedCascades(projection).get(Nodes.index(original), model);
  }

  public StoredCascade get(int original, Model model) {
    return new StoredCascade(projection.graph(), this, original, model);
  }

  /**
   * Has {@code work} compute cascades on all cores. What it returns is then run on this thread, in
   * their order, so that sums are always rounded alike.
   */
  public void compute(int[] originals, Model model, Function<StoredCascade, Runnable> work) {
    for (int next = 0; next < originals.length; ) {
      List<StoredCascade> chunk = new ArrayList<>();
      for (int tweets = 0; tweets < CHUNK && next < originals.length; next++) {
        chunk.add(get(originals[next], model));
        tweets += 1 + retweets.size(originals[next]);
      }
      chunk.parallelStream().map(work).toList().forEach(Runnable::run);
    }
  }

  @Override
  public int[] retweets(int original) {
    return retweets.get(original);
  }

  @Override
  public StoredCascade.Entry read(int tweet, boolean withParent) {
    return new StoredCascade.Entry(
        times.time(tweet),
        followers.count(tweet),
        withParent && projection.get(Column.PARENT_ID).has(tweet)
            ? name(tweet, Column.PARENT, Column.PARENT_ACCOUNT)
            : null);
  }

  @Override
  public String id(int tweet) {
    return projection.id(Column.TWEET_ID, tweet);
  }

  @Override
  public long idKey(int tweet) {
    return projection.key(Column.TWEET_ID, tweet);
  }

  @Override
  public Name name(int tweet) {
    return name(tweet, Column.TWEET_ID, Column.ACCOUNT);
  }

  private Name name(int tweet, Column id, Column account) {
    return new Name(projection.get(id).get(tweet), projection.get(account).get(tweet));
  }

  @Override
  public int author(int tweet) {
    return authors.node(tweet);
  }
}
