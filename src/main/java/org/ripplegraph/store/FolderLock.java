package org.ripplegraph.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;

/** One process's hold on a store's folder. The system lets go of it if the process dies. */
public final class FolderLock implements AutoCloseable {
  /** A second channel on the lock file would, once closed, release this process's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Null if someone else has it. */
  public static @Nullable FolderLock take(Path folder, String name) throws IOException {
    Path file = folder.toRealPath().resolve(name);
    if (!HELD.add(file)) {
      return null;
    }
    FolderLock lock = null;
    try {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      // A first import that fails deletes the file, perhaps just after it was opened here.
      if (channel.tryLock() == null || !Files.exists(file)) {
        channel.close();
      } else {
        lock = new FolderLock(file, channel);
      }
      return lock;
    } catch (FileSystemException e) {
      if (Files.isWritable(Files.exists(file) ? file : folder)) {
        throw e;
      }
      throw new Problem(
          folder
              + " is read-only, and Neo4j writes to a store even to read it. Copy the folder to a"
              + " place that you can write to, and name the copy with --store.",
          e);
    } finally {
      if (lock == null) {
        HELD.remove(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(file);
    }
  }
}
