package org.ripplegraph.input.infer;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.TextLink;

/**
 * What the texts of a link's rows say of it. A retweet repeats a text, and a reply or a quote has
 * its own.
 *
 * @param marked rows that begin with "RT @"
 * @param copies other rows that have no text, or that of the post they name, or of another row that
 *     names it
 * @param own rows that could be compared in this way, and differ
 * @param answers rows that begin with a name, as replies do
 */
record Echoes(int marked, int copies, int own, int answers) {
  private static final int COMPARED = 40;

  static Echoes of(Link link, Column texts, @Nullable Column authors) {
    Map<String, Integer> first = new HashMap<>();
    int marked = 0;
    int copies = 0;
    int own = 0;
    int answers = 0;
    for (int row : link.rows) {
      String text = texts.at(row);
      int target = link.target(row);
      int other =
          target >= 0 && texts.has(target)
              ? target
              : first.computeIfAbsent(link.id(row), id -> row);
      boolean thread =
          authors != null && other != row && Objects.equals(authors.at(row), authors.at(other));
      boolean answer = text != null && text.startsWith("@");
      answers += answer || (thread && other == target) ? 1 : 0;
      if (TextLink.begins(text)) {
        marked++;
      } else if (text == null) {
        copies++;
      } else if (other != row && !isSame(text, requireNonNullElse(texts.at(other), ""))) {
        own++;
      } else if (other == target || (other != row && !thread && !answer)) {
        // Campaigns paste one reply many times, so an answer that repeats another says nothing.
        copies++;
      }
    }
    return new Echoes(marked, copies, own, answers);
  }

  /** Tools cut retweets' texts short. */
  static boolean isSame(String a, String b) {
    return a.equals(b) || a.regionMatches(0, b, 0, COMPARED);
  }
}
