package org.ripplegraph.input.platform;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.audit.Audit;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.json.Flat;
import org.ripplegraph.input.layout.ObjectRows;
import org.ripplegraph.input.record.Item;

/**
 * What an object turned out to be.
 *
 * @param item null for an object of no platform's, which is left to the layouts
 * @param object all its fields, where they are needed
 */
record Entry(long line, FileFormat format, @Nullable Item item, @Nullable Flat object) {
  static final FileFormat NONE = FileFormat.fixed("");

  /** Whether most of these are objects of no platform's. A stray one among posts is no table. */
  static boolean areRows(List<Entry> entries) {
    long unknown = entries.stream().filter(entry -> entry.item == null).count();
    return unknown
        > entries.stream()
            .filter(entry -> entry.item != null && !(entry.item instanceof Item.Rejected))
            .count();
  }

  static Iterator<Flat> rows(Stream<Entry> entries) {
    return entries
        .filter(entry -> entry.item == null)
        .map(entry -> requireNonNull(entry.object))
        .iterator();
  }

  /** Takes it to the audit, on the thread that reads the file. */
  void deliver(ObjectRows rows, Audit audit) {
    if (item == null) {
      rows.read(line, requireNonNull(object));
    } else if (object != null && item instanceof Item.Post post) {
      rows.amend(line, format, post, object);
    } else {
      audit.accept(line, format, item);
    }
  }
}
