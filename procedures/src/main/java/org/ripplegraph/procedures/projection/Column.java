package org.ripplegraph.procedures.projection;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.ripplegraph.schema.Edges;
import org.ripplegraph.schema.Labels;
import org.ripplegraph.schema.Schema;

/** What the projection holds of the nodes with a label: that label, a property, or an edge. */
public enum Column {
  TWEET(Labels.Tweet, "", Kind.MARK),
  TWEET_ID(Labels.Tweet, "id", Kind.ID),
  CREATED_AT(Labels.Tweet, "createdAt", Kind.TIME),
  TWEET_FOLLOWERS(Labels.Tweet, "followers", Kind.COUNT),
  TWEET_INFLUENCE(Labels.Tweet, "influence", Kind.NUMBER),
  TWEET_SPREAD(Labels.Tweet, "spread", Kind.NUMBER),
  OBSERVED(Labels.Tweet, "observed", Kind.FLAG),
  TEXT(Labels.Tweet, "text", Kind.MARK),
  PARENT_ID(Labels.Tweet, "parentId", Kind.MARK),
  PARENT(Labels.Tweet, "parentId", Kind.ID),
  PARENT_ACCOUNT(Labels.Tweet, "parentId", Kind.ACCOUNT),
  ACCOUNT(Labels.Tweet, "id", Kind.ACCOUNT),
  REPORTED_RETWEETS(Labels.Tweet, "reportedRetweets", Kind.COUNT),
  AUTHOR(Labels.Tweet, Edges.POSTED, Direction.INCOMING, Kind.NODE),
  ORIGINAL(Labels.Tweet, Edges.RETWEETS, Direction.OUTGOING, Kind.NODE),
  REPLIES_TO(Labels.Tweet, Edges.REPLIES_TO, Direction.OUTGOING, Kind.NODE),
  QUOTES(Labels.Tweet, Edges.QUOTES, Direction.OUTGOING, Kind.NODE),
  HASHTAGS(Labels.Tweet, Edges.HAS_TAG, Direction.OUTGOING, Kind.NODES),

  USER(Labels.User, "", Kind.MARK),
  USER_ID(Labels.User, "id", Kind.ID),
  INFLUENCE(Labels.User, "influence", Kind.NUMBER),
  PERCENTILE(Labels.User, "influencePercentile", Kind.NUMBER),
  SPREAD(Labels.User, "spread", Kind.NUMBER),
  TWEETS(Labels.User, "tweets", Kind.COUNT),
  RETWEETS(Labels.User, "retweets", Kind.COUNT),
  CASCADES_STARTED(Labels.User, "cascadesStarted", Kind.COUNT),
  MEAN_CASCADE_SIZE(Labels.User, "meanCascadeSize", Kind.NUMBER),
  FOLLOWERS(Labels.User, "followers", Kind.COUNT),
  FAVOURITES(Labels.User, "favourites", Kind.COUNT),
  ENGAGEMENT(Labels.User, "engagement", Kind.COUNT),
  POLARIZATION(Labels.User, "polarization", Kind.NUMBER),
  NETWORK_POLARIZATION(Labels.User, "networkPolarization", Kind.NUMBER),
  LEANING(Labels.User, "leaning", Kind.WORD),
  AFFINITIES(Labels.User, "affinities", Kind.DIGEST),
  LEAD(Labels.User, "affinities", Kind.LEAD),
  BOTNESS(Labels.User, "botness", Kind.NUMBER),
  BOTNESS_SOURCE(Labels.User, "botnessSource", Kind.WORD),
  SELF_DECLARED_BOT(Labels.User, "selfDeclaredBot", Kind.MARK),
  STATUS(Labels.User, "status", Kind.WORD),
  POPULATION(Labels.User, "population", Kind.WORD),

  CASCADE(Labels.Cascade, "", Kind.MARK),
  CASCADE_ID(Labels.Cascade, "id", Kind.ID),
  COMPUTED(Labels.Cascade, Schema.COMPUTED, Kind.MARK),
  CHANGED_FROM(Labels.Cascade, Schema.CHANGED_FROM, Kind.MARK),
  SIZE(Labels.Cascade, "size", Kind.COUNT),
  COVERAGE(Labels.Cascade, "coverage", Kind.NUMBER),
  UNKNOWN_FOLLOWERS(Labels.Cascade, "unknownFollowers", Kind.COUNT),
  FOLLOWING(Labels.Cascade, "following", Kind.COUNT),
  START(Labels.Cascade, Edges.STARTS_WITH, Direction.OUTGOING, Kind.NODE),

  HASHTAG(Labels.Hashtag, "", Kind.MARK),
  SIDE(Labels.Hashtag, "side", Kind.WORD);

  public static final List<Column> ALL = List.of(values());

  public final Labels label;

  /** Empty for the label itself, and for an edge. */
  public final String key;

  public final @Nullable Edges edge;
  public final Direction direction;
  public final Kind kind;

  Column(Labels label, String key, Kind kind) {
    this(label, key, null, Direction.BOTH, kind);
  }

  Column(Labels label, Edges edge, Direction direction, Kind kind) {
    this(label, "", edge, direction, kind);
  }

  Column(Labels label, String key, @Nullable Edges edge, Direction direction, Kind kind) {
    this.label = label;
    this.key = key;
    this.edge = edge;
    this.direction = direction;
    this.kind = kind;
  }

  /** The first that holds a property; with an empty key, the label's own. */
  public static Optional<Column> of(Labels label, String key) {
    return ALL.stream()
        .filter(column -> column.label == label && column.key.equals(key) && column.edge == null)
        .findFirst();
  }

  /** In {@link #ALL}. */
  @SuppressWarnings("EnumOrdinal")
  public int place() {
    return ordinal();
  }

  public boolean isLabel() {
    return key.isEmpty() && edge == null;
  }
}
