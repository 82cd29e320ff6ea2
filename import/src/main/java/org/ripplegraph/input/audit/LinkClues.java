package org.ripplegraph.input.audit;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.json.Literals;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.Reference;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.Numbers;

/** Signs, in one file, that tweets which were read as originals are retweets. */
final class LinkClues {
  private static final Set<String> NO =
      Set.of("false", "no", "0", "0.0", "-1", "f", "n", "[]", "{}");

  /** What one column held in those tweets. */
  private static final class Seen {
    long ids;
    long idsOfRetweets;
    long idsOfQuotes;
    long marks;
    boolean numbers;
    boolean certain;
  }

  private final Map<String, Seen> columns = new TreeMap<>();
  private @Nullable String kindColumn;
  private @Nullable String late;

  /** {@code linkedLater} says that its text will link the tweet. */
  void inspect(Unread unread, Row row, Tweet tweet, boolean linkedLater) {
    Reference kind = unread.mark() == null ? Reference.NONE : Reference.RETWEET;
    if (unread.mark() != null && !linkedLater) {
      seen(unread.mark()).marks++;
    }
    for (Unread.Cell cell : late == null ? unread.unjudged() : List.<Unread.Cell>of()) {
      String value = cell.in(row);
      if (value != null && isLike(IdText.unlisted(value), tweet.id(), "id")) {
        late =
            "the field "
                + BadRecord.quote(cell.written())
                + " is empty in the first rows, by which the columns were judged, but has an id"
                + " like a post's in line "
                + row.line()
                + ". If it names the retweeted post, pass "
                + Messages.column("retweet_of", cell.written());
      }
    }
    for (Unread.Cell cell : unread.kinds()) {
      Reference said = Reference.named(cell.in(row));
      if (said != Reference.NONE) {
        kind = said;
        kindColumn = cell.written();
        seen(cell).marks += said == Reference.RETWEET && !linkedLater ? 1 : 0;
      }
    }
    for (Unread.Cell cell : unread.links()) {
      String value = cell.in(row);
      if (value == null
          || NO.contains(value.toLowerCase(Locale.ROOT))
          || value.equals(tweet.id())) {
        continue;
      }
      String name = cell.column().name();
      Seen seen = seen(cell);
      seen.certain = Names.isRetweet(name) && !Names.mayBeRetweet(name);
      if (Names.mayHoldId(name) && isLike(value, tweet.id(), name)) {
        seen.ids++;
        seen.idsOfRetweets += kind == Reference.RETWEET || TextLink.begins(tweet.text()) ? 1 : 0;
        seen.idsOfQuotes += kind == Reference.QUOTE || kind == Reference.REPLY ? 1 : 0;
      } else if (seen.certain && !linkedLater && !Names.isKind(name)) {
        seen.marks++;
        seen.numbers |= isCount(value) && !name.contains("id");
      }
    }
  }

  private Seen seen(Unread.Cell cell) {
    return columns.computeIfAbsent(cell.written(), name -> new Seen());
  }

  private static boolean isCount(String value) {
    BigDecimal number = Numbers.small(value);
    return number != null && number.doubleValue() != 1 && number.doubleValue() < 1e8;
  }

  /** Whether a value could be the id of another tweet of the same platform. */
  private static boolean isLike(String value, String own, String name) {
    String id = value.isEmpty() || value.length() > IdText.MAX_LENGTH ? null : IdText.exact(value);
    if (id == null
        || id.contains(" ")
        || Literals.begins(id)
        || Ids.isNumeric(id) != Ids.isNumeric(own)) {
      return false;
    }
    if (Ids.isSnowflake(own)) {
      return id.length() > 10;
    }
    // A short value could be a count or a flag, so the name has to say more.
    return name.matches(".*(?:id|id_?str|of|from|uri|key)")
        && id.contains("/") == own.contains("/");
  }

  /** What to tell the user, if anything. {@code byText} tweets begin with "RT @". */
  @Nullable String doubt(long byText, boolean textsAreInDoubt) {
    String texts =
        Messages.count(byText, "text") + (byText == 1 ? " begins" : " begin") + " with \"RT @\"";
    Map.Entry<String, Seen> link = best(seen -> isLink(seen, byText) ? seen.ids : 0);
    if (link != null) {
      Seen seen = link.getValue();
      return "the field "
          + BadRecord.quote(link.getKey())
          + " looks like the id of a retweet's original, and is filled in "
          + Messages.count(seen.ids - seen.idsOfQuotes, "tweet")
          + " read as no retweet"
          + (textsAreInDoubt ? "; " + texts : "")
          + ". To link them, pass "
          + Messages.column("retweet_of", link.getKey())
          + (seen.idsOfQuotes > 0 && kindColumn != null
              ? " " + Messages.column("type", kindColumn)
              : "");
    }
    if (late != null) {
      return late;
    }
    Map.Entry<String, Seen> mark = best(seen -> seen.numbers ? 0 : seen.marks);
    if (mark == null && !textsAreInDoubt) {
      return null;
    }
    String marked =
        mark == null
            ? ""
            : "the field "
                + BadRecord.quote(mark.getKey())
                + " marks "
                + Messages.count(mark.getValue().marks, "tweet")
                + " as retweeting";
    return (byText == 0 ? marked : mark == null ? texts : marked + ", and " + texts)
        + ", but no original is named, so each counts as an original itself"
        + (byText == 0
            ? ". Collect the originals' ids too, as text"
            : ". To group them by author and text, pass --link-by-text");
  }

  /** A column that also links quotes or replies helps only if something tells them apart. */
  private static boolean isLink(Seen seen, long byText) {
    long unexplained = seen.ids - seen.idsOfRetweets - seen.idsOfQuotes;
    return seen.ids > seen.idsOfQuotes
        && (seen.certain || unexplained == 0 || (byText == 0 && seen.idsOfRetweets == 0));
  }

  /** Of equals, the shortest name: retweet.id rather than retweet.place.id. */
  private Map.@Nullable Entry<String, Seen> best(ToLongFunction<Seen> worth) {
    return columns.entrySet().stream()
        .filter(column -> worth.applyAsLong(column.getValue()) > 0)
        .max(
            Comparator.<Map.Entry<String, Seen>>comparingLong(
                    column -> worth.applyAsLong(column.getValue()))
                .thenComparing(column -> column.getKey().endsWith("_str"))
                .thenComparing(column -> -column.getKey().length()))
        .orElse(null);
  }
}
