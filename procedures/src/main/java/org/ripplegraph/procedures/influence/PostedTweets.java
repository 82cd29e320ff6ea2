package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.Threads;
import org.ripplegraph.core.tweet.UserTotals;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.schema.Edges;

/**
 * Users' totals over their tweets. One user's tweets lie all over the store, so for many users it
 * is quicker to read the store once from end to end.
 */
final class PostedTweets {
  /** Those whose tweets change are the most active: a fiftieth of the users posted a large part. */
  private static final int ONE_IN = 50;

  /** Of heap, several times what a scan of a usual collection takes. */
  private static final long BYTES_PER_USER = 600;

  private final LongArrayList tweets = new LongArrayList();
  private final LongArrayList retweets = new LongArrayList();
  private final Long2IntOpenHashMap retweetCounts = new Long2IntOpenHashMap();

  /**
   * For each user their last tweet, and for each tweet its author's one before; -1 ends a chain.
   */
  private final int[] last;

  private final IntArrayList before = new IntArrayList();
  private final double[] influence;
  private final double[] spread;
  private final int[] cascadeSizes;
  private final LongSet ownAnswers;

  static boolean repays(int wanted, int users) {
    return wanted > users / ONE_IN && users * BYTES_PER_USER < Runtime.getRuntime().maxMemory();
  }

  /** Reads the tweets of the users at the positions {@code wanted}. */
  PostedTweets(Batches batches, LongList users, int[] wanted, LongSet ownAnswers) {
    this.ownAnswers = ownAnswers;
    last = new int[users.size()];
    Arrays.fill(last, -1);
    Long2IntOpenHashMap positions = new Long2IntOpenHashMap(wanted.length);
    positions.defaultReturnValue(-1);
    for (int i : wanted) {
      positions.put(users.getLong(i), i);
    }
    // Side by side, since both kinds lie on the same pages.
    CompletableFuture<Void> counted =
        CompletableFuture.runAsync(
            () -> batches.forEachEdge(Edges.RETWEETS, this::addRetweet),
            Threads.named("influence.all"));
    try {
      batches.forEachEdge(Edges.POSTED, (user, tweet) -> addTweet(positions.get(user), tweet));
    } finally {
      Batches.await(counted);
    }
    retweets.unstableSort(null);
    influence = new double[tweets.size()];
    spread = new double[influence.length];
    cascadeSizes = new int[influence.length];
    batches.forEach(influence.length, this::read);
  }

  private void addRetweet(long retweet, long original) {
    retweets.add(retweet);
    retweetCounts.addTo(original, 1);
  }

  private void addTweet(int user, long tweet) {
    if (user >= 0) {
      before.add(last[user]);
      last[user] = tweets.size();
      tweets.add(tweet);
    }
  }

  private long read(GuardedGraph graph, int k) {
    long tweet = tweets.getLong(k);
    Node node = graph.numbered(tweet);
    influence[k] = Nodes.measure(node, "influence");
    spread[k] = spreadOf(node, ownAnswers);
    boolean retweet = Arrays.binarySearch(retweets.elements(), 0, retweets.size(), tweet) >= 0;
    cascadeSizes[k] = retweet ? 0 : 1 + retweetCounts.get(tweet);
    return 0;
  }

  private static double spreadOf(Node tweet, LongSet ownAnswers) {
    return ownAnswers.contains(Nodes.number(tweet)) ? 0 : Nodes.measure(tweet, "spread");
  }

  UserTotals totalsOf(int user) {
    UserTotals totals = new UserTotals();
    for (int k = last[user]; k >= 0; k = before.getInt(k)) {
      totals.add(influence[k], cascadeSizes[k], spread[k]);
    }
    return totals;
  }

  /** The same without a scan, by following one user's edges. */
  static UserTotals totalsOf(Node user, LongSet ownAnswers) {
    UserTotals totals = new UserTotals();
    for (Node tweet : Nodes.tweets(user)) {
      long size =
          Nodes.isRetweet(tweet) ? 0 : 1L + tweet.getDegree(Edges.RETWEETS, Direction.INCOMING);
      totals.add(Nodes.measure(tweet, "influence"), size, spreadOf(tweet, ownAnswers));
    }
    return totals;
  }
}
