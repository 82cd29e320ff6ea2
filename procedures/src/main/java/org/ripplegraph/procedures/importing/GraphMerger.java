package org.ripplegraph.procedures.importing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Stubs;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.procedures.graph.GuardedGraph;
import org.ripplegraph.procedures.graph.Nodes;
import org.ripplegraph.procedures.graph.StoreNode;
import org.ripplegraph.procedures.graph.StoredTweets;
import org.ripplegraph.procedures.removal.GraphRemover;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.TweetProperties;

/**
 * Merges any program's records into the graph by the rules that a bulk import applies in memory,
 * and without what was removed from the store.
 */
public final class GraphMerger {
  /** A collected tweet that the graph already has. */
  public record KnownRow(String tweetId, boolean contradicts) {}

  private final GuardedGraph graph;
  private final StoredTweets stored;
  private final Removed removed;

  /** Removed accounts' tweets that the store never had. Their retweets may come in a later call. */
  private final Set<String> newlyBarred = new HashSet<>();

  private final Set<String> authorsLeftOut = new HashSet<>();

  /** For each original that was not collected, the retweet that tells of it. */
  private final Map<String, String> rebuiltFrom = new HashMap<>();

  GraphMerger(GuardedGraph graph) {
    this.graph = graph;
    // The lock makes concurrent imports take turns.
    StoreState store = StoreNode.lock(graph.tx());
    stored = new StoredTweets(graph, store);
    removed = store.get(StoreState.REMOVED);
  }

  /** Null unless both this record and the graph's were collected. */
  static @Nullable KnownRow known(GuardedGraph graph, Tweet tweet) {
    Node node = find(graph, tweet);
    Tweet known = node == null ? null : StoredTweets.read(node);
    return known != null && known.observed() && tweet.observed()
        ? new KnownRow(tweet.id(), resolved(graph, tweet).contradicts(known))
        : null;
  }

  /** Returns how many records were added or replaced. */
  long merge(List<Map<String, Object>> profiles, List<Map<String, Object>> tweets) {
    long changed = 0;
    for (Map<String, Object> row : profiles) {
      graph.check();
      changed += merge(ProfileProperties.fromRow(row)) ? 1 : 0;
    }
    for (Map<String, Object> row : tweets) {
      graph.check();
      changed += admit(TweetProperties.fromRow(row)) ? 1 : 0;
    }
    stored.settle();
    forgetBarred();
    if (changed > 0) {
      StoreNode.update(graph.tx(), StoreState::stale);
    }
    return changed;
  }

  private boolean merge(Profile profile) {
    Node known = graph.account(profile.id());
    if (removed.hasAccount(profile.id())
        || (known != null
            && !profile.replaces(ProfileProperties.fromRow(known.getAllProperties())))) {
      return false;
    }
    Node node = known == null ? graph.tx().createNode(Labels.Profile) : known;
    ProfileProperties.write(profile, (key, value) -> Nodes.update(node, key, value));
    if (profile.lendsFollowers()) {
      for (Node tweet : Nodes.tweets(node)) {
        if (Nodes.update(tweet, "followers", profile.followers())) {
          stored.touch(Nodes.original(tweet));
        }
      }
    }
    return true;
  }

  /** Merges a tweet unless it was removed. */
  private boolean admit(Tweet tweet) {
    if (removed.has(tweet)) {
      if (!isBarred(tweet.id()) && graph.find(Labels.Tweet, tweet.id()) == null) {
        newlyBarred.add(tweet.id());
      }
      if (tweet.userId() != null) {
        authorsLeftOut.add(tweet.userId());
      }
      return false;
    }
    if (tweet.retweetOf() != null && isBarred(tweet.retweetOf())) {
      merge(Stubs.of(tweet.retweetOf(), tweet));
    }
    if (tweet.rebuilt() != null) {
      rebuiltFrom.put(tweet.id(), tweet.rebuilt().retweetId());
    }
    return merge(removed.forgottenBy(tweet));
  }

  private boolean isBarred(String id) {
    return removed.hasTweet(id) || newlyBarred.contains(id);
  }

  private boolean merge(Tweet record) {
    Node author = record.userId() == null ? null : author(record.userId());
    Tweet tweet = StoredTweets.withLentFollowers(resolved(graph, record), author);
    stored.watch(tweet.id());
    stored.watch(tweet.retweetOf());
    Node known = find(graph, tweet);
    if (known == null) {
      stored.put(tweet, null, author);
      return true;
    }
    Tweet before = StoredTweets.read(known);
    if (tweet.replaces(before)) {
      stored.put(tweet.countedAtLeast(before.reportedRetweets()), known, author);
      return true;
    }
    Tweet counted = before.countedAtLeast(tweet.reportedRetweets());
    if (counted.reportedRetweets() == before.reportedRetweets()) {
      return false;
    }
    stored.recount(known, counted.reportedRetweets());
    return true;
  }

  private Node author(String id) {
    Node node = graph.account(id);
    return node != null ? node : graph.create(Labels.Profile, "id", id);
  }

  private static Tweet resolved(GuardedGraph graph, Tweet tweet) {
    Node target = graph.find(Labels.Tweet, tweet.retweetOf());
    return target == null ? tweet : tweet.inCascadeOf(Nodes.id(Nodes.original(target)));
  }

  /** The node that holds a tweet, or another Bluesky repost that counts as the same. */
  private static @Nullable Node find(GuardedGraph graph, Tweet tweet) {
    Node known = graph.find(Labels.Tweet, tweet.id());
    if (known != null || tweet.repostKey() == null) {
      return known;
    }
    Node author = graph.find(Labels.User, tweet.userId());
    Node post = graph.find(Labels.Tweet, tweet.retweetOf());
    if (author == null || post == null) {
      return null;
    }
    // Either may have tens of thousands, but seldom both.
    boolean byAuthor = author.getDegree(Edges.POSTED) < post.getDegree(Edges.RETWEETS);
    for (Node node : byAuthor ? Nodes.tweets(author) : Nodes.retweets(post)) {
      if (!node.equals(post)
          && Nodes.original(node).equals(post)
          && author.equals(Nodes.author(node))) {
        return node;
      }
    }
    return null;
  }

  /** Takes out what only the records that were left out told of, and bars those for good. */
  private void forgetBarred() {
    GraphRemover remover = new GraphRemover(graph, stored);
    rebuiltFrom.forEach(
        (id, retweet) -> {
          Node original = isBarred(retweet) ? graph.find(Labels.Tweet, id) : null;
          if (original != null) {
            remover.review(original);
          }
        });
    remover.finish();
    authorsLeftOut.forEach(remover::removeIfIdle);
    if (!newlyBarred.isEmpty()) {
      Removed more = removed.and(newlyBarred, List.of());
      StoreNode.update(graph.tx(), store -> store.with(StoreState.REMOVED, more));
    }
  }
}
