package org.ripplegraph.input.platform;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.input.audit.FileFormat;
import org.ripplegraph.input.json.Entities;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Item;

/** Reads one platform's records, which it knows by their whole shape. */
interface JsonFormat {
  /** Takes what a record holds. */
  interface Out {
    void add(Item item);

    /** A post, and the object that it was read from. */
    void add(FileFormat format, Item.Post post, Json from);

    /** Reads one of several records in a page, so that a bad one does not cost the others. */
    default void guarded(Runnable read) {
      try {
        read.run();
      } catch (BadRecord e) {
        add(e.rejected());
      }
    }

    /** Returns true, for a reader to pass on. */
    default boolean notice(String kind) {
      return notice(kind, null);
    }

    default boolean notice(String kind, Item.@Nullable Detail detail) {
      add(new Item.Notice(kind, detail));
      return true;
    }
  }

  /** The names of the fields that it reads, separated by spaces. No other field is parsed. */
  String fields();

  /** Gives {@code out} what the record holds, or returns false if it is not of this format. */
  boolean read(Json record, Out out);

  /** The hashtags of an entities object; those in the text if it has no list of them. */
  static List<String> hashtags(Json entities, @Nullable String text) {
    return entities.has("hashtags")
        ? Entities.hashtags(entities.get("hashtags"))
        : Hashtags.inText(text);
  }
}
