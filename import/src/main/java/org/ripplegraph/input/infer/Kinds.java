package org.ripplegraph.input.infer;

import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.input.json.Literals;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Reference;
import org.ripplegraph.input.value.Address;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.Numbers;

/** What kind of value a column holds, whatever it means. */
final class Kinds {
  /** No account has this many followers or posts, but most have a larger id. */
  private static final long BEYOND_COUNTS = 300_000_000;

  private static final Pattern HANDLE =
      Pattern.compile("@?[\\p{L}\\p{N}_][\\p{L}\\p{N}_.@·-]{0,99}");
  private static final Pattern KEY =
      Pattern.compile("\\p{XDigit}[\\p{XDigit}-]{15,}|did:\\w+:\\S+|[\\w+/-]{40,}=*");
  private static final Pattern NUMBERED = Pattern.compile("([A-Za-z_]{1,10}[-:]?)\\d+");
  private static final Pattern SENTENCE =
      Pattern.compile(
          "\\S\\s+\\S+\\s+\\S|[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]{6}");
  private static final Set<String> FLAGS = Set.of("true", "false", "yes", "no", "t", "f", "0", "1");
  private static final Set<String> LANGUAGES =
      Stream.concat(Stream.of(Locale.getISOLanguages()), Stream.of("und", "qme", "qht", "zxx"))
          .collect(Collectors.toSet());
  private static final Set<String> OWN_POSTS =
      Set.of("tweet", "original", "post", "status", "mention", "mentions", "normal", "none");

  private Kinds() {}

  /** -1 if the cell is none. */
  static long count(String cell) {
    try {
      return cell.length() > 30 ? -1 : Numbers.count(cell, "", false);
    } catch (BadRecord e) {
      // A count all the same, once the user has said how it is written.
      return e.isAmbiguous() ? Ids.toLong(cell.replaceAll("\\D", "")) : -1;
    }
  }

  static boolean isCounts(Column column) {
    return column.share(cell -> count(cell) >= 0 && count(cell) < 10 * BEYOND_COUNTS) > 0.5;
  }

  static boolean isNumbers(Column column) {
    return column.mostly(
        cell -> cell.length() < 40 && Numbers.small(IdText.withoutX(cell)) != null);
  }

  static boolean isFlags(Column column) {
    return column.filled() > 0
        && column.values().allMatch(cell -> FLAGS.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /** Whether its words are kinds of post, such as retweet and reply. */
  static boolean isTypes(Column column) {
    Predicate<String> refers =
        cell -> cell.length() < 20 && Reference.named(cell) != Reference.NONE;
    return column.mostly(refers.or(cell -> OWN_POSTS.contains(cell.toLowerCase(Locale.ROOT))))
        && column.values().anyMatch(refers);
  }

  static boolean isAddresses(Column column) {
    return column.mostly(cell -> cell.length() < 300 && Address.of(cell) != null);
  }

  static boolean isNested(Column column) {
    return column.mostly(Literals::begins);
  }

  static boolean isSentences(Column column) {
    return column.share(cell -> !cell.startsWith("<a ") && SENTENCE.matcher(cell).find()) >= 0.5
        && !isNested(column);
  }

  static boolean isHandles(Column column) {
    return column.mostly(cell -> HANDLE.matcher(cell).matches())
        && !isNumbers(column)
        && !isKeys(column)
        && !isFlags(column)
        && !isTypes(column)
        && !column.mostly(cell -> LANGUAGES.contains(cell.replaceFirst("-\\w+$", "")));
  }

  /** Hashes, and numbers behind one prefix: ids that nobody chose as a name. */
  static boolean isKeys(Column column) {
    String first = column.values().findFirst().orElse("");
    Matcher numbered = NUMBERED.matcher(first);
    String prefix = numbered.matches() && column.distinct() > 1 ? numbered.group(1) : null;
    return !isNumbers(column)
        && column.mostly(
            cell ->
                KEY.matcher(cell).matches()
                    || (prefix != null
                        && cell.startsWith(prefix)
                        && Ids.isNumeric(cell.substring(prefix.length()))));
  }

  /** Keys, or numbers that are too large for counts, or that leave hardly any out. */
  static boolean isAccountIds(Column column) {
    if (!isNumbers(column) || !column.holdsIds()) {
      return isKeys(column);
    }
    return numbers(column).getMax() > BEYOND_COUNTS
        || (isDense(column)
            && !column.isUnique()
            && column.distinct() >= Math.max(100, column.filled() / 5));
  }

  static boolean isRowNumbers(Column column) {
    return isNumbers(column)
        && column.isUnique()
        && isDense(column)
        && numbers(column).getMin() < BEYOND_COUNTS;
  }

  private static boolean isDense(Column column) {
    LongSummaryStatistics numbers = numbers(column);
    return 2.0 * column.distinct() > numbers.getMax() - (double) numbers.getMin();
  }

  private static LongSummaryStatistics numbers(Column column) {
    return column.rows().mapToLong(column::number).summaryStatistics();
  }
}
