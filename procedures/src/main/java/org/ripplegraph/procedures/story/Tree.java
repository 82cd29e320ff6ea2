package org.ripplegraph.procedures.story;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.schema.Edges;

/**
 * What lies below one post, cut down to what can be drawn. A retweet hangs from its likeliest
 * parent.
 */
final class Tree {
  private final Story story;
  private final Int2IntLinkedOpenHashMap parents = new Int2IntLinkedOpenHashMap();

  private Tree(Story story) {
    this.story = story;
    parents.put(0, Story.NONE);
  }

  /**
   * The post comes first, with the counts of all below it, and every parent before its children.
   */
  static Stream<Map<String, Object>> of(GuardedGraph graph, Node post, int limit) {
    Story story = new Story(graph, new long[] {Nodes.number(post)});
    Tree tree = new Tree(story);
    long retweets = story.of(Story.Kind.RETWEET).count();
    // Either kind may use the room that the other leaves.
    tree.choose(
        i -> story.kind(i) != Story.Kind.RETWEET, (int) (limit - Math.min(retweets, limit / 2)));
    tree.choose(i -> story.kind(i) == Story.Kind.RETWEET, limit);
    return tree.parents.keySet().intStream().mapToObj(tree::row);
  }

  /**
   * Half of the room goes to those with the most spread, and the rest to an even sample over time.
   */
  private void choose(IntPredicate kind, int limit) {
    int[] some = story.all().filter(kind).toArray();
    IntArrays.mergeSort(some, (a, b) -> Long.compare(story.time(a), story.time(b)));
    int[] widest = some.clone();
    IntArrays.mergeSort(widest, (a, b) -> Double.compare(story.spread(b), story.spread(a)));
    int room = limit - parents.size();
    IntStream.concat(
            Arrays.stream(widest).limit(some.length <= room ? room : room / 2),
            IntStream.range(0, some.length <= room ? 0 : 2 * room)
                .map(k -> some[(int) (k * 0.6180339887498949 % 1 * some.length)]))
        .forEach(i -> addWithAncestors(i, limit));
  }

  private void addWithAncestors(int tweet, int limit) {
    IntArrayList path = IntArrayList.of(tweet);
    while (!parents.containsKey(path.topInt()) && parents.size() + path.size() <= limit) {
      path.add(parentOf(path.topInt()));
    }
    for (int k = parents.containsKey(path.topInt()) ? path.size() - 2 : -1; k >= 0; k--) {
      parents.put(path.getInt(k), path.getInt(k + 1));
    }
  }

  private int parentOf(int i) {
    return Nodes.edges(story.node(i), Edges.MAY_RETWEET, Direction.OUTGOING).stream()
        .filter(edge -> Long.valueOf(1).equals(edge.getProperty("rank", null)))
        .mapToInt(edge -> story.placeOf(edge.getEndNode()))
        .filter(place -> place != Story.NONE)
        .findFirst()
        .orElse(story.parent(i));
  }

  private Map<String, Object> row(int i) {
    Map<String, Object> row = Shown.tweet(story.node(i));
    if (i > 0) {
      row.put("parentId", Nodes.id(story.node(parents.get(i))));
    } else {
      row.put(
          "below",
          Stream.of(Story.Kind.REPLY, Story.Kind.QUOTE, Story.Kind.RETWEET)
              .collect(
                  Collectors.toMap(
                      Story.Kind::word,
                      kind -> story.of(kind).filter(other -> other > 0).count())));
    }
    return row;
  }
}
