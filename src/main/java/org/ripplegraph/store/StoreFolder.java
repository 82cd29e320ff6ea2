package org.ripplegraph.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.schema.Schema;

/**
 * A study's folder: held by this process alone, or visited while a server holds it.
 *
 * <p>A database is built in {@code building/}, which is renamed to {@code neo4j/} when it is
 * complete. So a folder without {@code neo4j/} holds no data, whatever stopped the import. One that
 * is replaced is {@code replaced/} between two renames, and is put back if the second never came.
 */
public final class StoreFolder implements AutoCloseable {
  private static final String MARKER = "ripplegraph.properties";
  private static final String LOCK = "ripplegraph.lock";
  private static final String VISITORS_LOCK = "visitor.lock";
  private static final String SERVED = "served";
  private static final String REPLACED = "replaced";
  private static final String REJECTS = "rejects.csv";
  private static final String WAITING_SCORES = "unmatched-scores.csv";

  /** What a file system or a file manager leaves in a folder that is otherwise empty. */
  private static final Set<String> CLUTTER = Set.of(LOCK, "lost+found", ".DS_Store");

  private final Path path;
  private final List<Path> madeFolders;
  private final boolean held;
  private final @Nullable FolderLock lock;

  private StoreFolder(Path path, List<Path> madeFolders, boolean held, @Nullable FolderLock lock) {
    this.path = path;
    this.madeFolders = madeFolders;
    this.held = held;
    this.lock = lock;
  }

  private static StoreFolder hold(Path path, List<Path> madeFolders) throws IOException {
    FolderLock lock = FolderLock.take(path, LOCK);
    if (lock == null) {
      throw new StoreInUse(path);
    }
    StoreFolder folder = new StoreFolder(path, madeFolders, true, lock);
    try {
      folder.tidy();
    } catch (IOException e) {
      lock.close();
      throw e;
    }
    return folder;
  }

  /** Clears up after a process that died. */
  private void tidy() throws IOException {
    Files.deleteIfExists(path.resolve(SERVED));
    if (!hasDatabase() && Files.exists(path.resolve(REPLACED))) {
      Files.move(path.resolve(REPLACED), database(), StandardCopyOption.ATOMIC_MOVE);
    }
    if (Files.exists(path.resolve(MARKER))) {
      delete(path.resolve(REPLACED));
      delete(building());
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      org.apache.commons.io.FileUtils.deleteDirectory(folder.toFile());
    }
  }

  /** Where the process that holds a store serves it; null if it does not. */
  public static @Nullable String serverOf(Path path) throws IOException {
    try {
      return Files.readString(path.resolve(SERVED)).strip();
    } catch (NoSuchFileException none) {
      return null;
    }
  }

  /** Tells other commands where to reach the store, until this folder is closed. */
  public void announce(String bolt) throws IOException {
    Files.move(
        Files.writeString(path.resolve(SERVED + ".partial"), bolt + "\n"),
        path.resolve(SERVED),
        StandardCopyOption.ATOMIC_MOVE);
  }

  /** The folder of a store that is being served, for a command that only reads. */
  public static StoreFolder visit(Path path) {
    return new StoreFolder(path, List.of(), false, null);
  }

  /** The same, for one that imports or analyses. Such commands take turns. */
  public static StoreFolder visitToWrite(Path path, Runnable onWait) throws IOException {
    FolderLock turn = FolderLock.take(path, VISITORS_LOCK);
    if (turn == null) {
      onWait.run();
    }
    while (turn == null) {
      LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
      turn = FolderLock.take(path, VISITORS_LOCK);
    }
    return new StoreFolder(path, List.of(), false, turn);
  }

  /** Whether this process holds it, rather than a server. */
  public boolean isHeld() {
    return held;
  }

  /**
   * Whether a path holds a finished store. Fails, touching nothing, if it holds something else or a
   * newer format.
   */
  public static boolean holdsStore(Path path) throws IOException {
    if (!Files.exists(path)) {
      return false;
    }
    if (!Files.isDirectory(path)) {
      throw new Problem(path + " is a file, not a Ripplegraph store. Name a folder with --store.");
    }
    if (!Files.exists(path.resolve(MARKER))) {
      try (Stream<Path> entries = Files.list(path)) {
        Optional<String> other =
            entries
                .map(entry -> entry.getFileName().toString())
                .filter(name -> !CLUTTER.contains(name))
                .sorted()
                .findFirst();
        if (other.isPresent()) {
          throw new Problem(
              path
                  + " is not a Ripplegraph store: it holds other things, such as "
                  + other.get()
                  + ". Name a new or empty folder with --store.");
        }
      }
      return false;
    }
    boolean finished =
        Files.isDirectory(path.resolve("neo4j")) || Files.isDirectory(path.resolve(REPLACED));
    Matcher version =
        Pattern.compile("(?m)^formatVersion\\s*=\\s*(\\d{1,18})\\s*$")
            .matcher(new String(Files.readAllBytes(path.resolve(MARKER)), UTF_8));
    if (version.find()) {
      Schema.requireReadable(Long.parseLong(version.group(1)), path.toString());
    } else if (finished) {
      throw new Problem(path.resolve(MARKER) + " is damaged: it gives no formatVersion.");
    }
    return finished;
  }

  /** Takes hold of a store that exists. */
  public static StoreFolder existing(Path path) throws IOException {
    if (holdsStore(path)) {
      return hold(path, List.of());
    }
    throw new Problem(
        Files.exists(path.resolve(MARKER))
            ? "The first import into "
                + path
                + " has not finished, so it holds no data. If it is no longer running, run the same"
                + " import again."
            : "There is no store at "
                + path
                + ". Make one with `ripplegraph import PATH --store "
                + path
                + "`, or try `ripplegraph demo`.");
  }

  /**
   * Takes hold of a store, or of a place for one. If it still has no database on closing, nothing
   * is left behind.
   */
  public static StoreFolder claim(Path path) throws IOException {
    holdsStore(path);
    List<Path> missing =
        Stream.iterate(path.toAbsolutePath(), p -> p != null && !Files.exists(p), Path::getParent)
            .toList();
    if (!missing.isEmpty()) {
      Files.createDirectories(path);
    }
    return hold(path, missing);
  }

  /** What a store's folder holds that could not be made again. */
  public static List<Path> contents(Path store) {
    return Stream.of(MARKER, "neo4j", "password", WAITING_SCORES).map(store::resolve).toList();
  }

  /** The files in it that an import or an analysis replaces. */
  public static List<Path> rewrittenFiles(Path store) {
    return List.of(store.resolve(REJECTS), store.resolve(WAITING_SCORES));
  }

  public Path path() {
    return path;
  }

  public boolean hasDatabase() {
    return Files.isDirectory(database());
  }

  /** Neo4j's home. */
  public Path database() {
    return path.resolve("neo4j");
  }

  public Path passwordFile() {
    return path.resolve("password");
  }

  public Path figures() {
    return path.resolve("figures");
  }

  public Path rejectsFile() {
    return path.resolve(REJECTS);
  }

  /** Scores that matched no user, kept for users that later imports add. */
  public Path waitingScores() {
    return path.resolve(WAITING_SCORES);
  }

  /** An empty Neo4j home to build the first database in. */
  public Path startBuilding() throws IOException {
    Files.writeString(
        path.resolve(MARKER),
        "formatVersion=" + Schema.FORMAT_VERSION + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.SYNC);
    removeUnfinished();
    return Files.createDirectory(building());
  }

  /** An empty Neo4j home to build the database again in. The old one stays until that is done. */
  public Path startRebuilding() throws IOException {
    Files.createDirectory(building());
    // Neo4j's system database holds the users and their passwords.
    for (String part : List.of("data/databases/system", "data/transactions/system", "data/dbms")) {
      if (Files.exists(database().resolve(part))) {
        org.apache.commons.io.FileUtils.copyDirectory(
            database().resolve(part).toFile(), building().resolve(part).toFile());
      }
    }
    return building();
  }

  /** Puts the new database in place. No database may be open. */
  public void finishBuilding() throws IOException {
    if (hasDatabase()) {
      Files.move(database(), path.resolve(REPLACED), StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(building(), database(), StandardCopyOption.ATOMIC_MOVE);
    delete(path.resolve(REPLACED));
  }

  private Path building() {
    return path.resolve("building");
  }

  private void removeUnfinished() throws IOException {
    delete(building());
    delete(figures());
    Files.deleteIfExists(waitingScores());
    Files.deleteIfExists(rejectsFile());
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      if (held) {
        tidy();
      }
      if (held && !hasDatabase()) {
        removeUnfinished();
        Files.deleteIfExists(path.resolve(MARKER));
        Files.deleteIfExists(path.resolve(LOCK));
        madeFolders.forEach(folder -> folder.toFile().delete());
      }
    }
  }
}
