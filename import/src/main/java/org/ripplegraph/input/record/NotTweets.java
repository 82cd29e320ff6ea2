package org.ripplegraph.input.record;

import org.ripplegraph.core.Problem;

/** A whole file is something other than what was wanted. */
public final class NotTweets extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String looksLike;

  public NotTweets(String looksLike) {
    this(looksLike, "not tweets: it looks like " + looksLike);
  }

  private NotTweets(String looksLike, String message) {
    super(message, null, false, false);
    this.looksLike = looksLike;
  }

  /** For what are tweets, but can be read in more than one way. */
  public static NotTweets undecided(String question) {
    return new NotTweets("tweets", "not read until a choice is made: " + question);
  }

  /** For a file that had to be one thing, as in "a lexicon is a table of two columns". */
  public Problem instead(String file, String wanted) {
    return new Problem(file + ": " + wanted + ", but this looks like " + looksLike + ".", this);
  }
}
