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
  /** A tweet that is known only because another replies to it or quotes it. */
  Cited,
  Link,
  /** An account that tweets mention, and that is no User. */
  Mentioned,
  /** The one node that holds the format version and the settings in force. */
  Ripplegraph
}
