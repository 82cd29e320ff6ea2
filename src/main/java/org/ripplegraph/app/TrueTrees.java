package org.ripplegraph.app;

import java.util.List;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.Problem;
import org.ripplegraph.core.validation.TrueTree;

/** The cascades of an input that has true parents. */
public final class TrueTrees {
  private TrueTrees() {}

  /** Says how many retweets can be scored, and fails if none can. */
  public static List<TrueTree> of(Cascades cascades, Terminal terminal) {
    List<TrueTree> trees =
        cascades
            .originalsById(2)
            .mapToObj(cascades::cascade)
            .map(ordered -> TrueTree.of(ordered.cascade(), cascades.tweetsOf(ordered)))
            .toList();
    long scored = trees.stream().mapToLong(TrueTree::scored).sum();
    if (scored == 0) {
      throw new Problem(
          "No retweet has a true parent among the earlier tweets of its cascade. That takes a table"
              + " with parent_id, or Bluesky reposts with via.");
    }
    terminal.note(
        Terminal.count(scored, "retweet")
            + " in "
            + Terminal.count(trees.size(), "cascade")
            + " are scored; "
            + Terminal.count(cascades.retweetCount() - scored)
            + " are left out, since their parent is missing or sorts after them.");
    return trees;
  }
}
