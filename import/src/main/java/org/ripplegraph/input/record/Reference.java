package org.ripplegraph.input.record;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a tweet refers to another, by the words that tools use. */
public enum Reference {
  RETWEET("retweet retweeted retweets repost reposted reblog rt share shared boost boosted"),
  QUOTE("quote quoted quotes quote_tweet"),
  REPLY("reply replied replied_to replies_to"),
  NONE("");

  private static final Map<String, Reference> BY_WORD =
      Stream.of(values())
          .flatMap(kind -> Stream.of(kind.words.split(" ")).map(word -> Map.entry(word, kind)))
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  private static final Set<String> YES = Set.of("true", "1", "yes");

  private final String words;

  Reference(String words) {
    this.words = words;
  }

  /** What a column of kinds says. It may be a flag that is true for retweets. */
  public static Reference ofType(String cell) {
    return YES.contains(cell.toLowerCase(Locale.ROOT)) ? RETWEET : named(cell);
  }

  public static Reference named(@Nullable String word) {
    return word == null
        ? NONE
        : BY_WORD.getOrDefault(word.toLowerCase(Locale.ROOT).replace(' ', '_'), NONE);
  }
}
