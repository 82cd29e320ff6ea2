package org.ripplegraph.input.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Pointer;
import org.ripplegraph.core.tweet.Stubs;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.record.Messages;
import org.ripplegraph.input.record.Sink;
import org.ripplegraph.input.record.Stage;
import org.ripplegraph.input.value.IdText;
import org.ripplegraph.input.value.RoundedId;

/**
 * Joins a link whose id was rounded to the one tweet of the import that it can mean. That tweet may
 * come later, so such records wait for the end of the input.
 */
public final class RoundedLinks extends Stage {
  private static final String MARK = "\0";

  private record Waiting(String file, long line, Item.Post post) {}

  /** What became of the rounded links in one column of one file. */
  private static final class Count {
    long all;
    long joined;
    long kept;
    long grouped;
  }

  private final List<Waiting> waiting = new ArrayList<>();
  private final Map<String, Count> counts = new LinkedHashMap<>();
  private long[] ids = {};

  public RoundedLinks(Sink next) {
    super(next);
  }

  /** Stands for the link's id until then. */
  static String placeholder(String column, String written) {
    return MARK + written + MARK + column;
  }

  private static boolean isPlaceholder(@Nullable String id) {
    return id != null && id.startsWith(MARK) && id.indexOf(MARK, 1) > 0;
  }

  private static boolean waits(@Nullable Tweet tweet) {
    return tweet != null
        && (isPlaceholder(tweet.retweetOf())
            || isPlaceholder(tweet.replyToId())
            || isPlaceholder(tweet.quotedId()));
  }

  @Override
  public void accept(String file, long line, Item item) {
    if (item instanceof Item.Post post && (waits(post.tweet()) || waits(post.original()))) {
      waiting.add(new Waiting(file, line, post));
    } else {
      next.accept(file, line, item);
    }
  }

  @Override
  public void finish() {
    if (waiting.isEmpty()) {
      return;
    }
    LongStream own = waiting.stream().mapToLong(each -> Ids.toLong(each.post.tweet().id()));
    long[] sorted = LongStream.concat(next.numericIds(), own).sorted().toArray();
    ids =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToLong(i -> sorted[i])
            .toArray();
    waiting.forEach(each -> next.accept(each.file, each.line, resolved(each.file, each.post)));
    waiting.clear();
    counts.forEach(
        (column, count) ->
            next.warn(
                String.format(
                    Locale.ROOT,
                    "%s has %s. Joined to the one tweet of the import that fits: %,d. Kept as"
                        + " written: %,d. Left out: %,d%s",
                    column,
                    Messages.count(count.all, "rounded id"),
                    count.joined,
                    count.kept,
                    count.all - count.joined - count.kept,
                    count.grouped == 0
                        ? ""
                        : ". Of those, replies and quotes that still lead to a post known by its"
                            + " rounded number: "
                            + String.format(Locale.ROOT, "%,d", count.grouped))));
  }

  private Item resolved(String file, Item.Post post) {
    Tweet tweet = withLinks(file, post.tweet());
    Tweet original = post.original() == null ? null : withLinks(file, post.original());
    if (original != null && isPlaceholder(original.id())) {
      String id = id(file, original.id());
      if (id == null || id.equals(tweet.id())) {
        String[] parts = original.id().split(MARK, 3);
        return IdText.rounded(parts[1], parts[2]).rejected();
      }
      tweet = tweet.toBuilder().retweetOf(id).build();
      original =
          original.toBuilder(id)
              .time(original.hasOwnTime() ? original.time() : Stubs.time(id, tweet))
              .build();
    }
    return new Item.Post(tweet, post.author(), original, post.originalAuthor());
  }

  private Tweet withLinks(String file, Tweet tweet) {
    return tweet.toBuilder()
        .replyToId(answered(file, tweet.replyToId()))
        .quotedId(answered(file, tweet.quotedId()))
        .pointers(
            tweet.pointers().stream()
                .map(pointer -> pointer.to(byItsNumber(pointer.target())))
                .toList())
        .build();
  }

  private @Nullable String answered(String file, @Nullable String link) {
    String id = id(file, link);
    if (id == null && link != null && !byItsNumber(link).equals(link)) {
      countOf(file, link).grouped++;
    }
    return id;
  }

  private Count countOf(String file, String placeholder) {
    return counts.computeIfAbsent(
        file + ": " + placeholder.split(MARK, 3)[2], column -> new Count());
  }

  /**
   * Where no id is found, a number that lost only its last digits still tells one post's answers
   * from another's.
   */
  private static String byItsNumber(String link) {
    String written = isPlaceholder(link) ? link.split(MARK, 3)[1] : "";
    RoundedId range = written.isEmpty() ? null : RoundedId.of(written);
    return range != null && range.isNarrow() ? Pointer.ROUNDED + written : link;
  }

  /** An id that is written in full still tells its retweets from others', so it stays. */
  private @Nullable String id(String file, @Nullable String link) {
    if (link == null || !isPlaceholder(link)) {
      return link;
    }
    String[] parts = link.split(MARK, 3);
    RoundedId range = RoundedId.of(parts[1]);
    String joined = range == null ? null : range.among(ids);
    String id = joined != null ? joined : Ids.isNumeric(parts[1]) ? parts[1] : null;
    Count count = countOf(file, link);
    count.all++;
    count.joined += joined != null ? 1 : 0;
    count.kept += joined == null && id != null ? 1 : 0;
    return id;
  }
}
