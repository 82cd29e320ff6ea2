package org.ripplegraph.bluesky;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Digest;

/**
 * The ids that wait for one kind of answer, each with a day of the stream. One bad id fails a whole
 * batch, so a failed batch is halved until that id stands alone, and is then set aside. New ids get
 * every other turn meanwhile.
 */
final class Questions {
  static final int BATCH = 25;

  /** How often an id must fail alone. An AppView may also fail now and then for no reason. */
  private static final int STRIKES = 3;

  /** While others wait, an id that has failed alone gets one turn in so many. */
  private static final int LONE_TURN = 8;

  /** Some ids for one call, and how often they have failed while there was only one. */
  record Batch(List<String> ids, int strikes) {}

  final Lookup lookup;

  private final int room;
  private final Map<String, Long> fresh = new LinkedHashMap<>();
  private final Map<String, Long> inBatches = new HashMap<>();
  private final Deque<Batch> halves = new ArrayDeque<>();
  private final Deque<Batch> lone = new ArrayDeque<>();
  private final LongOpenHashSet setAside = new LongOpenHashSet();
  private final RecentSet putOff = new RecentSet(750_000);
  private long putOffCount;
  private long overflows;
  private int turn;

  Questions(Lookup lookup, int room) {
    this.lookup = lookup;
    this.room = room;
  }

  /** Whether or not there is room. */
  void add(String id, long day) {
    if (lookup.isWellFormed(id)) {
      (inBatches.containsKey(id) ? inBatches : fresh).merge(id, day, Math::max);
      unmark(id);
    } else {
      setAside.add(Digest.of(id));
    }
  }

  /** Returns false if too many wait. The id then counts as put off until it is answered. */
  boolean offer(String id, long day) {
    if (size() < room || has(id)) {
      add(id, day);
      return true;
    }
    overflows++;
    putOffCount += putOff.has(id) ? 0 : 1;
    putOff.add(id);
    return false;
  }

  /** Ends the question, unless it is for a later day. */
  void answered(String id, long day) {
    if (dayOf(id) <= day) {
      fresh.remove(id);
      inBatches.remove(id);
    }
    unmark(id);
  }

  private void unmark(String id) {
    if (putOffCount > 0 && putOff.remove(id)) {
      putOffCount--;
    }
    if (!setAside.isEmpty()) {
      setAside.remove(Digest.of(id));
    }
  }

  long dayOf(String id) {
    return inBatches.getOrDefault(id, fresh.getOrDefault(id, 0L));
  }

  boolean has(String id) {
    return fresh.containsKey(id) || inBatches.containsKey(id);
  }

  Stream<String> ids() {
    return Stream.concat(inBatches.keySet().stream(), fresh.keySet().stream());
  }

  int size() {
    return fresh.size() + inBatches.size();
  }

  long setAside() {
    return setAside.size();
  }

  long putOff() {
    return putOffCount;
  }

  /** Grows whenever an id finds no room. */
  long overflows() {
    return overflows;
  }

  /** For when everything that was put off has been asked for in another way. */
  void forgetPutOff() {
    putOffCount = 0;
  }

  /** Null if nothing is due. New ids are due once they fill a batch, or with {@code anySize}. */
  @Nullable Batch next(boolean anySize) {
    boolean freshDue = fresh.size() >= (anySize ? 1 : BATCH);
    turn++;
    if (freshDue && turn % 2 == 1) {
      return takeFresh();
    }
    Batch old = takeFrom(turn % LONE_TURN == 0 && !lone.isEmpty() ? lone : halves);
    return old != null ? old : freshDue ? takeFresh() : takeFrom(lone);
  }

  private Batch takeFresh() {
    List<String> ids = fresh.keySet().stream().limit(BATCH).toList();
    ids.forEach(id -> inBatches.put(id, fresh.remove(id)));
    return new Batch(ids, 0);
  }

  private @Nullable Batch takeFrom(Deque<Batch> batches) {
    for (Batch batch = batches.poll(); batch != null; batch = batches.poll()) {
      List<String> open = batch.ids.stream().filter(inBatches::containsKey).toList();
      if (!open.isEmpty()) {
        return new Batch(open, batch.strikes);
      }
    }
    return null;
  }

  /** For a batch that failed through no fault of its own. */
  void putBack(Batch batch) {
    (batch.strikes == 0 ? halves : lone).add(batch);
  }

  /** For a batch that failed while the AppView seemed to be up. */
  void blame(Batch batch) {
    int size = batch.ids.size();
    if (size > 1) {
      halves.add(new Batch(batch.ids.subList(0, size / 2), 0));
      halves.add(new Batch(batch.ids.subList(size / 2, size), 0));
    } else if (batch.strikes + 1 < STRIKES) {
      lone.add(new Batch(batch.ids, batch.strikes + 1));
    } else if (inBatches.remove(batch.ids.get(0)) != null) {
      setAside.add(Digest.of(batch.ids.get(0)));
    }
  }
}
