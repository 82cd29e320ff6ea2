package org.ripplegraph.workspace;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.ripplegraph.input.source.Sources;
import org.ripplegraph.web.Refusal;

/** The files that came to a study through the browser. */
record Uploads(Path folder) {
  /** Left free, so that the store can still be closed and jobs recorded. */
  private static final long RESERVE = 256L << 20;

  private static final int CHUNK = 1 << 20;
  private static final String PARTIAL = ".upload-";

  /** A file, or a folder with what it holds in all. */
  record Entry(String name, boolean folder, int files, long bytes) {}

  /** Where a file is or would be. Not even a link leads outside. */
  Path place(String name) throws IOException {
    Path path = FileNames.below(folder, name);
    Path known = path;
    while (!Files.exists(known, LinkOption.NOFOLLOW_LINKS)) {
      known = requireNonNull(known.getParent());
    }
    if (known.startsWith(folder)
        && !(Files.exists(known) && known.toRealPath().startsWith(folder.toRealPath()))) {
      throw new Refusal(400, name + " is a link that leads out of the study.");
    }
    return path;
  }

  Path existing(String name, int statusIfNot) throws IOException {
    Path path = place(name);
    if (!Files.exists(path)) {
      throw new Refusal(statusIfNot, "The study has no file named " + name + ". Upload it first.");
    }
    return path;
  }

  String nameOf(Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /**
   * The file appears whole or not at all.
   *
   * @param length negative if it was not announced
   * @param bytes is not asked until there is known to be room
   */
  Entry put(String name, long length, IOSupplier<InputStream> bytes) throws IOException {
    Path file = place(name);
    Files.createDirectories(folder);
    requireRoom(name, Math.max(length, 0));
    Path partial = folder.resolve(PARTIAL + UUID.randomUUID());
    try {
      try (InputStream in = bytes.get();
          OutputStream out = Files.newOutputStream(partial)) {
        byte[] chunk = new byte[CHUNK];
        for (int count = IOUtils.read(in, chunk); count > 0; count = IOUtils.read(in, chunk)) {
          // Others write to the disk meanwhile.
          requireRoom(name, count);
          out.write(chunk, 0, count);
        }
      }
      // This fails if the study has gone meanwhile, before its folder would be made again.
      long size = Files.size(partial);
      Files.createDirectories(requireNonNull(file.getParent()));
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      return new Entry(name, false, 1, size);
    } catch (FileSystemException e) {
      throw new Refusal(
          409, name + " cannot be kept: a file or folder is in its way, or the study has gone.");
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** How many more bytes it will take. */
  long room() {
    File disk = (Files.exists(folder) ? folder : requireNonNull(folder.getParent())).toFile();
    // Some file systems do not say.
    return disk.getTotalSpace() == 0
        ? Long.MAX_VALUE
        : Math.max(0, disk.getUsableSpace() - RESERVE);
  }

  private void requireRoom(String name, long bytes) {
    long room = room();
    if (bytes > room) {
      throw new Refusal(
          413,
          String.format(
              Locale.ROOT,
              "The disk cannot hold %s: it has room for %,d MB more.",
              name,
              room / 1_000_000));
    }
  }

  /** Those at the top, by name. */
  List<Entry> list() throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Path path : children()) {
      if (FileNames.isStep(nameOf(path)) && !Files.isSymbolicLink(path)) {
        List<Path> files = Sources.files(path, List.of());
        long bytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
        entries.add(new Entry(nameOf(path), Files.isDirectory(path), files.size(), bytes));
      }
    }
    return entries;
  }

  void delete(String name) throws IOException {
    FileUtils.forceDelete(existing(name, 404).toFile());
  }

  /** Deletes what a server that was killed had half received. */
  void tidy() throws IOException {
    for (Path path : children()) {
      if (nameOf(path).startsWith(PARTIAL)) {
        Files.deleteIfExists(path);
      }
    }
  }

  private List<Path> children() throws IOException {
    try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return all.sorted().toList();
    }
  }
}
