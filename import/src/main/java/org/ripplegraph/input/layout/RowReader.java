package org.ripplegraph.input.layout;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.infer.IdTimes;
import org.ripplegraph.input.json.Entities;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.json.Literals;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Reference;
import org.ripplegraph.input.table.Header;
import org.ripplegraph.input.table.Row;
import org.ripplegraph.input.value.Address;
import org.ripplegraph.input.value.BlueskyTimes;
import org.ripplegraph.input.value.FormulaGuard;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.Numbers;
import org.ripplegraph.input.value.RoundedId;

/** Reads the cells that every layout of tweets shares. */
final class RowReader {
  /** Tools list the hashtags of this many characters, and may leave out those after. */
  private static final int SHORT_TWEET = 140;

  private static final Pattern NOT_IN_A_TAG = Pattern.compile("^c\\(|[\\s,;|#'\"\\[\\]()]+");
  private static final Pattern STATUS_URL = Pattern.compile("/status(?:es)?/(\\d+)");

  private static final Set<String> NO_POST = Set.of("0", "-1", "0.0", "False", "FALSE", "false");
  private static final Set<Field> SCREEN_NAMES =
      EnumSet.of(Field.SCREEN_NAME, Field.ORIGINAL_SCREEN_NAME, Field.REPOSTER_SCREEN_NAME);

  private final Columns columns;
  private final Audit audit;
  private final RowPointers pointers;

  /** The screen name seen with each user id that may have been rounded. */
  private final Map<String, String> namesOfRounded = new HashMap<>();

  RowReader(Columns columns, Audit audit) {
    this.columns = columns;
    this.audit = audit;
    pointers = new RowPointers(columns);
  }

  Columns columns() {
    return columns;
  }

  @Nullable String text(Row row, Field field) {
    String text = row.text(columns.of(field));
    if (text == null) {
      return null;
    }
    if (!SCREEN_NAMES.contains(field)) {
      return Row.withoutEscapes(text);
    }
    Address address = Address.of(text);
    // A tweet's own words may well begin with an apostrophe, but no screen name does.
    return address != null ? address.screenName() : Row.withoutEscapes(FormulaGuard.remove(text));
  }

  @Nullable String id(Row row, Field field) {
    String id = row.id(columns.of(field));
    Address address = id == null ? null : Address.of(id);
    if (address != null && (field == Field.USER_ID || field == Field.ORIGINAL_USER_ID)) {
      String name = address.screenName();
      return address.account() != null || name == null ? address.account() : Profile.idByName(name);
    } else if (address != null) {
      return address.id();
    }
    return id != null && id.startsWith("x") && isPrefixed(row) ? IdText.withoutX(id) : id;
  }

  /** Elsewhere, x1 and 1 may well be two different ids. */
  private boolean isPrefixed(Row row) {
    String tweet = row.raw(columns.of(Field.TWEET_ID));
    return columns.layout().is(Layout.Trait.PREFIXED_IDS)
        || (tweet.length() > 15 && !IdText.withoutX(tweet).equals(tweet));
  }

  /**
   * The post that a row names, if any. One whose id was rounded is left to {@link RoundedLinks}.
   */
  @Nullable String link(Row row, Field field, String own) {
    Header.Column column = columns.of(field);
    String written =
        field == Field.RETWEET_OF || text(row, field) != null ? row.writtenId(column) : null;
    if (written == null || (own.length() > 10 && NO_POST.contains(written))) {
      return null;
    }
    boolean rounded = isRounded(written, field);
    RoundedId range = rounded ? RoundedId.of(written) : null;
    String id =
        !rounded
            ? id(row, field)
            : range != null && range.isNarrow() && range.fits(own)
                ? own
                : RoundedLinks.placeholder(column.name(), written);
    return own.equals(id) && (field != Field.RETWEET_OF || columns.linksOriginalsToThemselves())
        ? null
        : id;
  }

  private boolean isRounded(String written, Field field) {
    return IdText.exact(written) == null
        || (columns.findings().rounded().contains(field) && RoundedId.mayBe(written));
  }

  /** The tweet's id, from its URL where the id itself was rounded. */
  String tweetId(Row row) {
    String written = row.writtenId(columns.of(Field.TWEET_ID));
    if (written == null) {
      throw new BadRecord("the row has no " + columns.of(Field.TWEET_ID).name());
    } else if (isRounded(written, Field.TWEET_ID) || Ids.looksRounded(written)) {
      Matcher url = STATUS_URL.matcher(row.raw(columns.of(Field.URL)));
      RoundedId range = RoundedId.of(written);
      if (url.find() && range != null && range.fits(url.group(1))) {
        return url.group(1);
      }
    }
    return requireNonNull(id(row, Field.TWEET_ID));
  }

  /** A post's time, after what its id has to say. */
  long mended(String id, long written) {
    IdTimes idTimes = columns.findings().idTimes();
    return idTimes == null ? written : idTimes.mend(id, written);
  }

  long time(Row row) {
    long time = row.time(columns.of(Field.TIME), columns.of(Field.TIME_OF_DAY));
    boolean absolute =
        !columns.layout().isPlain()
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
    return draft(row, id, Times.UNKNOWN);
  }

  /** {@code copiedAt} is the time of the retweet that holds this tweet, if one does. */
  Draft draft(Row row, String id, long copiedAt) {
    long time = mended(id, time(row));
    if (id.startsWith("at://")) {
      time = BlueskyTimes.of(id, time, row.timeIfSound(columns.of(Field.SEEN_TIME)));
    }
    Tweet.Builder tweet =
        new Tweet.Builder(id)
            .time(time)
            .followers(count(row, Field.MAGNITUDE))
            .text(text(row, Field.TEXT))
            .hashtags(hashtags(row))
            .quotedId(link(row, Field.QUOTED_ID, id))
            .replyToId(link(row, Field.REPLY_TO_ID, id))
            .parentId(id(row, Field.PARENT_ID));
    pointers.read(row, tweet);
    return new Draft(tweet, author(row, copiedAt == Times.UNKNOWN ? time : copiedAt));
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

  /** A count that cannot be read is unknown, and costs nothing else. */
  long count(Row row, Field field) {
    Header.Column column = columns.of(field);
    try {
      long count = row.count(column);
      if (count == Profile.UNKNOWN && Numbers.isErrorCell(row.raw(column))) {
        audit.warn(column.name() + " has a spreadsheet's errors, which count as unknown");
      }
      return count;
    } catch (BadRecord e) {
      if (e.isAmbiguous()) {
        throw e;
      } else if (field == Field.MAGNITUDE || field == Field.ORIGINAL_MAGNITUDE) {
        audit.lostFollowers(row.line(), e);
      } else {
        audit.warn(column.name() + " has cells that are not counts, and so are unknown");
      }
      return Profile.UNKNOWN;
    }
  }

  /** An account's id or, where the table has none or a rounded one, its screen name as an id. */
  @Nullable String accountId(Row row, Field idField, Field nameField) {
    String name = text(row, nameField);
    String written = text(row, idField);
    if (name != null && written != null && IdText.exact(written) == null) {
      audit.warn(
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
    String text = text(row, Field.TEXT);
    List<String> listed = cell == null ? List.of() : listed(cell);
    return listed.isEmpty() || (text != null && text.length() > SHORT_TWEET)
        ? Stream.concat(listed.stream(), Hashtags.inText(text).stream()).toList()
        : listed;
  }

  private static List<String> listed(String cell) {
    if (cell.equals("character(0)")) {
      return List.of();
    }
    // A list of bare words may hold one such as NA or 007, which is no value to be parsed.
    if (Literals.begins(cell) && cell.chars().anyMatch(c -> c == '"' || c == '\'')) {
      try {
        return Entities.hashtags(Literals.parse(cell));
      } catch (BadRecord e) {
        // An object that was cut off. The text has the hashtags too.
        if (cell.contains("{")) {
          return List.of();
        }
      }
    }
    return Stream.of(NOT_IN_A_TAG.split(cell)).filter(tag -> !tag.isEmpty()).toList();
  }

  /** The ids of the tweets that the row lists as referred to. */
  Map<Reference, String> references(Row row) {
    String cell = text(row, Field.REFERENCES);
    Object value = cell == null ? null : Literals.parse(cell);
    Map<Reference, String> ids = new EnumMap<>(Reference.class);
    for (Object reference : value instanceof List<?> list ? list : Collections.singleton(value)) {
      if (reference instanceof Json object && object.has("type")) {
        ids.putIfAbsent(Reference.named(object.text("type")), object.requireId("id"));
      }
    }
    return ids;
  }
}
