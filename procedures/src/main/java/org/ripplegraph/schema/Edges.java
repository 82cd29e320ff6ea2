package org.ripplegraph.schema;

import org.neo4j.graphdb.RelationshipType;

/** The graph's relationship types. */
public enum Edges implements RelationshipType {
  POSTED,
  RETWEETS,
  MAY_RETWEET,
  HAS_TAG,
  STARTS_WITH
}
