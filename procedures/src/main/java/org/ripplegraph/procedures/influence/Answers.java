package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.spread.Spread;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/**
 * Brings up to date the spread of the originals that have replies or quotes. It reads those edges
 * alone.
 */
final class Answers {
  /** The users whose tweets' spread has changed. */
  final LongSet authors = new LongOpenHashSet();

  /** The tweets that count under one by the same author, and so not for that author again. */
  final LongSet own = new LongOpenHashSet();

  private final LongArrayList tweets = new LongArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final Long2IntOpenHashMap places = new Long2IntOpenHashMap();

  Answers(Batches batches) {
    // A reply comes second, and overrules a quote.
    batches.forEachEdge(Edges.QUOTES, this::add);
    batches.forEachEdge(Edges.REPLIES_TO, this::add);
    long[] retweets = new long[tweets.size()];
    long[] authorOf = new long[retweets.length];
    boolean[] original = new boolean[retweets.length];
    double[] stored = new double[retweets.length];
    batches.forEach(
        retweets.length,
        (graph, i) -> {
          Node node = graph.numbered(tweets.getLong(i));
          original[i] = node.hasLabel(Labels.Tweet) && !Nodes.isRetweet(node);
          Node author = original[i] ? Nodes.author(node) : null;
          authorOf[i] = author == null ? -1 : Nodes.number(author);
          retweets[i] = node.getDegree(Edges.RETWEETS, Direction.INCOMING);
          stored[i] = original[i] ? Nodes.measure(node, "spread") : 0;
          return 0;
        });
    long[] spread = Spread.of(parents.toIntArray(), retweets);
    int[] changed =
        IntStream.range(0, spread.length)
            .filter(i -> original[i] && spread[i] != stored[i])
            .toArray();
    batches.forEach(
        changed.length,
        (graph, k) -> {
          graph
              .numbered(tweets.getLong(changed[k]))
              .setProperty("spread", (double) spread[changed[k]]);
          return 1;
        });
    Arrays.stream(changed).forEach(i -> authors.add(authorOf[i]));
    for (int i = 0; i < spread.length; i++) {
      int parent = parents.getInt(i);
      if (parent != Spread.NO_PARENT && authorOf[i] >= 0 && authorOf[i] == authorOf[parent]) {
        own.add(tweets.getLong(i));
      }
    }
  }

  private void add(long answer, long answered) {
    int parent = place(answered);
    parents.set(place(answer), parent);
  }

  private int place(long tweet) {
    return places.computeIfAbsent(
        tweet,
        first -> {
          tweets.add(tweet);
          parents.add(Spread.NO_PARENT);
          return tweets.size() - 1;
        });
  }
}
