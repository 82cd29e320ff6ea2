package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.cascade.UserInfluence;
import org.ripplegraph.core.tweet.UserTotals;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;

/** Brings users' means, counts and percentiles up to date. */
final class UserWriter {

  private static final String PERCENTILE = "influencePercentile";

  private final Batches batches;
  private final LongList users;
  private final double[] influence;
  private final double[] storedPercentiles;
  private final boolean[] stale;

  /** The stale users, and those of whom only the spread is. */
  private final boolean[] due;

  private final Answers answers;

  private UserWriter(Batches batches, Answers answers) {
    this.answers = answers;
    this.batches = batches;
    users = batches.commit(graph -> graph.select(Labels.User, user -> user));
    influence = new double[users.size()];
    storedPercentiles = new double[influence.length];
    stale = new boolean[influence.length];
    due = new boolean[influence.length];
  }

  /**
   * {@code changed} tells, by their nodes' numbers, whose tweets changed. Returns the number of
   * users.
   */
  static int write(Batches batches, LongPredicate changed, Answers answers) {
    UserWriter writer = new UserWriter(batches, answers);
    writer.read(changed);
    writer.write();
    return writer.users.size();
  }

  private void read(LongPredicate changed) {
    batches.forEach(
        users.size(),
        (graph, i) -> {
          Map<String, Object> stored =
              user(graph, i).getProperties("influence", Schema.COUNTED, PERCENTILE, "spread");
          influence[i] = stored.get("influence") instanceof Number value ? value.doubleValue() : 0;
          storedPercentiles[i] =
              stored.get(PERCENTILE) instanceof Double value ? value : Double.NaN;
          stale[i] = !stored.containsKey(Schema.COUNTED) || changed.test(users.getLong(i));
          due[i] =
              stale[i]
                  || !stored.containsKey("spread")
                  || answers.authors.contains(users.getLong(i));
          return 0;
        });
  }

  private void write() {
    int[] recount = IntStream.range(0, stale.length).filter(i -> due[i]).toArray();
    PostedTweets scanned =
        PostedTweets.repays(recount.length, users.size())
            ? new PostedTweets(batches, users, recount, answers.own)
            : null;
    batches.forEach(
        recount.length,
        (graph, k) -> {
          int i = recount[k];
          UserTotals totals =
              scanned == null
                  ? PostedTweets.totalsOf(user(graph, i), answers.own)
                  : scanned.totalsOf(i);
          influence[i] = stale[i] ? totals.influence() : influence[i];
          // Those from a scan are at hand later too, so that each user is written once.
          return scanned == null ? write(totals, user(graph, i), stale[i]) : 0;
        });
    double[] percentiles = UserInfluence.percentiles(influence);
    int[] changed =
        IntStream.range(0, stale.length)
            .filter(i -> due[i] || percentiles[i] != storedPercentiles[i])
            .toArray();
    batches.forEach(
        changed.length,
        (graph, k) -> {
          int i = changed[k];
          Node user = user(graph, i);
          if (scanned != null && due[i]) {
            write(scanned.totalsOf(i), user, stale[i]);
          }
          if (percentiles[i] != storedPercentiles[i]) {
            user.setProperty(PERCENTILE, percentiles[i]);
          }
          return 1;
        });
  }

  private static int write(UserTotals totals, Node user, boolean all) {
    Map<String, Object> stored = user.getProperties(UserTotals.KEYS.toArray(String[]::new));
    totals.write(
        (key, value) -> {
          if ((all || key.equals("spread")) && !Objects.equals(value, stored.get(key))) {
            Nodes.set(user, key, value);
          }
        });
    return 1;
  }

  private Node user(GuardedGraph graph, int i) {
    return graph.numbered(users.getLong(i));
  }
}
