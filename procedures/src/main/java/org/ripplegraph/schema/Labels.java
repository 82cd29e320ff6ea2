package org.ripplegraph.schema;

import org.neo4j.graphdb.Label;

/** The graph's node labels. */
public enum Labels implements Label {
  User,
  Tweet,
  Hashtag,
  Cascade,
  /**
   * An account whose profile was imported but that has no tweet. It becomes a User with its first.
   */
  Profile,
  /** The one node that holds the format version and the settings in force. */
  Ripplegraph
}
