package org.ripplegraph.procedures.projection;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;

/**
 * The graph as columns, by the numbers of its nodes. An embedded store keeps them all. Elsewhere,
 * each is read from the graph when a call first asks for it.
 *
 * <p>It belongs to its transaction's thread. The {@link Cells} that it gives can go anywhere.
 */
public final class Projection {
  /** No node. */
  public static final int NONE = -1;

  private static final Map<Column, Derived<int[]>> NODES =
      Column.ALL.stream().collect(Collectors.toMap(column -> column, Derived::new));

  private final GuardedGraph graph;
  private final Columns columns;

  private final boolean kept;

  private Projection(GuardedGraph graph, Columns columns, boolean kept) {
    this.kept = kept;
    this.graph = graph;
    this.columns = columns;
  }

  public static Projection of(GuardedGraph graph) {
    Projection kept = kept(graph);
    return kept != null ? kept : new Projection(graph, new Columns(), false);
  }

  /** For work that is too small to repay reading whole columns. */
  public static @Nullable Projection kept(GuardedGraph graph) {
    Engine engine = Engine.of(graph);
    Columns columns = engine == null ? null : engine.columns(graph.tx(), graph::check);
    return columns == null ? null : new Projection(graph, columns, true);
  }

  /** The same columns in another transaction. */
  public Projection in(GuardedGraph other) {
    return new Projection(other, columns, kept);
  }

  /** Whether its columns, and what it remembers, outlive this call. */
  public boolean isKept() {
    return kept;
  }

  public GuardedGraph graph() {
    return graph;
  }

  public Cells get(Column column) {
    if (!columns.has(column)) {
      read(column, columns.get(column));
    }
    return columns.get(column);
  }

  private void read(Column column, Cells cells) {
    if (column.edge != null) {
      boolean outward = column.direction == Direction.OUTGOING;
      graph.forEachEdge(
          column.edge,
          (start, end) -> {
            int node = Math.toIntExact(outward ? start : end);
            cells.set(
                node,
                columns.withEdge(column, cells.get(node), Math.toIntExact(outward ? end : start)));
          });
    } else {
      graph.forEach(
          column.label,
          node ->
              cells.set(
                  Nodes.index(node),
                  column.isLabel() ? 1 : columns.cell(column, node.getProperty(column.key, null))));
    }
  }

  /** Those that have a value in the column, in the store's order. The array is shared. */
  public int[] nodes(Column column) {
    return remember(requireNonNull(NODES.get(column)), get(column)::nodes);
  }

  /** What {@code make} gives, or gave for the same columns and {@code given} values. */
  public <T> T remember(Derived<T> what, Supplier<T> make, Object... given) {
    List<Object> madeFrom = new ArrayList<>(List.of(given));
    // Without a kept projection, asking for a column would read one that may never be needed.
    what.from.forEach(column -> madeFrom.add(kept ? columns.get(column).stamp() : column));
    return columns.memory.get(what, madeFrom, make, graph::check);
  }

  /** The text in a cell of words. */
  public @Nullable String word(long cell) {
    return columns.word(cell);
  }

  public @Nullable String word(Column column, int node) {
    return word(get(column).get(node));
  }

  /** The cell that a column would have for a value. */
  public long cell(Column column, @Nullable Object value) {
    return columns.cell(column, value);
  }

  /** For each node, the place of its word in a list, or {@link #NONE}. */
  public IntUnaryOperator placeIn(List<String> words, Column column) {
    Cells cells = get(column);
    int[] wanted = words.stream().mapToInt(columns::cellOf).toArray();
    int[] places = new int[columns.words().size() + 1];
    Arrays.fill(places, NONE);
    for (int place = 0; place < wanted.length; place++) {
      places[wanted[place]] = place;
    }
    return node -> places[(int) cells.get(node)];
  }

  public boolean hasHashtag(int tweet, int hashtag) {
    return columns.isInChain(get(Column.HASHTAGS).get(tweet), hashtag);
  }

  /** A retweet has none of its own. */
  public void forEachHashtag(int tweet, IntConsumer action) {
    columns.forEachInChain(get(Column.HASHTAGS).get(tweet), action);
  }

  /**
   * By a hashtag's node: how often each group's tweets use it, a retweet as its original does. A
   * tweet may be in no group.
   */
  public Int2ObjectMap<long[]> hashtagUses(int groups, IntUnaryOperator groupOf) {
    Int2ObjectMap<long[]> uses = new Int2ObjectOpenHashMap<>();
    Buckets retweets = Buckets.retweets(this);
    long[] tweets = new long[groups];
    IntConsumer count =
        tweet -> {
          int group = groupOf.applyAsInt(tweet);
          if (group >= 0) {
            tweets[group]++;
          }
        };
    IntConsumer add =
        hashtag -> {
          long[] sums = uses.computeIfAbsent(hashtag, first -> new long[groups]);
          Arrays.setAll(sums, group -> sums[group] + tweets[group]);
        };
    for (int original : nodes(Column.HASHTAGS)) {
      Arrays.fill(tweets, 0);
      count.accept(original);
      for (int retweet : retweets.get(original)) {
        count.accept(retweet);
      }
      forEachHashtag(original, add);
    }
    return uses;
  }

  /** The original of a retweet, or the tweet itself. */
  public IntUnaryOperator originals() {
    Cells originals = get(Column.ORIGINAL);
    return tweet -> originals.has(tweet) ? originals.node(tweet) : tweet;
  }

  /** An id's {@link Ids#key}, or 0 if a whole column would have to be read for it. */
  long key(Column column, int node) {
    return kept || columns.has(column) ? get(column).get(node) : 0;
  }

  /** Takes a column of ids. It may be empty for a node that has been deleted since. */
  public String id(Column column, int node) {
    long cell = key(column, node);
    return cell > 0 ? Long.toString(cell - 1) : Objects.toString(graph.property(node, "id"), "");
  }

  /** The nodes in order of their ids as text, which does not depend on the order of imports. */
  public int[] byId(Column column, int[] nodes) {
    Cells ids = get(column);
    int[] order = IntStream.range(0, nodes.length).toArray();
    if (Arrays.stream(nodes).allMatch(node -> ids.get(node) > 0)) {
      long[] numbers = Arrays.stream(nodes).mapToLong(node -> ids.get(node) - 1).toArray();
      LongArrays.radixSortIndirect(
          order, Arrays.stream(numbers).map(Ids::asText).toArray(), numbers, false);
    } else {
      String[] texts =
          Arrays.stream(nodes)
              .peek(node -> graph.check())
              .mapToObj(node -> id(column, node))
              .toArray(String[]::new);
      IntArrays.mergeSort(order, (a, b) -> texts[a].compareTo(texts[b]));
    }
    return Arrays.stream(order).map(k -> nodes[k]).toArray();
  }
}
