package org.ripplegraph.procedures.story;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;

/** What a broad search filters and sorts by, in arrays by the numbers of the tweets' nodes. */
final class TweetColumns {
  /** Fewer edges are followed as quickly in the graph. */
  private static final int MANY_USES = 10;

  final String revision;
  private final BitSet tweets = new BitSet();
  private final long[] times;
  private final double[] spreads;
  private final Long2ObjectOpenHashMap<IntArrayList> tagged = new Long2ObjectOpenHashMap<>();

  TweetColumns(Batches batches, String revision) {
    this.revision = revision;
    LongList all = batches.commit(graph -> graph.select(Labels.Tweet, tweet -> tweet));
    all.forEach((long tweet) -> tweets.set(Math.toIntExact(tweet)));
    times = new long[tweets.length()];
    spreads = new double[times.length];
    batches.forEach(
        all.size(),
        (graph, i) -> {
          int tweet = (int) all.getLong(i);
          Node node = graph.numbered(tweet);
          times[tweet] = Nodes.time(node);
          spreads[tweet] = Nodes.measure(node, "spread");
          return 0;
        });
    batches.forEachEdge(
        Edges.HAS_TAG,
        (tweet, tag) -> tagged.computeIfAbsent(tag, first -> new IntArrayList(1)).add((int) tweet));
    tagged.values().removeIf(uses -> uses.size() < MANY_USES);
    tagged.values().forEach(IntArrayList::trim);
    tagged.trim();
  }

  /** A tweet may have come since this was read. */
  long time(int tweet) {
    return tweet < times.length ? times[tweet] : Times.UNKNOWN;
  }

  double spread(int tweet) {
    return tweet < spreads.length ? spreads[tweet] : 0;
  }

  /** Both ends are included. */
  BitSet between(long from, long to) {
    long[] words = new long[times.length / Long.SIZE + 1];
    for (int tweet = 0; tweet < times.length; tweet++) {
      words[tweet >> 6] |= (times[tweet] >= from && times[tweet] <= to ? 1L : 0L) << tweet;
    }
    BitSet found = BitSet.valueOf(words);
    found.and(tweets);
    return found;
  }

  /** Null for a hashtag with few uses. */
  @Nullable BitSet tagged(Node hashtag) {
    IntArrayList uses = tagged.get(Nodes.number(hashtag));
    if (uses == null) {
      return null;
    }
    BitSet found = new BitSet(times.length);
    uses.forEach((int tweet) -> found.set(tweet));
    return found;
  }
}
