package org.ripplegraph.workspace;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.study.Address;
import org.ripplegraph.study.Study;
import org.ripplegraph.web.Refusal;
import org.ripplegraph.web.Studies;
import org.ripplegraph.web.StudyAnswers;

/** The few studies that are open. The one that has rested longest is closed to make room. */
public final class OpenStudies implements Closeable {
  static final int MOST = 3;
  private static final Duration PAGES_PATIENCE = Duration.ofSeconds(10);

  private static final class Slot {
    int users;
    boolean leaving;
    volatile @Nullable Open open;
  }

  private record Open(Study study, StudyAnswers answers, int boltPort) implements Closeable {
    @Override
    public void close() throws IOException {
      // The study first, which ends the queries that the answers would wait for.
      try (answers) {
        study.close();
      }
    }
  }

  /** A study stays open until this is closed. */
  public static final class Lease implements Studies.Lease {
    private final Open open;
    private final Runnable release;

    private Lease(Open open, Runnable release) {
      this.open = open;
      this.release = release;
    }

    public Study study() {
      return open.study;
    }

    @Override
    public StudyAnswers answers() {
      return open.answers;
    }

    @Override
    public void close() {
      release.run();
    }
  }

  private final InetSocketAddress bolt;

  /** In the order of their last use. */
  private final Map<Path, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  /** Jobs leave one place to pages. */
  private final Semaphore jobs = new Semaphore(MOST - 1, true);

  private final AtomicBoolean boltTaken = new AtomicBoolean();

  /** The first study that is opened listens on {@code bolt}, and the others on any free port. */
  OpenStudies(InetSocketAddress bolt) {
    this.bolt = bolt;
  }

  Lease take(Path folder) throws IOException {
    return take(folder, forAWhile(), () -> {});
  }

  /** Waits for as long as it takes, unless {@code check} throws. */
  Lease takeForJob(Path folder, Runnable check) throws IOException {
    while (!jobs.tryAcquire()) {
      pause(check);
    }
    try {
      return take(folder, check, jobs::release);
    } catch (IOException | RuntimeException e) {
      jobs.release();
      throw e;
    }
  }

  private static Runnable forAWhile() {
    long end = System.nanoTime() + PAGES_PATIENCE.toNanos();
    return () -> {
      if (System.nanoTime() - end > 0) {
        throw new Refusal(
            503, "The study is in use by another command, or other studies are. Try again soon.");
      }
    };
  }

  private Lease take(Path folder, Runnable check, Runnable afterwards) throws IOException {
    for (; ; pause(check)) {
      Slot slot = reserve(folder);
      if (slot == null) {
        continue;
      }
      Open open = null;
      try {
        open = opened(slot, folder);
      } finally {
        if (open == null) {
          release(folder, slot);
        }
      }
      if (open != null) {
        return new Lease(
            open,
            () -> {
              release(folder, slot);
              afterwards.run();
            });
      }
    }
  }

  private static void pause(Runnable check) {
    check.run();
    LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
  }

  /** Null if there is no room yet. */
  private @Nullable Slot reserve(Path folder) throws IOException {
    Map.Entry<Path, Slot> idle;
    synchronized (slots) {
      Slot slot =
          slots.size() < MOST
              ? slots.computeIfAbsent(folder, first -> new Slot())
              : slots.get(folder);
      if (slot != null) {
        slot.users += slot.leaving ? 0 : 1;
        return slot.leaving ? null : slot;
      }
      idle =
          slots.entrySet().stream()
              .filter(each -> isIdle(each.getValue()))
              .findFirst()
              .orElse(null);
      if (idle == null) {
        return null;
      }
      idle.getValue().leaving = true;
    }
    leave(idle.getKey(), idle.getValue(), () -> {});
    return reserve(folder);
  }

  private static boolean isIdle(Slot slot) {
    Open open = slot.open;
    return slot.users == 0 && !slot.leaving && (open == null || !open.study.hasVisitors());
  }

  /** Null if another command has the folder. */
  private @Nullable Open opened(Slot slot, Path folder) throws IOException {
    synchronized (slot) {
      if (slot.open == null) {
        int port = Ports.free(bolt.getAddress(), boltTaken.getAndSet(true) ? 0 : bolt.getPort());
        Study study = Address.serveIfFree(folder, new InetSocketAddress(bolt.getAddress(), port));
        if (study != null) {
          slot.open =
              new Open(
                  study,
                  new StudyAnswers(study.graph(), study.figures(), study::jobUnderWay),
                  port);
        }
      }
      return slot.open;
    }
  }

  private void release(Path folder, Slot slot) {
    synchronized (slots) {
      if (--slot.users == 0 && slot.open == null) {
        slots.remove(folder);
      }
    }
  }

  private void leave(Path folder, Slot slot, IORunnable meanwhile) throws IOException {
    try {
      IOUtils.close(slot.open);
      // It stops every thread for a moment, which a job's full heap would make a long one.
      if (slot.open != null && jobs.availablePermits() == MOST - 1) {
        FreedMemory.giveBack();
      }
      meanwhile.run();
    } finally {
      synchronized (slots) {
        slots.remove(folder);
      }
    }
  }

  /** Closes a study, and keeps it closed while its folder is moved. */
  void whileClosed(Path folder, IORunnable move) throws IOException {
    for (Runnable check = forAWhile(); ; pause(check)) {
      Slot slot;
      synchronized (slots) {
        slot = slots.computeIfAbsent(folder, first -> new Slot());
        if (!isIdle(slot)) {
          continue;
        }
        slot.leaving = true;
      }
      leave(folder, slot, move);
      return;
    }
  }

  /** The one last used comes last. */
  List<Integer> boltPorts() {
    return all().stream().map(Open::boltPort).toList();
  }

  private List<Open> all() {
    synchronized (slots) {
      return slots.values().stream()
          .filter(slot -> !slot.leaving)
          .flatMap(slot -> Stream.ofNullable(slot.open))
          .toList();
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(all().toArray(Closeable[]::new));
  }
}
