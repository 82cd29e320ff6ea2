package org.ripplegraph.procedures.projection;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;

/**
 * The latest value of each {@link Derived}. Those who ask at the same time share one computation.
 */
final class Memory {
  private static final class Slot {
    final ReentrantLock lock = new ReentrantLock();
    List<Object> madeFrom = List.of();
    @Nullable Object value;
  }

  private final Map<Derived<?>, Slot> slots = new ConcurrentHashMap<>();

  <T> T get(Derived<T> what, List<Object> madeFrom, Supplier<T> make, Runnable check) {
    Slot slot = slots.computeIfAbsent(what, first -> new Slot());
    await(slot.lock, check);
    try {
      Object value = slot.madeFrom.equals(madeFrom) ? slot.value : null;
      if (value == null) {
        // The old one need not wait for the new to be collected.
        slot.value = null;
        value = make.get();
        slot.value = value;
        slot.madeFrom = madeFrom;
      }
      return what.cast(value);
    } finally {
      slot.lock.unlock();
    }
  }

  private static void await(ReentrantLock lock, Runnable check) {
    try {
      while (!lock.tryLock(100, TimeUnit.MILLISECONDS)) {
        check.run();
      }
    } catch (InterruptedException e) {
      throw new Problem("Stopped while waiting.", e);
    }
  }
}
