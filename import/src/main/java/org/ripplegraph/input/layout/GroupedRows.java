package org.ripplegraph.input.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.audit.Unread;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.table.Row;

/**
 * Tables with a cascade_id. It may be the original's id or only a label, which shows once all rows
 * are read.
 */
final class GroupedRows {
  private record Entry(long line, Item.Post post) {
    Tweet tweet() {
      return post.tweet();
    }
  }

  private final Audit audit;
  private final Map<String, List<Entry>> groups = new LinkedHashMap<>();

  GroupedRows(Audit audit) {
    this.audit = audit;
  }

  void read(RowReader cells, Unread unread, Row row) {
    Columns columns = cells.columns();
    audit.allowRelativeTimes();
    String cascade = cells.id(row, Field.CASCADE_ID);
    if (cascade == null) {
      throw new BadRecord("the row has no " + columns.of(Field.CASCADE_ID).name());
    }
    List<Entry> group = groups.computeIfAbsent(cascade, key -> new ArrayList<>(2));
    String id =
        columns.has(Field.TWEET_ID)
            ? cells.tweetId(row)
            : group.isEmpty() ? cascade : cascade + ":" + group.size();
    Item.Post post = cells.draft(row, id).post();
    audit.inspect(unread, row, post.tweet(), true);
    group.add(new Entry(row.line(), post));
  }

  void finish(FileFormat format) {
    Map<String, String> groupOf = new HashMap<>();
    groups.forEach(
        (cascade, group) ->
            group.forEach(
                entry -> {
                  String other = groupOf.put(entry.tweet().id(), cascade);
                  if (other != null && !other.equals(cascade)) {
                    throw new BadRecord(
                            "tweet "
                                + BadRecord.quote(entry.tweet().id())
                                + " is in both cascade "
                                + BadRecord.quote(other)
                                + " and "
                                + BadRecord.quote(cascade)
                                + "; tweet ids must be unique across cascades")
                        .at(audit.file(), entry.line);
                  }
                }));
    groups.forEach(
        (cascade, group) -> {
          String original = original(cascade, group, groupOf);
          for (Entry entry : group) {
            Draft draft = new Draft(entry.tweet().toBuilder(), entry.post.author());
            boolean isOriginal = entry.tweet().id().equals(original);
            audit.accept(
                entry.line,
                format,
                isOriginal
                    ? entry.post
                    : draft.retweetOf(Draft.trace(original, null, null, List.of())));
          }
          group.clear();
        });
  }

  private static String original(String cascade, List<Entry> group, Map<String, String> groupOf) {
    String holder = groupOf.get(cascade);
    if (group.isEmpty() || cascade.equals(holder)) {
      return cascade;
    }
    List<Tweet> tweets = group.stream().map(Entry::tweet).toList();
    if (holder == null && tweets.stream().anyMatch(t -> cascade.equals(t.parentId()))) {
      return cascade;
    }
    Tweet first =
        tweets.stream()
            .min(
                Comparator.comparingLong(Tweet::time)
                    .thenComparing(t -> t.parentId() != null)
                    .thenComparing(Tweet::id, Ids::compare))
            .orElseThrow();
    boolean namedAsParent = tweets.stream().anyMatch(t -> first.id().equals(t.parentId()));
    boolean label =
        holder != null || (first.parentId() == null && (first.time() == 0 || namedAsParent));
    // Otherwise the cascade's id is taken as that of an original which is not in this file.
    return label ? first.id() : cascade;
  }
}
