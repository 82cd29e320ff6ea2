package org.ripplegraph.procedures;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Rebuilt;
import org.ripplegraph.core.tweet.Stubs;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.TweetProperties;

/**
 * Takes tweets out of the graph, leaves it as an import without them would, and marks what is to be
 * computed.
 */
final class GraphRemover {
  private final Transaction tx;
  private final GraphMerger merger;

  /** The originals to look at once the tweets are gone, and whether each was itself removed. */
  private final Map<Node, Boolean> originals = new LinkedHashMap<>();

  GraphRemover(Transaction tx, GraphMerger merger) {
    this.tx = tx;
    this.merger = merger;
  }

  void remove(Node tweet) {
    Node original = Nodes.original(tweet);
    originals.merge(original, original.equals(tweet), Boolean::logicalOr);
    if (!original.equals(tweet)) {
      unlink(tweet);
      Nodes.detachDelete(tweet);
    }
  }

  /** For an original that may have lost the retweet that it was rebuilt from. */
  void review(Node original) {
    originals.putIfAbsent(original, false);
  }

  /** Must follow the last removal. */
  void finish() {
    originals.forEach(
        (node, removed) -> {
          Tweet stored = GraphMerger.read(node);
          Rebuilt rebuilt = stored.rebuilt();
          if (removed
              || (rebuilt != null
                  && tx.findNode(Labels.Tweet, "id", rebuilt.retweetId()) == null)) {
            rebuild(node, stored, removed);
          }
        });
  }

  private void rebuild(Node node, Tweet stored, boolean removed) {
    Tweet first =
        GraphMerger.retweetsOf(node)
            .map(retweet -> TweetProperties.fromRow(retweet.getProperties("id", "createdAt")))
            .min(Comparator.comparingLong(Tweet::time).thenComparing(Tweet::id, Ids::compare))
            .orElse(null);
    if (removed || first == null) {
      unlink(node);
    }
    if (first == null) {
      GraphMerger.dropCascade(node);
      Nodes.detachDelete(node);
      return;
    }
    Tweet stub = Stubs.of(stored.id(), first);
    Tweet next =
        removed
            ? stub
            : stored.toBuilder()
                .time(stored.hasOwnTime() ? stored.time() : stub.time())
                .rebuilt(
                    new Rebuilt(requireNonNull(stored.rebuilt()).kind(), first.time(), first.id()))
                .build();
    TweetProperties.write(next, (key, value) -> Nodes.update(node, key, value));
    merger.touch(node);
  }

  /** An account goes with its last tweet. */
  private void unlink(Node tweet) {
    Node author = Nodes.author(tweet);
    merger.unlink(tweet, null);
    if (author != null && !author.hasRelationship()) {
      author.delete();
    }
  }

  /** Removes an account if it has no tweet, and says whether it did. */
  boolean removeIfIdle(String id) {
    Node account = merger.account(id);
    if (account == null || account.hasRelationship(Direction.OUTGOING, Edges.POSTED)) {
      return false;
    }
    Nodes.detachDelete(account);
    return true;
  }
}
