package org.ripplegraph.core.story;

import static java.lang.Character.UnicodeScript.HAN;
import static java.lang.Character.UnicodeScript.HANGUL;
import static java.lang.Character.UnicodeScript.HIRAGANA;
import static java.lang.Character.UnicodeScript.KATAKANA;
import static java.lang.Character.UnicodeScript.KHMER;
import static java.lang.Character.UnicodeScript.LAO;
import static java.lang.Character.UnicodeScript.MYANMAR;
import static java.lang.Character.UnicodeScript.THAI;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.ripplegraph.core.tweet.Hashtags;

/**
 * A text as a search sees it: words without case, and without the accents of Latin and Greek. In
 * scripts that put no spaces between words, each letter is one, and so is each emoji.
 *
 * <p>A store's full-text index holds these, so a change to them needs a new name for that index.
 */
public final class Words {
  /** Scripts that put no spaces between words, or join particles to them. */
  private static final Set<Character.UnicodeScript> UNSPACED =
      EnumSet.of(HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, MYANMAR);

  private static final int KATAKANA_LONG_VOWEL = 0x30fc;
  private static final int FIRST_UNSPACED = 0xe00;
  private static final int LONGEST = 200;

  private static final Pattern ESCAPE = Pattern.compile("&(?:amp|lt|gt);");

  /** Also the vowel marks of Arabic and Hebrew, and what only says how to draw a sign. */
  private static final Pattern ACCENTS =
      Pattern.compile(
          "(?<=[\\p{IsLatin}\\p{IsGreek}])\\p{M}+|[\\u064b-\\u0652\\u0640\\u05b0-\\u05bc\\ufe00-\\ufe0f\\u00ad\\u200c\\u200d]");

  private Words() {}

  public static List<String> of(String text) {
    String folded = fold(text);
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < folded.length(); ) {
      int letter = folded.codePointAt(at);
      int next = at + Character.charCount(letter);
      if (!isInWord(letter)) {
        add(folded, start, at, words);
        if (isUnspaced(letter) || Character.getType(letter) == Character.OTHER_SYMBOL) {
          add(folded, at, next, words);
        }
        start = next;
      }
      at = next;
    }
    add(folded, start, folded.length(), words);
    return words;
  }

  private static void add(String text, int from, int to, List<String> words) {
    if (from < to) {
      words.add(text.substring(from, Math.min(to, from + LONGEST)));
    }
  }

  private static String fold(String text) {
    String plain = text.indexOf('&') < 0 ? text : ESCAPE.matcher(text).replaceAll(" ");
    return plain.chars().allMatch(c -> c < 128)
        ? plain.toLowerCase(Locale.ROOT)
        : Normalizer.normalize(
            ACCENTS
                .matcher(
                    Normalizer.normalize(
                        Hashtags.fold(plain.replace("™", " ")), Normalizer.Form.NFD))
                .replaceAll(""),
            Normalizer.Form.NFC);
  }

  /** Whether it is a letter, a digit or a mark of a script that has spaces. */
  public static boolean isInWord(int letter) {
    int type = Character.getType(letter);
    return (Character.isLetterOrDigit(letter)
            || type == Character.NON_SPACING_MARK
            || type == Character.COMBINING_SPACING_MARK)
        && !isUnspaced(letter);
  }

  private static boolean isUnspaced(int letter) {
    return letter >= FIRST_UNSPACED
        && (letter == KATAKANA_LONG_VOWEL || UNSPACED.contains(Character.UnicodeScript.of(letter)));
  }
}
