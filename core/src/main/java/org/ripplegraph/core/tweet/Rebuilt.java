package org.ripplegraph.core.tweet;

import java.io.Serializable;

/**
 * Where an original that was not collected is known from.
 *
 * @param retweetTime the time of the retweet that told of it
 */
public record Rebuilt(Kind kind, long retweetTime, String retweetId) implements Serializable {
  /** From least to most known. */
  public enum Kind {
    /** Only its id. */
    STUB,
    /** What a retweet's own fields give away: the author, or a text that may be cut short. */
    TRACE,
    /** A copy inside a retweet. */
    COPY
  }

  /** Positive if this is the better source: more is known, or else the retweet is earlier. */
  int compareWorth(Rebuilt other) {
    if (kind != other.kind) {
      return kind.compareTo(other.kind);
    }
    return retweetTime != other.retweetTime
        ? Long.compare(other.retweetTime, retweetTime)
        : Ids.compare(other.retweetId, retweetId);
  }
}
