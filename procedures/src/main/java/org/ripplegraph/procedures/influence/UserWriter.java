package org.ripplegraph.procedures.influence;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.UserInfluence;
import org.ripplegraph.core.tweet.UserTotals;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.projection.Buckets;
import org.ripplegraph.procedures.projection.Cells;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.procedures.projection.Users;
import org.ripplegraph.procedures.projection.Written;
import org.ripplegraph.schema.Labels;

/** Brings users' means, counts and percentiles up to date. */
final class UserWriter {
  /** How percentiles are stored. */
  enum Ranking {
    LATER,
    ROUGHLY,
    EXACTLY
  }

  private static final Map<String, Column> TOTALS =
      UserTotals.KEYS.stream()
          .collect(Collectors.toMap(key -> key, key -> Column.of(Labels.User, key).orElseThrow()));

  private final Users users;
  private final Written written;
  private final Cells influence;
  private final BitSet stale = new BitSet();

  /** The stale users, and those of whom only the spread is. */
  private final BitSet due = new BitSet();

  private final IntFunction<UserTotals> totalsOf;

  private UserWriter(Projection projection, @Nullable IntList changed, Answers answers) {
    users = Users.of(projection);
    written =
        new Written(
            projection,
            Stream.concat(TOTALS.values().stream(), Stream.of(Column.PERCENTILE))
                .toArray(Column[]::new));
    influence = projection.get(Column.INFLUENCE);
    if (changed != null && !changed.isEmpty()) {
      changed
          .intStream()
          .map(users.authors(projection))
          .filter(user -> user != Projection.NONE)
          .forEach(stale::set);
    }
    Cells counted = projection.get(Column.TWEETS);
    Cells spread = projection.get(Column.SPREAD);
    for (int user = 0; user < users.count(); user++) {
      int node = users.node(user);
      if (changed == null || !counted.has(node)) {
        stale.set(user);
      } else if (!spread.has(node) || answers.authors.get(node)) {
        due.set(user);
      }
    }
    due.or(stale);
    totalsOf = due.isEmpty() ? user -> new UserTotals() : totals(projection, answers.own);
  }

  private IntFunction<UserTotals> totals(Projection projection, BitSet ownAnswers) {
    Cells authors = projection.get(Column.AUTHOR);
    // Bits fit the processor's cache, where the users' numbers do not.
    BitSet dueNodes = new BitSet();
    due.stream().map(users::node).forEach(dueNodes::set);
    Buckets posted =
        new Buckets(
            projection.nodes(Column.AUTHOR),
            tweet ->
                dueNodes.get(authors.node(tweet))
                    ? users.numberOf(authors.node(tweet))
                    : Projection.NONE);
    Buckets retweets = Buckets.retweets(projection);
    Cells originals = projection.get(Column.ORIGINAL);
    Cells influences = projection.get(Column.TWEET_INFLUENCE);
    Cells spreads = projection.get(Column.TWEET_SPREAD);
    return user -> {
      UserTotals totals = new UserTotals();
      for (int tweet : posted.get(user)) {
        totals.add(
            influences.measure(tweet),
            originals.has(tweet) ? 0 : 1L + retweets.size(tweet),
            ownAnswers.get(tweet) ? 0 : spreads.measure(tweet));
      }
      return totals;
    };
  }

  /**
   * Returns the number of users.
   *
   * @param changed the nodes of the tweets that have changed; null if any may have
   */
  static int write(Batches batches, @Nullable IntList changed, Ranking ranking) {
    Answers answers = Answers.write(batches);
    UserWriter writer =
        batches.commit(graph -> new UserWriter(Projection.of(graph), changed, answers));
    writer.write(batches, ranking);
    return writer.users.count();
  }

  private double[] percentiles() {
    return UserInfluence.percentiles(
        IntStream.range(0, users.count())
            .parallel()
            .mapToDouble(
                user ->
                    stale.get(user)
                        ? totalsOf.apply(user).influence()
                        : influence.measure(users.node(user)))
            .toArray());
  }

  /** Each user at once, since a second write to a node costs as much again. */
  private void write(Batches batches, Ranking ranking) {
    double[] percentiles = ranking == Ranking.LATER ? null : percentiles();
    int[] changed =
        IntStream.range(0, users.count())
            .filter(
                user ->
                    due.get(user)
                        || (percentiles != null
                            && isDue(users.node(user), percentiles[user], ranking)))
            .toArray();
    batches.forEach(
        changed.length,
        (graph, k) -> {
          int user = changed[k];
          if (due.get(user)) {
            writeTotals(graph, user);
          }
          if (percentiles != null) {
            written.update(graph, users.node(user), Column.PERCENTILE, percentiles[user]);
          }
          return 1;
        });
  }

  private boolean isDue(int node, double percentile, Ranking ranking) {
    return ranking == Ranking.ROUGHLY
        ? !written.isNear(node, Column.PERCENTILE, percentile)
        : written.differs(node, Column.PERCENTILE, percentile);
  }

  private void writeTotals(GuardedGraph graph, int user) {
    totalsOf
        .apply(user)
        .write(
            (key, value) -> {
              if (stale.get(user) || key.equals(Column.SPREAD.key)) {
                written.update(graph, users.node(user), requireNonNull(TOTALS.get(key)), value);
              }
            });
  }
}
