package org.ripplegraph.input.layout;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.json.JsonFields;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.value.IdText;

/** Reads the cells that every layout of tweets shares. */
final class RowReader {
  private static final JsonFields CELL_FIELDS = new JsonFields("type id tag text");
  private static final Pattern NOT_IN_A_TAG = Pattern.compile("^c\\(|[\\s,;|#'\"\\[\\]()]+");
  private static final Pattern STATUS_URL = Pattern.compile("/status(?:es)?/(\\d+)");

  private final Columns columns;
  private final Consumer<String> warn;

  /** The screen name seen with each user id that may have been rounded. */
  private final Map<String, String> namesOfRounded = new HashMap<>();

  RowReader(Columns columns, Consumer<String> warn) {
    this.columns = columns;
    this.warn = warn;
  }

  @Nullable String text(Row row, Field field) {
    return row.text(columns.of(field));
  }

  @Nullable String id(Row row, Field field) {
    String id = row.id(columns.of(field));
    return id != null && id.startsWith("x") && isPrefixed(row) ? IdText.withoutX(id) : id;
  }

  /** Elsewhere, x1 and 1 may well be two different ids. */
  private boolean isPrefixed(Row row) {
    String tweet = row.raw(columns.of(Field.TWEET_ID));
    return columns.layout().equals(Layout.RTWEET)
        || (tweet.length() > 15 && !IdText.withoutX(tweet).equals(tweet));
  }

  /** An id that is not worth losing a tweet over. */
  @Nullable String optionalId(Row row, Field field) {
    if (!isRounded(row, field)) {
      return id(row, field);
    }
    warn.accept(columns.of(field).name() + " has rounded ids, which are left out");
    return null;
  }

  private boolean isRounded(Row row, Field field) {
    String text = text(row, field);
    return text != null && IdText.exact(text) == null;
  }

  /** The tweet's id, from its URL where the id itself was rounded. */
  String tweetId(Row row) {
    if (isRounded(row, Field.TWEET_ID) || Ids.looksRounded(row.raw(columns.of(Field.TWEET_ID)))) {
      Matcher url = STATUS_URL.matcher(row.raw(columns.of(Field.URL)));
      if (url.find()) {
        return url.group(1);
      }
    }
    String id = id(row, Field.TWEET_ID);
    if (id == null) {
      throw new BadRecord("the row has no " + columns.of(Field.TWEET_ID).name());
    }
    return id;
  }

  long time(Row row) {
    long time = row.time(columns.of(Field.TIME));
    boolean absolute =
        !columns.layout().equals(Layout.PLAIN)
            && columns.has(Field.TWEET_ID)
            && columns.of(Field.TIME).name().contains("created");
    if (absolute && time > 30_000 * Times.SECOND && time < 60_000 * Times.SECOND) {
      throw BadRecord.ambiguous(
          "the time "
              + BadRecord.quote(row.raw(columns.of(Field.TIME)))
              + " looks like a spreadsheet's count of days; format the column as a date and save it"
              + " again");
    }
    return time;
  }

  Draft draft(Row row, String id) {
    long time = time(row);
    Tweet.Builder tweet =
        new Tweet.Builder(id)
            .time(time)
            .followers(row.count(columns.of(Field.MAGNITUDE)))
            .text(text(row, Field.TEXT))
            .hashtags(hashtags(row))
            .quotedId(optionalId(row, Field.QUOTED_ID))
            .replyToId(optionalId(row, Field.REPLY_TO_ID))
            .parentId(id(row, Field.PARENT_ID));
    return new Draft(tweet, author(row, time));
  }

  @Nullable Profile author(Row row, long seenAt) {
    String id = accountId(row, Field.USER_ID, Field.SCREEN_NAME);
    String description = text(row, Field.DESCRIPTION);
    int length =
        description != null
            ? description.codePointCount(0, description.length())
            : columns.has(Field.DESCRIPTION) ? 0 : Profile.UNKNOWN;
    return id == null
        ? null
        : new Profile(
            id,
            seenAt,
            text(row, Field.SCREEN_NAME),
            text(row, Field.NAME),
            count(row, Field.MAGNITUDE),
            count(row, Field.FOLLOWING),
            count(row, Field.STATUSES),
            count(row, Field.FAVOURITES),
            count(row, Field.LISTED),
            row.timeIfSound(columns.of(Field.ACCOUNT_CREATED_AT)),
            length);
  }

  long count(Row row, Field field) {
    return row.count(columns.of(field));
  }

  /** An account's id or, where the table has none or a rounded one, its screen name as an id. */
  @Nullable String accountId(Row row, Field idField, Field nameField) {
    String name = text(row, nameField);
    if (name != null && isRounded(row, idField)) {
      warn.accept(
          columns.of(idField).name()
              + " has rounded ids, so those accounts go by @screen_name and will not join records"
              + " that have their ids");
      return Profile.idByName(name);
    }
    String id = id(row, idField);
    if (id == null) {
      return name == null || (idField != Field.USER_ID && columns.has(Field.USER_ID))
          ? null
          : Profile.idByName(name);
    }
    if (name != null
        && Ids.looksRounded(id)
        && !namesOfRounded.computeIfAbsent(id, key -> name).equalsIgnoreCase(name)) {
      throw new BadRecord(
          "user id "
              + id
              + " looks rounded, and belongs to both "
              + BadRecord.quote(name)
              + " and "
              + BadRecord.quote(String.valueOf(namesOfRounded.get(id)))
              + "; export ids as text");
    }
    return id;
  }

  /** The row's hashtags in any tool's spelling of a list, or else those in its text. */
  List<String> hashtags(Row row) {
    String cell = text(row, Field.HASHTAGS);
    if (cell == null) {
      return Hashtags.inText(text(row, Field.TEXT));
    }
    if (!cell.startsWith("[{") && !cell.startsWith("[\"") && !cell.startsWith("['")) {
      return List.of(NOT_IN_A_TAG.split(cell));
    }
    return list(cell).stream()
        .map(
            tag ->
                tag instanceof Json entity
                    ? requireNonNullElse(entity.text("tag", "text"), "")
                    : tag.toString())
        .toList();
  }

  /** In twarc-csv's old layout, the id of the tweet that the row refers to in one way. */
  @Nullable String reference(Row row, String type) {
    String cell = text(row, Field.REFERENCES);
    for (Object reference : cell == null ? List.of() : list(cell)) {
      if (reference instanceof Json object && type.equals(object.text("type"))) {
        return object.requireId("id");
      }
    }
    return null;
  }

  private static List<Object> list(String cell) {
    List<Object> elements = new ArrayList<>();
    CELL_FIELDS.parsePython(
        cell, value -> elements.addAll(value instanceof List<?> list ? list : List.of(value)));
    return elements;
  }
}
