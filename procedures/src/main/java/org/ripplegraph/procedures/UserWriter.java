package org.ripplegraph.procedures;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.ripplegraph.core.cascade.UserInfluence;
import org.ripplegraph.core.tweet.UserTotals;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/** Brings users' means, counts and percentiles up to date. */
final class UserWriter {
  /** A user without this property has tweets that are not counted yet. */
  static final String COUNTED = "tweets";

  private UserWriter() {}

  static void writeTotals(Batches batches, LongList users) {
    batches.forEach(
        users.size(),
        (tx, i) -> {
          Node user = Nodes.numbered(tx, users.getLong(i));
          UserTotals totals = new UserTotals();
          for (Relationship posted : Nodes.edges(user, Edges.POSTED, Direction.OUTGOING)) {
            Node tweet = posted.getEndNode();
            boolean retweet = tweet.hasRelationship(Direction.OUTGOING, Edges.RETWEETS);
            totals.add(
                ((Number) tweet.getProperty("influence", 0)).doubleValue(),
                retweet ? 0 : 1L + tweet.getDegree(Edges.RETWEETS, Direction.INCOMING));
          }
          totals.write((key, value) -> Nodes.update(user, key, value));
          return 1;
        });
  }

  /** Returns the number of users. */
  static int writePercentiles(Batches batches) {
    DoubleArrayList influence = new DoubleArrayList();
    LongList users =
        batches.select(
            Labels.User,
            user -> influence.add(((Number) user.getProperty("influence", 0)).doubleValue()));
    double[] percentiles = UserInfluence.percentiles(influence.toDoubleArray());
    batches.forEach(
        users.size(),
        (tx, i) ->
            Nodes.update(
                    Nodes.numbered(tx, users.getLong(i)), "influencePercentile", percentiles[i])
                ? 1
                : 0);
    return users.size();
  }
}
