package org.ripplegraph.procedures.story;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.cascade.UserInfluence;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;

/** One account's part in a story. */
final class Carrier {
  final long node;
  private final DoubleArrayList spreads = new DoubleArrayList(1);
  private @Nullable String id;
  double spread;
  long tweets;
  long retweets;

  /** Its replies and quotes that are in the story only for what they answer. */
  long answers;

  long firstAt = Long.MAX_VALUE;

  private Carrier(long node) {
    this.node = node;
  }

  static Collection<Carrier> all(Story story) {
    Long2ObjectOpenHashMap<Carrier> byNode = new Long2ObjectOpenHashMap<>();
    story
        .all()
        .filter(i -> story.author(i) != Story.NONE)
        .forEach(
            i ->
                byNode
                    .computeIfAbsent(story.author(i), (long node) -> new Carrier(node))
                    .add(story, i));
    byNode
        .values()
        .forEach(
            carrier ->
                carrier.spread =
                    UserInfluence.sum(carrier.spreads.elements(), 0, carrier.spreads.size()));
    return byNode.values();
  }

  /** By spread, then by who came first, then by id. */
  static Stream<Carrier> ranked(GuardedGraph graph, Stream<Carrier> some) {
    return some.sorted(
        Comparator.<Carrier>comparingDouble(carrier -> -carrier.spread)
            .thenComparingLong(carrier -> carrier.firstAt)
            .thenComparing(carrier -> carrier.id(graph)));
  }

  String id(GuardedGraph graph) {
    id = id != null ? id : Nodes.id(graph.numbered(node));
    return id;
  }

  private void add(Story story, int i) {
    tweets++;
    retweets += story.kind(i) == Story.Kind.RETWEET ? 1 : 0;
    answers += story.kind(i) != Story.Kind.RETWEET && i >= story.matching ? 1 : 0;
    firstAt = Math.min(firstAt, story.time(i));
    spreads.add(story.answersOwn(i) ? 0 : story.spread(i));
  }
}
