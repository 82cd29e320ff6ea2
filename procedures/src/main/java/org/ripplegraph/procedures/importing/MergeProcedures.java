package org.ripplegraph.procedures.importing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;
import org.ripplegraph.procedures.graph.ProcedureCall;
import org.ripplegraph.procedures.projection.Projection;
import org.ripplegraph.schema.TweetProperties;

/** How an import adds to a graph that exists, embedded or on a server. */
public class MergeProcedures extends ProcedureCall {
  private static final String TWEETS =
      "Tweets as maps of their properties with userId, retweetOf, hashtags and pointers.";

  /** How many tweets, profiles or mentions were added or replaced. */
  public record MergeRow(long changed) {}

  @Procedure(name = "ripplegraph.known", mode = Mode.READ)
  @Description(
      "Used by import: which of these collected tweets the graph has collected already, and whether"
          + " it has a different tweet under the id.")
  public Stream<GraphMerger.KnownRow> known(
      @Name(value = "tweets", description = TWEETS) List<Map<String, Object>> tweets) {
    return tweets.stream()
        .map(row -> GraphMerger.known(graph(), TweetProperties.fromRow(row)))
        .filter(Objects::nonNull);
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
    return Stream.of(new MergeRow(new GraphMerger(graph()).merge(profiles, tweets)));
  }

  @Procedure(name = "ripplegraph.mentions", mode = Mode.WRITE)
  @Description(
      "Used by `analyze`: leads each mention that has only a screen name to the one user of that"
          + " name. Call it alone in a transaction.")
  public Stream<MergeRow> mentions() {
    return Stream.of(new MergeRow(MentionsByName.update(batches())));
  }

  @Procedure(name = "ripplegraph.declaredBots", mode = Mode.WRITE)
  @Description("Used by `analyze`: scores the Bluesky accounts that label themselves bots.")
  public Stream<MergeRow> declaredBots() {
    return Stream.of(new MergeRow(DeclaredBots.update(Projection.of(graph()))));
  }
}
