package org.ripplegraph.core.tweet;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One spelling for each hashtag. */
public final class Hashtags {
  private static final Pattern IN_TEXT =
      Pattern.compile(
          "(?<![\\p{L}\\p{M}\\p{N}_&/])[#＃]([\\p{L}\\p{M}\\p{N}_\\u200c\\u200d\\u30fb]++)(?!…)");

  /** Longer than any platform allows, and within what Neo4j can index. */
  private static final int MAX_LENGTH = 1000;

  private static final int DOTLESS_I = 0x131;

  private Hashtags() {}

  /** NFKC and case folding, with no leading {@code #}. */
  public static String fold(String tag) {
    String folded = isAscii(tag) ? tag.toLowerCase(Locale.ROOT) : foldUnicode(tag);
    folded = folded.strip();
    return folded.startsWith("#") ? folded.substring(1) : folded;
  }

  private static boolean isAscii(String tag) {
    for (int i = 0; i < tag.length(); i++) {
      if (tag.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /**
   * Through upper case a letter at a time: ß becomes ss and ς becomes σ. Folding leaves ı alone.
   */
  private static String foldUnicode(String tag) {
    StringBuilder folded = new StringBuilder();
    Normalizer.normalize(tag, Normalizer.Form.NFKC)
        .codePoints()
        .forEach(
            c -> {
              String letter = Character.toString(c);
              folded.append(
                  c == DOTLESS_I
                      ? letter
                      : letter
                          .toLowerCase(Locale.ROOT)
                          .toUpperCase(Locale.ROOT)
                          .toLowerCase(Locale.ROOT));
            });
    return Normalizer.normalize(folded.toString().replace('ς', 'σ'), Normalizer.Form.NFKC);
  }

  /** Folded, sorted and each once. */
  public static List<String> distinct(Collection<String> tags) {
    if (tags.isEmpty()) {
      return List.of();
    }
    Set<String> folded = new TreeSet<>();
    for (String tag : tags) {
      folded.add(fold(tag));
    }
    folded.removeIf(tag -> tag.isEmpty() || tag.length() > MAX_LENGTH);
    return List.copyOf(folded);
  }

  /** The hashtags written in a text, for records that list none. One cut off by … is left out. */
  public static List<String> inText(@Nullable String text) {
    if (text == null) {
      return List.of();
    }
    return IN_TEXT
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .filter(tag -> tag.codePoints().anyMatch(Character::isLetter))
        .toList();
  }
}
