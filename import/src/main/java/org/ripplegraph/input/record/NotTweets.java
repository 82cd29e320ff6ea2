package org.ripplegraph.input.record;

/** A whole file is something other than what was wanted. */
public final class NotTweets extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final String looksLike;

  public NotTweets(String looksLike) {
    super(looksLike, null, false, false);
    this.looksLike = looksLike;
  }

  public String looksLike() {
    return looksLike;
  }
}
