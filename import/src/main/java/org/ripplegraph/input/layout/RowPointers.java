package org.ripplegraph.input.layout;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.core.tweet.Urls;
import org.ripplegraph.input.json.Entities;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.json.Literals;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.value.FormulaGuard;
import org.ripplegraph.input.value.IdText;

/**
 * Reads what a row points to, and the platform's count of its retweets. No post is lost over these.
 */
final class RowPointers {
  private static final Pattern BEFORE_AN_ADDRESS = Pattern.compile("[,;|'\"\\s]+(?=https?://)");
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("^c\\(|[\\s,;|'\"\\[\\]()]+");
  private static final int LONGEST_NAME = 300;

  private final Columns columns;

  RowPointers(Columns columns) {
    this.columns = columns;
  }

  void read(Row row, Tweet.Builder tweet) {
    tweet.reportedRetweets(
        orElse(() -> row.count(columns.of(Field.REPORTED_RETWEETS)), (long) Profile.UNKNOWN));
    List<String> links = orElse(() -> links(cell(row, Field.LINKS)), List.of());
    List<Pointer> mentions =
        orElse(() -> mentions(cell(row, Field.MENTIONS), cell(row, Field.MENTION_IDS)), List.of());
    // Tools leave these cells empty as often as they leave out what lies beyond 140 characters.
    tweet
        .pointers()
        .links(links.isEmpty() ? null : links)
        .mentions(mentions.isEmpty() ? null : mentions);
    String answered = name(cell(row, Field.REPLY_TO_SCREEN_NAME));
    String id = id(cell(row, Field.REPLY_TO_USER_ID));
    tweet.pointers().repliesTo(id != null ? id : idOf(answered, mentions), answered);
    tweet
        .pointers()
        .add(
            Pointer.about(
                Pointer.Kind.QUOTES,
                id(cell(row, Field.QUOTED_USER_ID)),
                name(cell(row, Field.QUOTED_SCREEN_NAME)),
                cell(row, Field.QUOTED_TEXT),
                row.timeIfSound(columns.of(Field.QUOTED_TIME))));
  }

  private static <T> T orElse(Supplier<T> read, T unknown) {
    try {
      return read.get();
    } catch (BadRecord e) {
      return unknown;
    }
  }

  private @Nullable String cell(Row row, Field field) {
    Header.Column column = columns.of(field);
    String text = column.present() ? row.text(column.last()) : null;
    return text == null || text.equals("[]") || text.equals("character(0)")
        ? null
        : Row.withoutEscapes(text);
  }

  private static @Nullable String id(@Nullable String cell) {
    String id =
        cell == null || cell.isEmpty() || cell.length() > LONGEST_NAME ? null : IdText.exact(cell);
    return id == null || id.matches("-1|0") || Ids.looksRounded(id) ? null : IdText.withoutX(id);
  }

  private static @Nullable String name(@Nullable String cell) {
    String name = cell == null ? "" : FormulaGuard.remove(cell).replaceFirst("^@", "");
    return name.isEmpty() || name.length() > LONGEST_NAME ? null : name;
  }

  /** A list of mentions keeps an id whole where a column of its own has rounded it. */
  private static @Nullable String idOf(@Nullable String name, List<Pointer> mentions) {
    return mentions.stream()
        .filter(mention -> name != null && name.equalsIgnoreCase(mention.screenName()))
        .findFirst()
        .map(Pointer::userId)
        .orElse(null);
  }

  /**
   * The objects that a cell prints, or that an entities object lists under a key. Null if it has
   * none.
   */
  private static @Nullable List<?> objects(String cell, String key) {
    if (!Literals.begins(cell) || !(cell.contains("{") || cell.contains("list("))) {
      return null;
    }
    Object value = Literals.parse(cell);
    return value instanceof Json object
        ? object.names(key) || object.has("hashtags") ? object.list(key) : List.of(object)
        : value instanceof List<?> list ? list : List.of();
  }

  private static List<String> links(@Nullable String cell) {
    List<?> objects = cell == null ? List.of() : objects(cell, "urls");
    return objects != null
        ? Entities.links(objects)
        : Urls.inText(BEFORE_AN_ADDRESS.matcher(cell).replaceAll(" ").replace('\'', ' '));
  }

  private static List<Pointer> mentions(@Nullable String cell, @Nullable String idCell) {
    List<?> objects = cell == null ? null : objects(cell, "user_mentions");
    if (objects != null) {
      return Entities.mentions(objects);
    }
    List<String> ids = words(idCell);
    List<String> names = words(cell);
    boolean paired = ids.size() == names.size();
    List<String> all = ids.isEmpty() ? names : ids;
    // A list that says nothing of its kind holds ids if all are numbers.
    boolean areIds =
        !ids.isEmpty() || names.stream().allMatch(word -> word.matches("[\\d.eE+]+|did:.*"));
    return IntStream.range(0, all.size())
        .mapToObj(
            k ->
                Pointer.mention(
                    areIds ? id(all.get(k)) : null, paired || !areIds ? name(names.get(k)) : null))
        .filter(Objects::nonNull)
        .toList();
  }

  private static List<String> words(@Nullable String cell) {
    return cell == null
        ? List.of()
        : Stream.of(NOT_IN_A_NAME.split(cell)).filter(word -> !word.isEmpty()).toList();
  }
}
