package org.ripplegraph.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;

/**
 * The store's word that a removal has begun. It stays for as long as the graph holds something that
 * any unfinished removal meant to take, whichever commands have run since.
 */
final class RemovalMark {
  private static final String UNFINISHED = "unfinishedRemoval";

  /** The digests of what removals have taken on since it was set, barred or not. */
  private static final String GOING = "removing";

  /** A mark came without those digests, so that a look at the graph may miss what is left. */
  private static final String UNRECORDED = "unrecordedRemoval";

  /** What is still in the graph. {@code idle} are accounts without tweets that are not barred. */
  record Leftovers(List<String> tweets, List<String> accounts, List<String> idle) {
    boolean isEmpty() {
      return tweets.isEmpty() && accounts.isEmpty() && idle.isEmpty();
    }
  }

  private final Graph graph;
  private final Analysis analysis;
  private final boolean wasSet;
  private Removed barred;
  private Removed going;
  private boolean unrecorded;

  RemovalMark(Graph graph, Map<String, Object> state) {
    this.graph = graph;
    analysis = new Analysis(graph);
    wasSet = Boolean.TRUE.equals(state.get(UNFINISHED));
    barred = Removed.in(state);
    going = Removed.decoded(state.get(GOING));
    unrecorded = wasSet && (state.containsKey(UNRECORDED) || !state.containsKey(GOING));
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
    Map<String, @Nullable Object> change = new HashMap<>();
    change.put(UNFINISHED, true);
    change.put(GOING, going.encoded());
    change.put(UNRECORDED, unrecorded ? true : null);
    change.put(Removed.PROPERTY, barred.size() == 0 ? null : barred.encoded());
    analysis.remember(change);
    return barred;
  }

  /** Ends a removal. Returns false if an earlier one keeps the mark in place. */
  boolean clearIfDone() {
    if (unrecorded || (wasSet && !leftovers().isEmpty())) {
      return false;
    }
    Map<String, @Nullable Object> change = new HashMap<>();
    change.put(UNFINISHED, null);
    change.put(GOING, null);
    analysis.remember(change);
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
