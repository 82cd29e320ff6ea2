package org.ripplegraph.procedures;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Stubs;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.schema.Labels;

/** Merges any program's records as an import would: without what was removed from the store. */
final class GuardedMerger {
  private final Transaction tx;
  private final Node store;
  private final GraphMerger merger;
  private final Removed removed;

  /** Removed accounts' tweets that the store never had. Their retweets may come in a later call. */
  private final Set<String> newlyBarred = new HashSet<>();

  private final Set<String> authorsLeftOut = new HashSet<>();

  /** For each original that was not collected, the retweet that tells of it. */
  private final Map<String, String> rebuiltFrom = new HashMap<>();

  GuardedMerger(Transaction tx, Node store, GraphMerger merger) {
    this.tx = tx;
    this.store = store;
    this.merger = merger;
    removed = Removed.in(store.getProperties(Removed.PROPERTY));
  }

  boolean merge(Profile profile) {
    return !removed.hasAccount(profile.id()) && merger.merge(profile);
  }

  boolean merge(Tweet tweet) {
    if (removed.has(tweet)) {
      if (!isBarred(tweet.id()) && tx.findNode(Labels.Tweet, "id", tweet.id()) == null) {
        newlyBarred.add(tweet.id());
      }
      if (tweet.userId() != null) {
        authorsLeftOut.add(tweet.userId());
      }
      return false;
    }
    if (tweet.retweetOf() != null && isBarred(tweet.retweetOf())) {
      merger.merge(Stubs.of(tweet.retweetOf(), tweet));
    }
    if (tweet.rebuilt() != null) {
      rebuiltFrom.put(tweet.id(), tweet.rebuilt().retweetId());
    }
    return merger.merge(tweet);
  }

  private boolean isBarred(String id) {
    return removed.hasTweet(id) || newlyBarred.contains(id);
  }

  /** Must follow the last merge. */
  void finish() {
    merger.settleStandIns();
    GraphRemover remover = new GraphRemover(tx, merger);
    rebuiltFrom.forEach(
        (id, retweet) -> {
          Node original = isBarred(retweet) ? tx.findNode(Labels.Tweet, "id", id) : null;
          if (original != null) {
            remover.review(original);
          }
        });
    remover.finish();
    authorsLeftOut.forEach(remover::removeIfIdle);
    if (!newlyBarred.isEmpty()) {
      store.setProperty(Removed.PROPERTY, removed.and(newlyBarred, List.of()).encoded());
    }
  }
}
