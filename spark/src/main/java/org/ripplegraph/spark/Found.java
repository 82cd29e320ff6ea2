package org.ripplegraph.spark;

import java.io.Serializable;
import org.ripplegraph.input.record.Item;

/** A record and where it stood. */
record Found(String file, long line, Item item) implements Serializable {
  static final String POST = "tweets";

  /** What to count it as. */
  String kind() {
    return item instanceof Item.Post
        ? POST
        : item instanceof Item.Notice notice
            ? notice.kind()
            : item instanceof Item.Account ? "profiles" : "rejected";
  }
}
