package org.ripplegraph.procedures.removal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.tweet.Rebuilt;
import org.ripplegraph.core.tweet.Stubs;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.graph.StoredTweets;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.TweetProperties;

/**
 * Takes tweets out of the graph, leaves it as an import without them would, and marks what is to be
 * computed.
 */
public final class GraphRemover {
  private final GuardedGraph graph;
  private final StoredTweets stored;

  /** The originals to look at once the tweets are gone, and whether each was itself removed. */
  private final Map<Node, Boolean> originals = new LinkedHashMap<>();

  public GraphRemover(GuardedGraph graph, StoredTweets stored) {
    this.graph = graph;
    this.stored = stored;
  }

  /** Returns how many tweets and accounts were removed or replaced. */
  long remove(
      List<String> tweetIds, List<String> accountIds, Map<String, Map<String, Object>> successors) {
    long changed = 0;
    for (String id : tweetIds) {
      graph.check();
      Node tweet = graph.find(Labels.Tweet, id);
      if (tweet != null) {
        remove(tweet, successors.get(id));
        changed++;
      }
    }
    finish();
    for (String id : accountIds) {
      changed += removeIfIdle(id) ? 1 : 0;
    }
    if (changed > 0) {
      StoreNode.update(graph.tx(), StoreState::stale);
    }
    return changed;
  }

  /** A successor by the same author takes the tweet's place, whichever is the better record. */
  private void remove(Node tweet, @Nullable Map<String, Object> successor) {
    if (successor != null) {
      Node author = Nodes.author(tweet);
      stored.put(
          StoredTweets.withLentFollowers(TweetProperties.fromRow(successor), author),
          tweet,
          author);
      review(Nodes.original(tweet));
      return;
    }
    Node original = Nodes.original(tweet);
    originals.merge(original, original.equals(tweet), Boolean::logicalOr);
    if (!original.equals(tweet)) {
      unlink(tweet);
      stored.delete(tweet);
    }
  }

  /** For an original that may have lost the retweet that it was rebuilt from. */
  public void review(Node original) {
    originals.putIfAbsent(original, false);
  }

  /** Must follow the last removal. */
  public void finish() {
    originals.forEach(this::settle);
    stored.pointers.settle();
  }

  private void settle(Node node, boolean removed) {
    Tweet original = StoredTweets.read(node);
    Rebuilt rebuilt = original.rebuilt();
    if (!removed && (rebuilt == null || graph.find(Labels.Tweet, rebuilt.retweetId()) != null)) {
      return;
    }
    Tweet first = StoredTweets.earliestRetweet(node);
    if (removed || first == null) {
      unlink(node);
    }
    if (first == null) {
      stored.delete(node);
    } else {
      stored.rewrite(node, removed ? Stubs.of(original.id(), first) : original.toldOfBy(first));
    }
  }

  /** An account goes with its last tweet. */
  private void unlink(Node tweet) {
    Node author = Nodes.author(tweet);
    stored.unlink(tweet, null);
    if (author != null && !author.hasRelationship()) {
      author.delete();
    }
  }

  /** Removes an account if it has no tweet, and says whether it did. */
  public boolean removeIfIdle(String id) {
    Node account = graph.account(id);
    if (account == null || Nodes.hasTweets(account)) {
      return false;
    }
    Nodes.detachDelete(account);
    return true;
  }
}
