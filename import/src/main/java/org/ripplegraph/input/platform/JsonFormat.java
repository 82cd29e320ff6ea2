package org.ripplegraph.input.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.tweet.Hashtags;
import org.ripplegraph.input.json.Json;
import org.ripplegraph.input.record.BadRecord;
import org.ripplegraph.input.record.Item;

/** Reads one platform's records. */
interface JsonFormat {
  /** The names of the fields that it reads, separated by spaces. No other field is parsed. */
  String fields();

  /** Gives {@code out} what the record holds, or returns false if it is not of this format. */
  boolean read(Json record, Consumer<Item> out);

  /**
   * The texts under {@code key} in an entities object's hashtags; those in the text if it lists
   * none.
   */
  static List<String> hashtags(Json entities, String key, @Nullable String text) {
    if (!entities.has("hashtags")) {
      return Hashtags.inText(text);
    }
    List<String> tags = new ArrayList<>();
    for (Object entity : entities.list("hashtags")) {
      if ((entity instanceof Json object ? object.get(key) : entity) instanceof String tag) {
        tags.add(tag);
      }
    }
    return tags;
  }

  /** Reads one of several records in a page, so that a bad one does not cost the others. */
  static void guarded(Consumer<Item> out, Runnable read) {
    try {
      read.run();
    } catch (BadRecord e) {
      out.accept(e.rejected());
    }
  }
}
