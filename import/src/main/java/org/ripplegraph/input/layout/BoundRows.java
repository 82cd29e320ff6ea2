package org.ripplegraph.input.layout;

import java.util.Map;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.audit.Unread;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Draft;
import org.ripplegraph.input.record.Field;
import org.ripplegraph.input.record.Item;
import org.ripplegraph.input.table.Row;

/** Reads the rows under one header: as profiles, as members of cascades, or as linked tweets. */
final class BoundRows {
  private final Columns columns;
  private final FileFormat format;
  private final GroupedRows groups;
  private final Audit audit;
  private final RowReader cells;
  private final LinkedRows linked;
  private final Unread unread;
  private Map<String, Profile> authors = Map.of();

  BoundRows(Columns columns, FileFormat format, GroupedRows groups, Audit audit) {
    this.columns = columns;
    this.format = format;
    this.groups = groups;
    this.audit = audit;
    cells = new RowReader(columns, audit);
    linked = new LinkedRows(columns, audit);
    unread = columns.unread();
  }

  /** Gives the rows' authors fuller profiles. */
  void takeAuthorsFrom(Map<String, Profile> byId) {
    authors = byId;
  }

  void read(Row row) {
    if (columns.holdsAccounts()) {
      Profile profile = cells.author(row, cells.time(row));
      if (profile == null) {
        throw new BadRecord("the row has no user id");
      }
      audit.accept(row.line(), format, new Item.Account(profile));
    } else if (columns.has(Field.CASCADE_ID)) {
      groups.read(cells, unread, row);
    } else {
      audit.accept(row.line(), format, withAuthor(linked.read(row)));
    }
  }

  private Item withAuthor(Item item) {
    if (authors.isEmpty() || !(item instanceof Item.Post post)) {
      return item;
    }
    Profile known = authors.get(post.tweet().userId());
    Draft draft =
        new Draft(
            post.tweet().toBuilder(),
            known == null ? post.author() : known.seenAt(post.tweet().time()));
    return new Item.Post(
        draft.tweet().build(), draft.author(), post.original(), post.originalAuthor());
  }
}
