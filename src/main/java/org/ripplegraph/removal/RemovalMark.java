package org.ripplegraph.removal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreNode;

/**
 * The store's word that a removal has begun. It stays for as long as the graph holds something that
 * any unfinished removal meant to take, whichever commands have run since.
 */
final class RemovalMark {
  /** What is still in the graph. {@code idle} are accounts without tweets that are not barred. */
  record Leftovers(List<String> tweets, List<String> accounts, List<String> idle) {
    boolean isEmpty() {
      return tweets.isEmpty() && accounts.isEmpty() && idle.isEmpty();
    }
  }

  private final Graph graph;
  private final boolean wasSet;
  private Removed barred;
  private Removed going;
  private boolean unrecorded;

  RemovalMark(Graph graph, StoreState state) {
    this.graph = graph;
    wasSet = state.get(StoreState.UNFINISHED_REMOVAL);
    barred = state.get(StoreState.REMOVED);
    going = state.get(StoreState.REMOVING);
    unrecorded = wasSet && (state.get(StoreState.UNRECORDED_REMOVAL) || going == Removed.NONE);
  }

  /** Whether it was set before this removal. */
  boolean wasSet() {
    return wasSet;
  }

  boolean isUnrecorded() {
    return unrecorded;
  }

  /** From here on, a look at the graph decides whether an earlier removal is done. */
  void trustTheGraph() {
    unrecorded = false;
  }

  /** Sets it and writes the plan's digests, in one transaction. Returns all that is barred now. */
  Removed set(RemovalPlan plan, boolean ofWrongFiles) {
    List<String> tweets =
        plan.barredTweets.stream()
            .filter(id -> !barred.hasTweet(id) || going.hasTweet(id))
            .toList();
    List<String> accounts =
        plan.barredAccounts.stream()
            .filter(id -> !barred.hasAccount(id) || going.hasAccount(id))
            .toList();
    // An unrecorded removal wrote its digests first, so its repeat brings none of its own.
    if (tweets.isEmpty() && accounts.isEmpty() && (ofWrongFiles || plan.bars())) {
      trustTheGraph();
    }
    going =
        going
            .and(tweets, accounts)
            .and(
                plan.tweets.keySet().stream().filter(id -> !barred.hasTweet(id)).toList(),
                plan.idle);
    barred = barred.and(tweets, accounts).andProfiles(plan.barredProfiles());
    StoreNode.update(
        graph,
        state ->
            state
                .with(StoreState.UNFINISHED_REMOVAL, true)
                .with(StoreState.REMOVING, going)
                .with(StoreState.UNRECORDED_REMOVAL, unrecorded)
                .with(StoreState.REMOVED, barred.size() == 0 ? Removed.NONE : barred));
    return barred;
  }

  /** Ends a removal. Returns false if an earlier one keeps the mark in place. */
  boolean clearIfDone() {
    if (unrecorded || (wasSet && !leftovers().isEmpty())) {
      return false;
    }
    StoreNode.update(
        graph,
        state ->
            state
                .with(StoreState.UNFINISHED_REMOVAL, false)
                .with(StoreState.REMOVING, Removed.NONE));
    return true;
  }

  /** Digests cannot be turned back into ids, so this looks at every tweet and account. */
  Leftovers leftovers() {
    Leftovers left = new Leftovers(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    graph.forEach(
        Steps.get("tweet-ids"),
        Map.of(),
        tweet -> {
          String id = tweet.text("id");
          if (barred.hasTweet(id) || (tweet.is("observed") && going.hasTweet(id))) {
            left.tweets.add(id);
          }
        });
    graph.forEach(
        Steps.get("account-ids"),
        Map.of(),
        account -> {
          String id = account.text("id");
          if (barred.hasAccount(id)) {
            left.accounts.add(id);
          } else if (!account.is("posts") && going.hasAccount(id)) {
            left.idle.add(id);
          }
        });
    return left;
  }
}
