package org.ripplegraph.input.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.table.Row;

/** Tables in which a retweet's row names its original. */
final class LinkedRows {
  private static final Set<String> RETWEET = Set.of("retweet", "retweeted", "true", "1", "yes");
  private static final Set<String> INLINED = Set.of("retweeted", "quoted", "replied_to");

  private final Columns columns;
  private final RowReader cells;
  private final Consumer<String> warn;

  /** twarc-csv writes a referenced tweet once, before the first row that refers to it. */
  private final Map<String, Item.Post> inlined = new HashMap<>();

  LinkedRows(Columns columns, Consumer<String> warn) {
    this.columns = columns;
    this.warn = warn;
    cells = new RowReader(columns, warn);
  }

  Item read(Row row) {
    Draft draft = cells.draft(row, cells.tweetId(row));
    if (columns.has(Field.REFERENCES)) {
      draft
          .tweet()
          .quotedId(cells.reference(row, "quoted"))
          .replyToId(cells.reference(row, "replied_to"));
    }
    if (INLINED.contains(row.raw(columns.of(Field.INLINED)))) {
      if (draft.tweet().time() != Times.UNKNOWN) {
        inlined.put(draft.tweet().id(), draft.post());
      }
      return new Item.Notice("referenced tweets inlined as rows");
    }
    String type = row.raw(columns.of(Field.TYPE)).toLowerCase(Locale.ROOT);
    if (columns.layout().equals(Layout.TWARC) && type.equals("quote")) {
      draft.tweet().quotedId(cells.optionalId(row, Field.RETWEET_OF));
      return draft.post();
    }
    String original =
        columns.has(Field.REFERENCES)
            ? cells.reference(row, "retweeted")
            : cells.id(row, Field.RETWEET_OF);
    if (original == null || (original.equals("0") && draft.tweet().id().length() > 10)) {
      if (RETWEET.contains(type)) {
        warn.accept(
            "some rows are marked as retweets but name no original, so they count as originals");
      }
      return draft.post();
    }
    Item.Post copy = inlined.get(original);
    return copy != null
        ? draft.retweetWithCopy(new Draft(copy.tweet().toBuilder(), copy.author()))
        : fromOwnRow(row, draft, original);
  }

  private Item fromOwnRow(Row row, Draft retweet, String original) {
    String userId = cells.accountId(row, Field.ORIGINAL_USER_ID, Field.ORIGINAL_SCREEN_NAME);
    long followers = cells.count(row, Field.ORIGINAL_MAGNITUDE);
    Profile author =
        userId == null
            ? null
            : Profile.bare(
                userId,
                retweet.tweet().time(),
                cells.text(row, Field.ORIGINAL_SCREEN_NAME),
                followers);
    String whole = cells.text(row, Field.ORIGINAL_TEXT);
    List<String> tags =
        Stream.concat(cells.hashtags(row).stream(), Hashtags.inText(whole).stream()).toList();
    Draft trace = Draft.trace(original, author, cells.text(row, Field.TEXT), tags);
    trace.tweet().time(row.time(columns.of(Field.ORIGINAL_TIME))).followers(followers);
    if (whole != null) {
      trace.tweet().text(whole);
    }
    return whole != null && followers != Profile.UNKNOWN
        ? retweet.retweetWithCopy(trace)
        : retweet.retweetOf(trace);
  }
}
