package org.ripplegraph.procedures.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.spread.Spread;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.Schema;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.schema.TweetProperties;
import org.ripplegraph.schema.Values;

/** Reads, writes and deletes tweets with their edges, and marks what is then to be computed. */
public final class StoredTweets {
  private final GuardedGraph graph;
  private final Model model;
  public final StoredPointers pointers;

  /** The originals known only by text whose retweets may have changed. */
  private final Set<String> standIns = new HashSet<>();

  public StoredTweets(GuardedGraph graph, StoreState store) {
    this.graph = graph;
    model = store.settings().model();
    pointers = new StoredPointers(graph);
  }

  public static Tweet read(Node node) {
    Map<String, Object> row = new HashMap<>(node.getAllProperties());
    Node author = Nodes.author(node);
    Node original = Nodes.original(node);
    if (author != null) {
      row.put("userId", Nodes.id(author));
    }
    if (!original.equals(node)) {
      row.put("retweetOf", Nodes.id(original));
    }
    List<Node> tags = Nodes.neighbours(node, Edges.HAS_TAG, Direction.OUTGOING);
    row.put("hashtags", tags.stream().map(tag -> tag.getProperty("name")).toList());
    return TweetProperties.fromRow(row).toBuilder()
        .pointers(
            StoredPointers.edges(node, Direction.OUTGOING).stream()
                .map(StoredPointers::read)
                .toList())
        .build();
  }

  /** Its id and time only. */
  public static @Nullable Tweet earliestRetweet(Node original) {
    return Nodes.retweets(original).stream()
        .map(retweet -> TweetProperties.fromRow(retweet.getProperties("id", "createdAt")))
        .min(Tweet.BY_TIME)
        .orElse(null);
  }

  /** A tweet with the follower count that its author's node may lend it. */
  public static Tweet withLentFollowers(Tweet tweet, @Nullable Node author) {
    if (author == null) {
      return tweet;
    }
    long followers = Values.toCount(author.getProperty("followers", null));
    return Profile.bare(Nodes.id(author), 0, null, followers).lendTo(tweet);
  }

  /** Writes a tweet, in the place of {@code known} if there is one. */
  public void put(Tweet tweet, @Nullable Node known, @Nullable Node author) {
    Node node = known == null ? graph.tx().createNode(Labels.Tweet) : known;
    if (known != null) {
      unlink(known, author);
    }
    TweetProperties.write(tweet, (key, value) -> Nodes.update(node, key, value));
    if (known == null) {
      pointers.arrive(node, Labels.Cited);
    }
    if (author != null) {
      author.createRelationshipTo(node, Edges.POSTED);
      Nodes.update(author, Schema.COUNTED, null);
      if (author.hasLabel(Labels.Profile)) {
        author.removeLabel(Labels.Profile);
        author.addLabel(Labels.User);
        pointers.arrive(author, Labels.Mentioned);
      }
    }
    for (String name : tweet.hashtags()) {
      Node tag = graph.tx().findNode(Labels.Hashtag, "name", name);
      node.createRelationshipTo(
          tag != null ? tag : graph.create(Labels.Hashtag, "name", name), Edges.HAS_TAG);
    }
    tweet.pointers().forEach(pointer -> pointers.add(node, pointer));
    if (tweet.retweetOf() == null) {
      touch(node);
      return;
    }
    Node original = graph.named(Labels.Tweet, tweet.retweetOf());
    if (known != null) {
      for (Relationship edge : Nodes.edges(node, Edges.RETWEETS, Direction.INCOMING)) {
        edge.getStartNode().createRelationshipTo(original, Edges.RETWEETS);
        edge.delete();
      }
    }
    node.createRelationshipTo(original, Edges.RETWEETS);
    dropCascade(node);
    touch(original, known == null ? tweet.time() : Long.MIN_VALUE);
  }

  /** Changes an original's properties, and none of its edges. */
  public void rewrite(Node original, Tweet tweet) {
    TweetProperties.write(tweet, (key, value) -> Nodes.update(original, key, value));
    touch(original);
  }

  /** Sets the platform's count of an original's retweets, which changes no influence. */
  public void recount(Node original, long reported) {
    original.setProperty("reportedRetweets", reported);
    Node cascade = Nodes.cascade(original);
    if (cascade != null) {
      cover(cascade, original);
    }
  }

  /** Brings a cascade's coverage up to date. */
  public static void cover(Node cascade, Node original) {
    Nodes.update(
        cascade,
        "coverage",
        Spread.coverage(
            original.getDegree(Edges.RETWEETS, Direction.INCOMING),
            Values.toCount(original.getProperty("reportedRetweets", null))));
  }

  /** Deletes a tweet that has been unlinked. */
  public void delete(Node tweet) {
    pointers.leave(tweet);
    dropCascade(tweet);
    Nodes.detachDelete(tweet);
  }

  /** Notes an id for {@link #settle}, if it is a stand-in's. */
  public void watch(@Nullable String id) {
    if (TextLink.isMadeUp(id)) {
      standIns.add(id);
    }
  }

  /** Must follow the last merge. */
  public void settle() {
    settleStandIns();
    pointers.settle();
  }

  /**
   * An original that only texts tell of is dated by its earliest retweet, and goes with its last: a
   * record with the true id may take any of them away.
   */
  private void settleStandIns() {
    for (String id : List.copyOf(standIns)) {
      Node node = graph.find(Labels.Tweet, id);
      Tweet standIn = node == null ? null : read(node);
      if (node == null || standIn == null || !standIn.isStandIn()) {
        continue;
      }
      Tweet first = earliestRetweet(node);
      if (first == null) {
        unlink(node, null);
        delete(node);
      } else if (!standIn.datedBy(first).equals(standIn)) {
        rewrite(node, standIn.datedBy(first));
      }
    }
  }

  /**
   * Marks an original's cascade as changed. A lone tweet has no Cascade node, so it is settled
   * here.
   */
  public void touch(Node original) {
    touch(original, Long.MIN_VALUE);
  }

  private void touch(Node original, long from) {
    if (original.hasRelationship(Direction.INCOMING, Edges.RETWEETS)) {
      Node cascade = graph.cascadeNode(original);
      long unmarked = cascade.hasProperty(Schema.COMPUTED) ? Long.MAX_VALUE : Long.MIN_VALUE;
      long before = (Long) cascade.getProperty(Schema.CHANGED_FROM, unmarked);
      Nodes.update(cascade, Schema.CHANGED_FROM, Math.min(before, from));
      Nodes.update(cascade, Schema.COMPUTED, null);
      return;
    }
    dropCascade(original);
    Nodes.update(original, "influence", model.loneInfluence());
    Nodes.update(original, "spread", 0.0);
    Nodes.uncountAuthor(original);
  }

  private static void dropCascade(Node tweet) {
    for (Relationship edge : Nodes.edges(tweet, Edges.STARTS_WITH, Direction.INCOMING)) {
      Node cascade = edge.getStartNode();
      edge.delete();
      cascade.delete();
    }
  }

  /** Removes the edges of a record that is being replaced, and what only it kept in the graph. */
  public void unlink(Node tweet, @Nullable Node nextAuthor) {
    for (Relationship edge : Nodes.edges(tweet, Edges.POSTED, Direction.INCOMING)) {
      Node author = edge.getStartNode();
      edge.delete();
      Nodes.update(author, Schema.COUNTED, null);
      if (!author.equals(nextAuthor) && !Nodes.hasTweets(author)) {
        demote(author);
      }
    }
    for (Relationship edge : Nodes.edges(tweet, Edges.HAS_TAG, Direction.OUTGOING)) {
      Node tag = edge.getEndNode();
      edge.delete();
      if (!tag.hasRelationship() && !tag.hasProperty("side")) {
        tag.delete();
      }
    }
    StoredPointers.edges(tweet, Direction.OUTGOING).forEach(pointers::drop);
    for (Relationship edge : Nodes.edges(tweet, Edges.RETWEETS, Direction.OUTGOING)) {
      Node original = edge.getEndNode();
      edge.delete();
      touch(original);
      watch(Nodes.id(original));
    }
  }

  private void demote(Node user) {
    pointers.leave(user);
    Set<String> profile = new HashSet<>();
    ProfileProperties.write(
        ProfileProperties.fromRow(user.getAllProperties()), (key, value) -> profile.add(key));
    user.getAllProperties().keySet().stream()
        .filter(key -> !profile.contains(key))
        .forEach(user::removeProperty);
    user.removeLabel(Labels.User);
    user.addLabel(Labels.Profile);
  }
}
