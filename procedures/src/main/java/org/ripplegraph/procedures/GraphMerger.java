package org.ripplegraph.procedures;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.TweetProperties;
import org.ripplegraph.schema.Values;

/** Merges records into the graph by the rules that a bulk import applies in memory. */
final class GraphMerger {
  /** A Cascade node without this property has changed since it was computed. */
  static final String COMPUTED = "model";

  /** On such a node, the time of the earliest tweet that has changed. */
  static final String CHANGED_FROM = "changedFrom";

  private final Transaction tx;
  private final Model model;

  /** The originals known only by text whose retweets may have changed. */
  private final Set<String> standIns = new HashSet<>();

  GraphMerger(Transaction tx, Model model) {
    this.tx = tx;
    this.model = model;
  }

  static Tweet read(Node node) {
    Map<String, Object> row = new HashMap<>(node.getAllProperties());
    Node author = Nodes.author(node);
    Node original = Nodes.original(node);
    if (author != null) {
      row.put("userId", Nodes.id(author));
    }
    if (!original.equals(node)) {
      row.put("retweetOf", Nodes.id(original));
    }
    row.put(
        "hashtags",
        Nodes.edges(node, Edges.HAS_TAG, Direction.OUTGOING).stream()
            .map(edge -> edge.getEndNode().getProperty("name"))
            .toList());
    return TweetProperties.fromRow(row);
  }

  /** A retweet of a retweet belongs to the first original's cascade. */
  static Tweet resolved(Transaction tx, Tweet tweet) {
    Node target =
        tweet.retweetOf() == null ? null : tx.findNode(Labels.Tweet, "id", tweet.retweetOf());
    if (target == null) {
      return tweet;
    }
    String original = Nodes.id(Nodes.original(target));
    return tweet.toBuilder().retweetOf(original.equals(tweet.id()) ? null : original).build();
  }

  /** The node that holds a tweet, or another Bluesky repost that counts as the same. */
  static @Nullable Node find(Transaction tx, Tweet tweet) {
    Node known = tx.findNode(Labels.Tweet, "id", tweet.id());
    if (known != null || tweet.repostKey() == null) {
      return known;
    }
    Node author = tx.findNode(Labels.User, "id", tweet.userId());
    Node post = tx.findNode(Labels.Tweet, "id", tweet.retweetOf());
    if (author == null || post == null) {
      return null;
    }
    // Either may have tens of thousands, but seldom both.
    Stream<Node> candidates =
        author.getDegree(Edges.POSTED) < post.getDegree(Edges.RETWEETS)
            ? Nodes.edges(author, Edges.POSTED, Direction.OUTGOING).stream()
                .map(Relationship::getEndNode)
            : retweetsOf(post);
    return candidates
        .filter(
            node ->
                !node.equals(post)
                    && Nodes.original(node).equals(post)
                    && author.equals(Nodes.author(node)))
        .findFirst()
        .orElse(null);
  }

  static Stream<Node> retweetsOf(Node original) {
    return Nodes.edges(original, Edges.RETWEETS, Direction.INCOMING).stream()
        .map(Relationship::getStartNode);
  }

  /**
   * An original that only texts tell of is dated by its earliest retweet, and goes with its last: a
   * record with the true id may take any of them away. Must follow the last merge.
   */
  void settleStandIns() {
    for (String id : List.copyOf(standIns)) {
      Node node = tx.findNode(Labels.Tweet, "id", id);
      Tweet standIn = node == null ? null : read(node);
      if (node == null || standIn == null || !standIn.isStandIn()) {
        continue;
      }
      Tweet settled =
          retweetsOf(node)
              .map(
                  retweet ->
                      standIn.datedBy(
                          TweetProperties.fromRow(retweet.getProperties("id", "createdAt"))))
              .reduce(Tweet::joinedWith)
              .orElse(null);
      if (settled == null) {
        unlink(node, null);
        dropCascade(node);
        Nodes.detachDelete(node);
      } else if (!settled.equals(standIn)) {
        TweetProperties.write(settled, (key, value) -> Nodes.update(node, key, value));
        touch(node);
      }
    }
  }

  private void watch(@Nullable String id) {
    if (TextLink.isMadeUp(id)) {
      standIns.add(id);
    }
  }

  boolean merge(Profile profile) {
    Node known = account(profile.id());
    if (known != null && !profile.replaces(ProfileProperties.fromRow(known.getAllProperties()))) {
      return false;
    }
    Node node = known == null ? tx.createNode(Labels.Profile) : known;
    ProfileProperties.write(profile, (key, value) -> Nodes.update(node, key, value));
    if (profile.lendsFollowers()) {
      for (Relationship posted : Nodes.edges(node, Edges.POSTED, Direction.OUTGOING)) {
        if (Nodes.update(posted.getEndNode(), "followers", profile.followers())) {
          touch(Nodes.original(posted.getEndNode()));
        }
      }
    }
    return true;
  }

  boolean merge(Tweet record) {
    Node author = record.userId() == null ? null : author(record.userId());
    Tweet tweet = withLentFollowers(resolved(tx, record), author);
    watch(tweet.id());
    watch(tweet.retweetOf());
    Node known = find(tx, tweet);
    if (known != null && !tweet.replaces(read(known))) {
      return false;
    }
    put(tweet, known, author);
    return true;
  }

  /** Puts a tweet in the place of another by the same author, whichever is the better record. */
  void overwrite(Node known, Tweet tweet) {
    Node author = Nodes.author(known);
    put(withLentFollowers(tweet, author), known, author);
  }

  private void put(Tweet tweet, @Nullable Node known, @Nullable Node author) {
    Node node = known == null ? tx.createNode(Labels.Tweet) : known;
    if (known != null) {
      unlink(known, author);
    }
    TweetProperties.write(tweet, (key, value) -> Nodes.update(node, key, value));
    if (author != null) {
      link(author, node);
    }
    for (String tag : tweet.hashtags()) {
      node.createRelationshipTo(hashtag(tag), Edges.HAS_TAG);
    }
    if (tweet.retweetOf() == null) {
      touch(node);
    } else {
      Node original = Nodes.named(tx, Labels.Tweet, tweet.retweetOf());
      for (Relationship edge :
          known == null
              ? List.<Relationship>of()
              : Nodes.edges(node, Edges.RETWEETS, Direction.INCOMING)) {
        edge.getStartNode().createRelationshipTo(original, Edges.RETWEETS);
        edge.delete();
      }
      node.createRelationshipTo(original, Edges.RETWEETS);
      dropCascade(node);
      touch(original, known == null ? tweet.time() : Long.MIN_VALUE);
    }
  }

  private static Tweet withLentFollowers(Tweet tweet, @Nullable Node author) {
    Profile profile =
        author == null
            ? null
            : Profile.bare(
                Nodes.id(author), 0, null, Values.toCount(author.getProperty("followers", null)));
    return profile != null && profile.lendsFollowers()
        ? tweet.toBuilder().followers(profile.followers()).build()
        : tweet;
  }

  /**
   * Marks an original's cascade as changed. A lone tweet has no Cascade node, so it is settled
   * here.
   */
  void touch(Node original) {
    touch(original, Long.MIN_VALUE);
  }

  private void touch(Node original, long from) {
    if (original.hasRelationship(Direction.INCOMING, Edges.RETWEETS)) {
      Node cascade = CascadeWriter.cascadeNode(tx, original);
      long before =
          (Long)
              cascade.getProperty(
                  CHANGED_FROM, cascade.hasProperty(COMPUTED) ? Long.MAX_VALUE : Long.MIN_VALUE);
      Nodes.update(cascade, CHANGED_FROM, Math.min(before, from));
      Nodes.update(cascade, COMPUTED, null);
      return;
    }
    dropCascade(original);
    Nodes.update(original, "influence", model.loneInfluence());
    Node author = Nodes.author(original);
    if (author != null) {
      Nodes.update(author, UserWriter.COUNTED, null);
    }
  }

  static void dropCascade(Node tweet) {
    for (Relationship edge : Nodes.edges(tweet, Edges.STARTS_WITH, Direction.INCOMING)) {
      Node cascade = edge.getStartNode();
      edge.delete();
      cascade.delete();
    }
  }

  private static void link(Node author, Node tweet) {
    author.createRelationshipTo(tweet, Edges.POSTED);
    Nodes.update(author, UserWriter.COUNTED, null);
    if (author.hasLabel(Labels.Profile)) {
      author.removeLabel(Labels.Profile);
      author.addLabel(Labels.User);
    }
  }

  /** Removes the edges of a record that is being replaced, and what only it kept in the graph. */
  void unlink(Node tweet, @Nullable Node nextAuthor) {
    for (Relationship edge : Nodes.edges(tweet, Edges.POSTED, Direction.INCOMING)) {
      Node author = edge.getStartNode();
      edge.delete();
      Nodes.update(author, UserWriter.COUNTED, null);
      if (!author.equals(nextAuthor) && !author.hasRelationship(Direction.OUTGOING, Edges.POSTED)) {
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
    for (Relationship edge : Nodes.edges(tweet, Edges.RETWEETS, Direction.OUTGOING)) {
      Node original = edge.getEndNode();
      edge.delete();
      touch(original);
      watch(Nodes.id(original));
    }
  }

  private static void demote(Node user) {
    Set<String> profile = new HashSet<>();
    ProfileProperties.write(
        ProfileProperties.fromRow(user.getAllProperties()), (key, value) -> profile.add(key));
    user.getAllProperties().keySet().stream()
        .filter(key -> !profile.contains(key))
        .forEach(user::removeProperty);
    user.removeLabel(Labels.User);
    user.addLabel(Labels.Profile);
  }

  @Nullable Node account(String id) {
    Node user = tx.findNode(Labels.User, "id", id);
    return user != null ? user : tx.findNode(Labels.Profile, "id", id);
  }

  private Node author(String id) {
    Node node = account(id);
    return node != null ? node : create(Labels.Profile, "id", id);
  }

  private Node hashtag(String name) {
    Node node = tx.findNode(Labels.Hashtag, "name", name);
    return node != null ? node : create(Labels.Hashtag, "name", name);
  }

  private Node create(Labels label, String key, String value) {
    Node node = tx.createNode(label);
    node.setProperty(key, value);
    return node;
  }
}
