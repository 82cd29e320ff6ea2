package org.ripplegraph.procedures.influence;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.ripplegraph.core.spread.Spread;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.projection.Buckets;
import org.ripplegraph.procedures.projection.Column;
import org.ripplegraph.procedures.projection.Projection;

/**
 * Brings up to date the spread of the originals that have replies or quotes. It reads those edges
 * alone.
 */
final class Answers {
  /** The users whose tweets' spread has changed. */
  final BitSet authors = new BitSet();

  /** The tweets that count under one by the same author, and so not for that author again. */
  final BitSet own = new BitSet();

  private final IntArrayList tweets = new IntArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();

  /** The originals whose stored spread is wrong, and the right one of each. */
  private final IntArrayList changed = new IntArrayList();

  private final LongArrayList spreads = new LongArrayList();

  private Answers(Projection projection) {
    // A reply comes second, and overrules a quote.
    for (Column kind : List.of(Column.QUOTES, Column.REPLIES_TO)) {
      for (int answer : projection.nodes(kind)) {
        int parent = place(projection.get(kind).node(answer));
        parents.set(place(answer), parent);
      }
    }
    if (!tweets.isEmpty()) {
      count(projection);
    }
  }

  static Answers write(Batches batches) {
    Answers answers = batches.commit(graph -> new Answers(Projection.of(graph)));
    batches.forEach(
        answers.changed.size(),
        (graph, k) -> {
          graph
              .numbered(answers.changed.getInt(k))
              .setProperty("spread", (double) answers.spreads.getLong(k));
          return 1;
        });
    return answers;
  }

  private void count(Projection projection) {
    long[] spread =
        Spread.of(
            parents.toIntArray(),
            tweets.intStream().mapToLong(Buckets.retweets(projection)::size).toArray());
    IntPredicate original =
        node ->
            projection.get(Column.TWEET).has(node) && !projection.get(Column.ORIGINAL).has(node);
    IntUnaryOperator authorOf =
        node -> original.test(node) ? projection.get(Column.AUTHOR).node(node) : Projection.NONE;
    for (int i = 0; i < spread.length; i++) {
      int tweet = tweets.getInt(i);
      int author = authorOf.applyAsInt(tweet);
      boolean differs =
          original.test(tweet)
              && (double) spread[i] != projection.get(Column.TWEET_SPREAD).measure(tweet);
      if (differs) {
        changed.add(tweet);
        spreads.add(spread[i]);
      }
      if (author != Projection.NONE) {
        int parent = parents.getInt(i);
        authors.set(author, differs || authors.get(author));
        own.set(
            tweet,
            parent != Spread.NO_PARENT && author == authorOf.applyAsInt(tweets.getInt(parent)));
      }
    }
  }

  private int place(int tweet) {
    return places.computeIfAbsent(
        tweet,
        first -> {
          tweets.add(tweet);
          parents.add(Spread.NO_PARENT);
          return tweets.size() - 1;
        });
  }
}
