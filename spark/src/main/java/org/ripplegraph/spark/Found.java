package org.ripplegraph.spark;

import java.io.Serializable;
import java.util.Set;
import java.util.stream.Stream;
import org.ripplegraph.input.record.Item;

/** A record and where it stood. */
record Found(String file, long line, Item item) implements Serializable {
  static final String POST = "tweets";

  /** What to count it as. */
  String kind() {
    return item instanceof Item.Post
        ? POST
        : item instanceof Item.Notice notice
            ? notice.kind()
            : item instanceof Item.Account ? "profiles" : "rejected";
  }

  /** The account, if this is its wish not to be shown. */
  Stream<String> optedOut() {
    return item instanceof Item.Notice notice && notice.detail() instanceof Item.OptOut wish
        ? Stream.of(wish.account())
        : Stream.empty();
  }

  /** A mere notice in place of these accounts' profiles and posts, and of reposts of those. */
  Found unlessOf(Set<String> accounts) {
    boolean theirs =
        item instanceof Item.Post post
            ? post.tweet().goesWith(accounts::contains, post.original())
            : item instanceof Item.Account account && accounts.contains(account.profile().id());
    return new Found(
        file,
        line,
        theirs
            ? new Item.Notice(Item.OptOut.LEFT_OUT)
            : item instanceof Item.Post post
                ? post.withEach(tweet -> tweet.forgetting(id -> false, accounts::contains))
                : item);
  }
}
