package org.ripplegraph.collection;

/** The shares of tweets that have each thing. A retweet has its original's text. */
public record Coverage(double author, double time, double text, double followers) {
  static Coverage of(TweetSet set, int[] originals) {
    long[] counts = new long[4];
    for (int i = 0; i < originals.length; i++) {
      int author = set.authors.getInt(i);
      counts[0] += set.has(i, TweetSet.AUTHOR) ? 1 : 0;
      counts[1] += set.has(i, TweetSet.TIME) ? 1 : 0;
      counts[2] += set.has(originals[i] == TweetSet.NONE ? i : originals[i], TweetSet.TEXT) ? 1 : 0;
      counts[3] +=
          set.has(i, TweetSet.FOLLOWERS) || (author != TweetSet.NONE && set.lenders.get(author))
              ? 1
              : 0;
    }
    double all = Math.max(1, originals.length);
    return new Coverage(counts[0] / all, counts[1] / all, counts[2] / all, counts[3] / all);
  }

  public String describe() {
    return "Tweets with an author: "
        + percent(author)
        + ", a time: "
        + percent(time)
        + ", text: "
        + percent(text)
        + ", a follower count: "
        + percent(followers)
        + ".";
  }

  /** Only all is 100%, and only none 0%. */
  public static String percent(double share) {
    long whole = Math.round(100 * share);
    return (whole == 100 && share < 1
            ? "over 99"
            : whole == 0 && share > 0 ? "under 1" : Long.toString(whole))
        + "%";
  }
}
