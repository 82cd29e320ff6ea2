package org.ripplegraph.bluesky;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ripplegraph.input.record.Loss;
import org.ripplegraph.input.record.Losses;
import org.ripplegraph.input.source.CollectedFiles;

/** Counts what a collection lacks, and writes that into it for imports to tell of. */
final class Tally {
  private final Journal journal;
  private final Consumer<String> note;
  private final Map<Loss, Long> counts = new EnumMap<>(Loss.class);
  private final Set<Loss> told = EnumSet.noneOf(Loss.class);

  Tally(Journal journal, Consumer<String> note) {
    this.journal = journal;
    this.note = note;
    Stream.of(Loss.values()).forEach(loss -> set(loss, journal.number(loss.key())));
  }

  long get(Loss loss) {
    return counts.getOrDefault(loss, 0L);
  }

  void set(Loss loss, long count) {
    counts.put(loss, count);
  }

  void add(Loss loss, long more) {
    set(loss, get(loss) + more);
  }

  /** For what each run counts anew, from as much of the folder as it has read. */
  void raise(Loss loss, long count) {
    set(loss, Math.max(get(loss), count));
  }

  /**
   * Comes before each checkpoint. With {@code aloud}, it says when a kind first grows in this run.
   */
  void write(boolean aloud) {
    Map<String, Object> line = new HashMap<>();
    boolean changed = false;
    for (Loss loss : Loss.values()) {
      long before = journal.number(loss.key());
      changed |= get(loss) != before;
      // Lists are open whenever the past is being fetched.
      if (aloud && loss != Loss.PENDING_LISTS && get(loss) > before && told.add(loss)) {
        note.accept("Warning: " + loss.describe(get(loss)));
      }
      journal.set(loss.key(), get(loss));
      line.put(loss.key(), get(loss));
    }
    if (changed) {
      journal.set("serial", journal.number("serial") + 1);
      line.put("serial", journal.number("serial"));
      line.put(
          "collection",
          journal.saved.computeIfAbsent("collection", key -> UUID.randomUUID().toString()));
      journal.note(CollectedFiles.LOSSES, line);
    }
  }

  List<String> sentences() {
    return Losses.sentences(List.of(Losses.of("", 0, this::get)));
  }
}
