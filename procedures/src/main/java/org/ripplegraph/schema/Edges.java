package org.ripplegraph.schema;

import org.neo4j.graphdb.RelationshipType;
import org.ripplegraph.core.tweet.Pointer;

/** The graph's relationship types. */
public enum Edges implements RelationshipType {
  POSTED,
  RETWEETS,
  MAY_RETWEET,
  HAS_TAG,
  STARTS_WITH,
  REPLIES_TO,
  QUOTES,
  LINKS_TO,
  MENTIONS;

  public static Edges of(Pointer.Kind kind) {
    return valueOf(kind.name());
  }
}
