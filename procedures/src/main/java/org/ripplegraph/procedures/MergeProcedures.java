package org.ripplegraph.procedures;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.TerminationGuard;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.ProfileProperties;
import org.ripplegraph.schema.TweetProperties;

/** How the commands add to a graph that exists, and take from it, embedded or on a server. */
public class MergeProcedures {
  private static final String TWEETS =
      "Tweets as maps of their properties with userId, retweetOf and hashtags.";

  @Context public Transaction tx;
  @Context public TerminationGuard guard;

  /** A collected tweet that the graph already has. */
  public record KnownRow(String tweetId, boolean contradicts) {}

  /** How many tweets and profiles were added or replaced. */
  public record MergeRow(long changed) {}

  @Procedure(name = "ripplegraph.known", mode = Mode.READ)
  @Description(
      "Used by import: which of these collected tweets the graph has collected already, and whether"
          + " it has a different tweet under the id.")
  public Stream<KnownRow> known(
      @Name(value = "tweets", description = TWEETS) List<Map<String, Object>> tweets) {
    return tweets.stream()
        .map(TweetProperties::fromRow)
        .<KnownRow>mapMulti(
            (tweet, rows) -> {
              Node node = GraphMerger.find(tx, tweet);
              Tweet stored = node == null ? null : GraphMerger.read(node);
              if (stored != null && stored.observed() && tweet.observed()) {
                rows.accept(
                    new KnownRow(tweet.id(), GraphMerger.resolved(tx, tweet).contradicts(stored)));
              }
            });
  }

  @Procedure(name = "ripplegraph.merge", mode = Mode.WRITE)
  @Description(
      "Used by import: adds profiles and tweets, keeping the better of two records and leaving out"
          + " what was removed, and marks what influence.all({changedOnly: true}) must compute."
          + " Repeatable.")
  public Stream<MergeRow> merge(
      @Name(value = "profiles", description = "Accounts as maps of their properties.")
          List<Map<String, Object>> profiles,
      @Name(value = "tweets", description = TWEETS + " An original comes before its retweets.")
          List<Map<String, Object>> tweets) {
    // Its lock also makes concurrent imports take turns.
    Node store = StoreNode.forWriting(tx);
    GuardedMerger merger =
        new GuardedMerger(tx, store, new GraphMerger(tx, StoreNode.settings(tx).model()));
    long changed = 0;
    for (Map<String, Object> row : profiles) {
      guard.check();
      changed += merger.merge(ProfileProperties.fromRow(row)) ? 1 : 0;
    }
    for (Map<String, Object> row : tweets) {
      guard.check();
      changed += merger.merge(TweetProperties.fromRow(row)) ? 1 : 0;
    }
    merger.finish();
    return changed(store, changed);
  }

  @Procedure(name = "ripplegraph.remove", mode = Mode.WRITE)
  @Description(
      "Used by remove: takes tweets and accounts out, and marks what influence.all({changedOnly:"
          + " true}) must compute. Repeatable.")
  public Stream<MergeRow> remove(
      @Name(value = "tweetIds", description = "An original whose retweets stay becomes a stub.")
          List<String> tweetIds,
      @Name(value = "accountIds", description = "Those that have no tweet left are removed.")
          List<String> accountIds,
      @Name(
              value = "successors",
              description = "For some tweet ids, a later repost to take their place.")
          Map<String, Map<String, Object>> successors) {
    Node store = StoreNode.forWriting(tx);
    GraphMerger merger = new GraphMerger(tx, StoreNode.settings(tx).model());
    GraphRemover remover = new GraphRemover(tx, merger);
    long changed = 0;
    for (String id : tweetIds) {
      guard.check();
      Node tweet = tx.findNode(Labels.Tweet, "id", id);
      Map<String, Object> successor = successors.get(id);
      if (tweet != null && successor != null) {
        merger.overwrite(tweet, TweetProperties.fromRow(successor));
        remover.review(Nodes.original(tweet));
      } else if (tweet != null) {
        remover.remove(tweet);
      }
      changed += tweet == null ? 0 : 1;
    }
    remover.finish();
    for (String id : accountIds) {
      changed += remover.removeIfIdle(id) ? 1 : 0;
    }
    return changed(store, changed);
  }

  private static Stream<MergeRow> changed(Node store, long changed) {
    if (changed > 0) {
      store.setProperty(StoreNode.STALE_INFLUENCE, true);
      store.setProperty(StoreNode.STALE_POLITICS, true);
    }
    return Stream.of(new MergeRow(changed));
  }
}
