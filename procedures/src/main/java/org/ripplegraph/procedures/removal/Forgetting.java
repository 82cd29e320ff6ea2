package org.ripplegraph.procedures.removal;

import static java.util.Objects.requireNonNullElse;

import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.follows.FollowTable;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.graph.StoredPointers;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.StoreState;

/** Takes out what other tweets' records say of tweets and accounts that have gone. */
final class Forgetting {
  private Forgetting() {}

  /**
   * Digests cannot be looked up, so every reply, quote and mention is tried. Returns how many
   * changed.
   */
  static long run(Batches batches, Set<String> alsoAccounts) {
    Removed removed = batches.commit(graph -> StoreNode.read(graph.tx())).get(StoreState.REMOVED);
    Function<Pointer, @Nullable Pointer> rest =
        pointer ->
            pointer.without(
                removed::hasTweet, id -> removed.hasAccount(id) || alsoAccounts.contains(id));
    LongList telling =
        batches.commit(
            graph ->
                graph.selectEdges(
                    edge -> {
                      Pointer pointer = StoredPointers.read(edge);
                      return !pointer.equals(rest.apply(pointer));
                    },
                    Edges.REPLIES_TO,
                    Edges.QUOTES,
                    Edges.MENTIONS));
    batches.inTurn(
        telling,
        (graph, batch) -> {
          StoreNode.update(graph.tx(), StoreState::stale);
          StoredPointers pointers = new StoredPointers(graph);
          batch
              .longStream()
              .mapToObj(graph::numberedEdge)
              .forEach(
                  edge -> {
                    Node tweet = edge.getStartNode();
                    Pointer kept = rest.apply(StoredPointers.read(edge));
                    pointers.drop(edge);
                    if (kept != null) {
                      pointers.add(tweet, kept);
                    }
                  });
          pointers.settle();
        });
    forgetFollows(batches);
    return telling.size();
  }

  /** Their own follows went with them. This takes out those that lead to them. */
  private static void forgetFollows(Batches batches) {
    StoreState store = batches.commit(graph -> StoreNode.read(graph.tx()));
    if (store.get(StoreState.FOLLOWS) == 0 && !store.get(StoreState.UNFINISHED_FOLLOWS)) {
      return;
    }
    LongSet keys = new LongOpenHashSet();
    LongList users =
        batches.commit(
            graph ->
                graph.select(
                    Labels.User,
                    user -> {
                      keys.add(FollowTable.key(Nodes.id(user)));
                      return user;
                    }));
    int[] counts = new int[users.size()];
    batches.forEach(
        users.size(),
        (graph, i) -> {
          Node user = graph.numbered(users.getLong(i));
          long[] all = requireNonNullElse(Nodes.follows(user), new long[0]);
          long[] kept = Arrays.stream(all).filter(keys::contains).toArray();
          counts[i] = kept.length;
          if (kept.length == all.length) {
            return 0;
          }
          Nodes.set(user, Schema.FOLLOWS, kept.length == 0 ? null : kept);
          return 1L + kept.length / 10;
        });
    long follows = Arrays.stream(counts).asLongStream().sum();
    batches.commit(
        graph ->
            StoreNode.update(graph.tx(), now -> now.withRemainingFollows(follows, counts.length)));
  }
}
