package org.ripplegraph.procedures.removal;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.procedures.graph.Batches;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.graph.StoredPointers;
import org.ripplegraph.schema.Edges;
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
    return telling.size();
  }
}
