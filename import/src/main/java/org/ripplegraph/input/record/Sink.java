package org.ripplegraph.input.record;

import java.util.stream.LongStream;

/** Receives every record, on one thread. */
public interface Sink {
  void accept(String file, long line, Item item);

  /** Something that the user should know, but that costs no record. */
  void warn(String message);

  /** The input seems to hold more than was read, so that results may be wrong. */
  default void doubt(String message) {
    warn(message);
  }

  /** The input holds too little for some result. */
  default void lack(String message) {
    warn(message);
  }

  /** Says how many tweets a file held in one format. */
  default void found(String format, long tweets) {}

  /** Says what a table's columns were taken for. */
  default void explain(Explanation explanation) {}

  /** The ids that are numbers, of the tweets so far. A sink that keeps none has none. */
  default LongStream numericIds() {
    return LongStream.empty();
  }

  /**
   * Follows the last record. Completes the tweets' authors from the profiles that came on their
   * own, and says whether that gave any tweet a follower count.
   */
  default boolean joinProfiles() {
    return false;
  }
}
