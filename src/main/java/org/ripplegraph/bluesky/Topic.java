package org.ripplegraph.bluesky;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.story.Words;
import org.ripplegraph.core.tweet.Hashtags;

/** Which posts to keep: those with any of some words or hashtags, and those by some accounts. */
final class Topic {
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]{2,}|[\\t\\n\\r]");

  private final List<String> words;

  /** A word also matches the hashtag that spells it. */
  private final Set<String> tags;

  private final Set<String> authors;

  Topic(Collection<String> terms, Collection<String> authors) {
    words = terms.stream().map(Topic::fold).filter(term -> !term.startsWith("#")).toList();
    tags = Set.copyOf(Hashtags.distinct(terms));
    this.authors = Set.copyOf(authors);
  }

  static String fold(String text) {
    return SPACES
        .matcher(
            Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ'))
        .replaceAll(" ")
        .strip();
  }

  boolean follows(@Nullable String account) {
    return account != null && authors.contains(account);
  }

  boolean matches(@Nullable String author, JsonNode post) {
    String text = post.path("text").asText("");
    List<String> used =
        new ArrayList<>(
            text.indexOf('#') < 0 && text.indexOf('＃') < 0 ? List.of() : Hashtags.inText(text));
    post.path("tags").forEach(tag -> used.add(tag.asText()));
    post.path("facets")
        .forEach(
            facet ->
                facet
                    .path("features")
                    .forEach(feature -> used.add(feature.path("tag").asText(""))));
    String folded = words.isEmpty() ? "" : fold(text);
    return follows(author)
        || used.stream().map(Hashtags::fold).anyMatch(tags::contains)
        || words.stream().anyMatch(word -> holds(folded, word));
  }

  private static boolean holds(String text, String word) {
    for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      if (isBreak(text, at) && isBreak(text, at + word.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBreak(String text, int at) {
    return at == 0
        || at == text.length()
        || !Words.isInWord(text.codePointBefore(at))
        || !Words.isInWord(text.codePointAt(at));
  }
}
