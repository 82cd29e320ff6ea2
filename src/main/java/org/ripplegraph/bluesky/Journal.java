package org.ripplegraph.bluesky;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.JsonText;
import org.ripplegraph.input.source.CollectedFiles;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.store.FolderLock;

/**
 * A collection's folder: the files of what is kept, hidden files of what waits, and a checkpoint.
 * Files are appended to and forced to disk, and then the checkpoint is replaced. Whatever lies
 * beyond its lengths is cut off at the next start, and comes again from the stream.
 */
final class Journal implements AutoCloseable {
  private static final long FILE_BYTES = 16 << 20;
  private static final Duration FILE_AGE = Duration.ofHours(1);

  /** About as many events as the sieve remembers. */
  private static final long REPLAYED_BYTES = 256 << 20;

  private final Path folder;
  private final Path hidden;
  private final FolderLock lock;
  private final StringBuilder kept = new StringBuilder();
  private final StringBuilder held = new StringBuilder();

  /** The checkpoint's keys, as they will next be saved. */
  final Properties saved;

  private Instant begun = Instant.MIN;
  private long heldLength;

  Journal(Path folder) throws IOException {
    this.folder = folder;
    hidden = requireNonNull(folder.resolve(CollectedFiles.CHECKPOINT).getParent());
    if (!Files.exists(folder.resolve(CollectedFiles.CHECKPOINT))
        && Files.exists(folder)
        && (!Files.isDirectory(folder) || !Sources.files(folder, List.of()).isEmpty())) {
      throw new Problem(
          folder + " holds other things. Name a new or empty folder, or one that `collect` made.");
    }
    FolderLock taken = FolderLock.take(Files.createDirectories(hidden), "lock");
    if (taken == null) {
      throw new Problem("Another collector is writing to " + folder + ".");
    }
    lock = taken;
    try {
      saved = CollectedFiles.checkpoint(folder);
      if (saved.containsKey("file")) {
        cut(folder.resolve(saved.getProperty("file")), number("length"));
      }
      heldLength = number("heldLength");
      cut(generation(0), heldLength);
      Files.deleteIfExists(generation(-2));
      Files.deleteIfExists(generation(1));
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  long number(String key) {
    return Long.parseLong(saved.getProperty(key, "0"));
  }

  void set(String key, Object value) {
    saved.setProperty(key, value.toString());
  }

  private Path generation(int later) {
    return hidden.resolve("waiting-" + (number("generation") + later));
  }

  private static void cut(Path file, long length) throws IOException {
    if (length == 0) {
      Files.deleteIfExists(file);
    } else if (Files.exists(file)) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        if (channel.size() < length) {
          throw new Problem(
              file + " is shorter than the collector left it. Restore it, or move it away.");
        }
        channel.truncate(length);
      }
    }
  }

  /** The lines of the newest files, oldest first. */
  void readKept(Consumer<String> each) throws IOException {
    List<Path> files = files();
    int first = files.size();
    for (long bytes = 0; first > 0 && bytes < REPLAYED_BYTES; ) {
      bytes += Files.size(files.get(--first));
    }
    KeptLines lines = new KeptLines(files.subList(first, files.size()));
    for (String line = lines.next(); line != null; line = lines.next()) {
      each.accept(line);
    }
  }

  /** Oldest first. */
  List<Path> files() {
    return Sources.files(folder, List.of()).stream().filter(CollectedFiles::isOne).toList();
  }

  void readWaiting(Consumer<String> each, Runnable nextGeneration) throws IOException {
    for (Path file : List.of(generation(-1), generation(0))) {
      nextGeneration.run();
      if (Files.exists(file)) {
        try (Stream<String> lines = Files.lines(file)) {
          lines.forEach(each);
        }
      }
    }
  }

  /** For news of something that has been counted. */
  void add(Event event) {
    kept.append(event.line()).append('\n');
  }

  void keep(Event event) {
    add(event);
    String total =
        switch (event.kind()) {
          case POST, POST_VIEW -> "posts";
          case REPOST -> "reposts";
          case PROFILE -> "profiles";
          default -> "others";
        };
    set(total, number(total) + 1);
  }

  void hold(Event event) {
    held.append(event.line()).append('\n');
  }

  /** Adds a line of the collector's own. */
  void note(String type, Map<String, Object> fields) {
    Map<String, Object> line = new TreeMap<>(fields);
    line.put("$type", type);
    kept.append(JsonText.of(line)).append('\n');
  }

  void gap(Instant from, Instant to) {
    note(CollectedFiles.GAP, Map.of("gapFrom", from.toString(), "gapTo", to.toString()));
    set("gaps", number("gaps") + 1);
  }

  boolean isFull() {
    return kept.length() + held.length() > 4 << 20;
  }

  /** About the size of the younger generation of the events that wait. */
  long waitingBytes() {
    return heldLength + held.length();
  }

  /** The older generation's file goes at the next checkpoint. */
  void nextGeneration() throws IOException {
    writeHeld();
    set("generation", number("generation") + 1);
    heldLength = 0;
  }

  private void writeHeld() throws IOException {
    if (!held.isEmpty()) {
      heldLength = append(generation(0), held.toString().getBytes(UTF_8));
      held.setLength(0);
    }
  }

  /** Puts everything so far safely on disk. */
  void checkpoint(Position position) throws IOException {
    if (!kept.isEmpty()) {
      if (number("length") >= FILE_BYTES || begun.plus(FILE_AGE).isBefore(Instant.now())) {
        nextFile();
      }
      // Each checkpoint adds a whole gzip member, so the file can be read at any time.
      ByteArrayOutputStream member = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(member)) {
        out.write(kept.toString().getBytes(UTF_8));
      }
      set("length", append(folder.resolve(saved.getProperty("file")), member.toByteArray()));
      kept.setLength(0);
    }
    writeHeld();
    set("heldLength", heldLength);
    position.saveIn(this);
    save(saved);
    Files.deleteIfExists(generation(-2));
  }

  /**
   * The checkpoint names a file before it exists, and still has the earlier position and totals.
   */
  private void nextFile() throws IOException {
    begun = Instant.now();
    Properties before = CollectedFiles.checkpoint(folder);
    set("files", number("files") + 1);
    set("file", CollectedFiles.name(number("files"), begun));
    set("length", 0);
    Stream.of("files", "file", "length")
        .forEach(key -> before.setProperty(key, saved.getProperty(key)));
    save(before);
  }

  private static long append(Path file, byte[] bytes) throws IOException {
    boolean fresh = !Files.exists(file);
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
      Channels.newOutputStream(channel).write(bytes);
      channel.force(true);
      if (fresh && !org.apache.commons.lang3.SystemUtils.IS_OS_WINDOWS) {
        try (FileChannel entries =
            FileChannel.open(requireNonNull(file.toAbsolutePath().getParent()))) {
          entries.force(true);
        }
      }
      return channel.size();
    }
  }

  private void save(Properties keys) throws IOException {
    Path partial = hidden.resolve("partial");
    try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
      keys.store(out, null);
      out.getFD().sync();
    }
    Files.move(partial, folder.resolve(CollectedFiles.CHECKPOINT), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
