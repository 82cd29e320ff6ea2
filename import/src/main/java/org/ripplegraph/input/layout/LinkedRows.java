package org.ripplegraph.input.layout;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.AtUris;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.TextLink;
import org.ripplegraph.core.tweet.Times;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.audit.Unread;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Reference;
import org.ripplegraph.input.table.Row;

/** Rows in which a retweet names its original. */
final class LinkedRows {
  private static final Set<String> NO = Set.of("false", "no");

  private final Columns columns;
  private final RowReader cells;
  private final @Nullable RowReader originals;
  private final Audit audit;
  private final Unread unread;
  private final Unread withType;
  private final boolean typeIsText;

  /** twarc-csv writes a referenced tweet once, before the first row that refers to it. */
  private final Map<String, Item.Post> inlined = new HashMap<>();

  LinkedRows(Columns columns, Audit audit) {
    this.columns = columns;
    this.audit = audit;
    cells = new RowReader(columns, audit);
    Columns inner = columns.ofOriginal();
    originals = inner == null ? null : new RowReader(inner, audit);
    unread = columns.unread();
    typeIsText =
        columns.has(Field.TYPE)
            && columns.of(Field.TYPE).name().equals(columns.of(Field.TEXT).name());
    withType = unread.withKind(columns.header(), columns.of(Field.TYPE));
  }

  Item read(Row row) {
    if (Reference.named(row.text(columns.of(Field.INLINED))) != Reference.NONE) {
      Draft draft = referring(row, cells.references(row));
      if (draft.tweet().time() != Times.UNKNOWN) {
        inlined.put(draft.tweet().id(), draft.post());
      }
      return new Item.Notice("referenced tweets inlined as rows");
    }
    Map<Reference, String> references = cells.references(row);
    Draft draft = referring(row, references);
    return cells.text(row, Field.REPOSTER_ID) != null
        ? reposted(row, draft)
        : linked(row, draft, references.get(Reference.RETWEET));
  }

  private Draft referring(Row row, Map<Reference, String> references) {
    Draft draft = cells.draft(row, cells.tweetId(row));
    if (!references.isEmpty()) {
      draft
          .tweet()
          .quotedId(references.get(Reference.QUOTE))
          .replyToId(references.get(Reference.REPLY));
    }
    return draft;
  }

  /** Adds to a tweet that a reader of fixed fields has read what this row has beyond them. */
  Item.Post amended(Row row, Item.Post post) {
    Draft draft = new Draft(post.tweet().toBuilder(), counted(post.author(), cells, row));
    Tweet original = post.original();
    if (original == null || original.rebuilt() == null) {
      return linked(row, draft, null);
    }
    Profile first =
        originals == null ? post.originalAuthor() : counted(post.originalAuthor(), originals, row);
    Item.Post amended =
        new Item.Post(
            draft.tweet().build(),
            draft.author(),
            new Draft(original.toBuilder(), first).tweet().build(),
            first);
    audit.inspect(unread, row, amended.tweet(), true);
    return amended;
  }

  private static @Nullable Profile counted(@Nullable Profile author, RowReader cells, Row row) {
    // A count that the platform hides is negative.
    return author == null
            || author.followers() != Profile.UNKNOWN
            || row.raw(cells.columns().of(Field.MAGNITUDE)).startsWith("-")
        ? author
        : author.withFollowers(cells.count(row, Field.MAGNITUDE));
  }

  private Item.Post linked(Row row, Draft draft, @Nullable String listed) {
    String type = type(row);
    Reference kind = Reference.ofType(type);
    String original = listed;
    if (kind == Reference.QUOTE || kind == Reference.REPLY) {
      String other = cells.link(row, Field.RETWEET_OF, draft.tweet().id());
      if (other != null) {
        Consumer<String> set =
            kind == Reference.QUOTE ? draft.tweet()::quotedId : draft.tweet()::replyToId;
        set.accept(other);
      }
    } else if (original == null && !NO.contains(type)) {
      original = cells.link(row, Field.RETWEET_OF, draft.tweet().id());
    }
    Item.Post post = original == null ? draft.post() : retweet(row, draft, original);
    if (kind == Reference.RETWEET || NO.contains(type)) {
      audit.marked(post.tweet(), kind == Reference.RETWEET);
    }
    audit.inspect(
        kind == Reference.RETWEET ? withType : unread, row, post.tweet(), post.original() != null);
    return post;
  }

  private String type(Row row) {
    if (!typeIsText) {
      return row.raw(columns.of(Field.TYPE)).toLowerCase(Locale.ROOT);
    }
    String text = cells.text(row, Field.TEXT);
    return text == null ? "" : Boolean.toString(TextLink.begins(text));
  }

  private Item.Post retweet(Row row, Draft retweet, String original) {
    Item.Post earlier = inlined.get(original);
    if (earlier != null) {
      return retweet.retweetWithCopy(new Draft(earlier.tweet().toBuilder(), earlier.author()));
    }
    Draft copy = originals == null ? null : originals.draft(row, original, retweet.tweet().time());
    Tweet known = copy == null ? null : copy.tweet().build();
    if (copy != null && known != null && known.text() != null) {
      return retweet.retweetWithCopy(copy);
    }
    return fromOwnRow(row, retweet, original, copy);
  }

  private Item.Post fromOwnRow(Row row, Draft retweet, String original, @Nullable Draft partial) {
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
    Tweet own = retweet.tweet().build();
    // Some tools give a retweet the original's whole text, but only its own, cut hashtags.
    String whole = cells.text(row, Field.ORIGINAL_TEXT);
    List<String> tags =
        Stream.concat(
                own.hashtags().stream(),
                Hashtags.inText(whole != null || TextLink.begins(own.text()) ? whole : own.text())
                    .stream())
            .toList();
    if (partial != null && partial.author() != null) {
      Draft trace = Draft.trace(original, partial.author(), own.text(), tags);
      trace.tweet().time(partial.tweet().time());
      return retweet.retweetOf(trace);
    }
    Draft trace = Draft.trace(original, author, own.text(), tags);
    trace
        .tweet()
        .time(cells.mended(original, row.time(columns.of(Field.ORIGINAL_TIME))))
        .followers(followers);
    if (whole != null) {
      trace.tweet().text(whole);
    }
    return whole != null && followers != Profile.UNKNOWN
        ? retweet.retweetWithCopy(trace)
        : retweet.retweetOf(trace);
  }

  private Item reposted(Row row, Draft post) {
    String account = requireNonNull(cells.id(row, Field.REPOSTER_ID));
    long time = row.time(columns.of(Field.REPOST_TIME));
    return new Draft(
            new Tweet.Builder(AtUris.repostId(account, post.tweet().id())).time(time),
            Profile.bare(
                account, time, cells.text(row, Field.REPOSTER_SCREEN_NAME), Profile.UNKNOWN))
        .retweetWithCopy(post);
  }
}
