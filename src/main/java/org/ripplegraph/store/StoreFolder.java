package org.ripplegraph.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.OutFile;
import org.ripplegraph.core.Problem;
import org.ripplegraph.schema.Schema;

/**
 * A study's folder: held by one process at a time.
 *
 * <p>A database is built in {@code building/}, which is renamed to {@code neo4j/} when it is
 * complete. So a folder without {@code neo4j/} holds no data, whatever stopped the import. One that
 * is replaced is {@code replaced/} between two renames, and is put back if the second never came.
 */
public final class StoreFolder implements AutoCloseable {
  private static final String MARKER = "ripplegraph.properties";
  private static final String LOCK = "ripplegraph.lock";
  private static final String SERVED = "served";
  private static final String JOBS_PORT = "jobs-port";
  private static final String JOBS = "jobs";
  private static final String FIGURES = "figures";
  private static final String REPLACED = "replaced";
  private static final String REJECTS = "rejects.csv";
  private static final String WAITING_SCORES = "unmatched-scores.csv";

  /** What a file system or a file manager leaves in a folder that is otherwise empty. */
  private static final Set<String> CLUTTER = Set.of(LOCK, "lost+found", ".DS_Store");

  private final Path path;
  private final List<Path> madeFolders;
  private final FolderLock lock;

  /** Where the process that holds a store can be reached: for Cypher, and for jobs. */
  public record Server(String bolt, int port) {}

  private StoreFolder(Path path, List<Path> madeFolders, FolderLock lock) {
    this.path = path;
    this.madeFolders = madeFolders;
    this.lock = lock;
  }

  /**
   * Takes hold of a store or, if {@code mayBeNew}, of a place for one. If that still has no
   * database on closing, nothing is left behind. Null if another command holds it.
   */
  public static @Nullable StoreFolder tryToHold(Path path, boolean mayBeNew) throws IOException {
    if (!holdsStore(path) && !mayBeNew && !Files.exists(path.resolve(LOCK))) {
      throw missing(path);
    }
    List<Path> made =
        Stream.iterate(path.toAbsolutePath(), p -> p != null && !Files.exists(p), Path::getParent)
            .toList();
    if (!made.isEmpty()) {
      Files.createDirectories(path);
    }
    FolderLock lock = FolderLock.take(path, LOCK);
    if (lock == null) {
      return null;
    }
    try {
      if (!mayBeNew && !holdsStore(path)) {
        throw missing(path);
      }
      StoreFolder folder = new StoreFolder(path, made, lock);
      folder.tidy();
      if (!folder.hasDatabase()) {
        folder.markVersion(Schema.FORMAT_VERSION);
        folder.removeUnfinished();
      }
      return folder;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Makes a study that has no tweets yet, and that stays though it has none. */
  public static void create(Path path) throws IOException {
    markVersion(Files.createDirectory(path), Schema.FORMAT_VERSION);
    Files.createDirectory(uploads(path));
  }

  /** Makes a place for a store into such a study, unless it has tweets or is in use. */
  public static void keepEmpty(Path path) throws IOException {
    try (StoreFolder folder = tryToHold(path, true)) {
      if (folder != null && !folder.hasDatabase()) {
        Files.createDirectories(uploads(path));
      }
    }
  }

  /** Whether it is a store, with or without tweets. */
  public static boolean isMarked(Path path) {
    return Files.isRegularFile(path.resolve(MARKER));
  }

  public static boolean isInUse(Path path) throws IOException {
    try (FolderLock lock = FolderLock.take(path, LOCK)) {
      return lock == null;
    }
  }

  /** Whether it stays when it has no database. */
  public static boolean isKeptEmpty(Path path) {
    return isMarked(path) && Files.isDirectory(uploads(path));
  }

  /** Clears up after a process that died. */
  private void tidy() throws IOException {
    Files.deleteIfExists(path.resolve(SERVED));
    Files.deleteIfExists(path.resolve(JOBS_PORT));
    if (!hasDatabase() && Files.exists(path.resolve(REPLACED))) {
      Files.move(path.resolve(REPLACED), database(), StandardCopyOption.ATOMIC_MOVE);
    }
    if (Files.exists(path.resolve(MARKER))) {
      delete(path.resolve(REPLACED));
      delete(building());
      delete(incoming(path));
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  /** Null if the store is not being served. */
  public static @Nullable Server serverOf(Path path) throws IOException {
    try {
      return new Server(
          Files.readString(path.resolve(SERVED)).strip(),
          Integer.parseInt(Files.readString(path.resolve(JOBS_PORT)).strip()));
    } catch (NoSuchFileException none) {
      if (none.getFile().endsWith(JOBS_PORT) && Files.exists(path.resolve(SERVED))) {
        throw new Problem(path + " is being served by an older Ripplegraph. Start `serve` again.");
      }
      return null;
    }
  }

  /** Tells other commands where to reach the store, until this folder is closed. */
  public void announce(InetSocketAddress bolt, int jobsPort) throws IOException {
    InetAddress host =
        bolt.getAddress().isAnyLocalAddress()
            ? InetAddress.getLoopbackAddress()
            : bolt.getAddress();
    String name =
        host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
    Files.writeString(path.resolve(JOBS_PORT), jobsPort + "\n");
    OutFile.write(
        path.resolve(SERVED), out -> out.write("bolt://" + name + ":" + bolt.getPort() + "\n"));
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
        // A first import may have begun meanwhile.
        if (other.isPresent() && !Files.exists(path.resolve(MARKER))) {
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
    long version = markedVersion(path);
    Schema.requireReadable(version, path.toString());
    if (version < 0 && finished) {
      throw new Problem(path.resolve(MARKER) + " is damaged: it gives no formatVersion.");
    }
    return finished;
  }

  /** -1 if the file gives none. */
  private static long markedVersion(Path path) throws IOException {
    Matcher version =
        Pattern.compile("(?m)^formatVersion\\s*=\\s*(\\d{1,18})\\s*$")
            .matcher(new String(Files.readAllBytes(path.resolve(MARKER)), UTF_8));
    return version.find() ? Long.parseLong(version.group(1)) : -1;
  }

  /** Whether opening it begins a migration. */
  public boolean isOlder() throws IOException {
    return markedVersion(path) < Schema.FORMAT_VERSION;
  }

  private static Problem missing(Path path) {
    if (isKeptEmpty(path)) {
      return new Problem("The study in " + path + " has no tweets yet. Import some first.");
    }
    return new Problem(
        Files.exists(path.resolve(MARKER))
            ? "The first import into "
                + path
                + " has not finished, so it holds no data. Run the same import again."
            : "There is no store at "
                + path
                + ". Make one with `ripplegraph import PATH --store "
                + path
                + "`, or try `ripplegraph demo`.");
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
    return hasDatabase(path);
  }

  public static boolean hasDatabase(Path store) {
    return Files.isDirectory(store.resolve("neo4j"));
  }

  /** Neo4j's home. */
  public Path database() {
    return path.resolve("neo4j");
  }

  public Path passwordFile() {
    return passwordFile(path);
  }

  public static Path passwordFile(Path store) {
    return store.resolve("password");
  }

  /** The record of jobs. */
  public static Path jobs(Path store) {
    return store.resolve(JOBS);
  }

  /** The files that came through the browser. */
  public static Path uploads(Path store) {
    return store.resolve("files");
  }

  /** What the browser's jobs said and wrote, in a folder for each. It may name people. */
  public static Path outputs(Path store) {
    return store.resolve("outputs");
  }

  /** The studies that the browser has made from one that is served alone. */
  public static Path subsets(Path store) {
    return store.resolve("subsets");
  }

  /** Copies of what commands have piped to the server. */
  public static Path incoming(Path store) {
    return store.resolve("incoming");
  }

  /** The list of a collector's files that the store has whole. */
  public static Path wholeFiles(Path store) {
    return store.resolve("whole-files");
  }

  public Path figures() {
    return path.resolve(FIGURES);
  }

  /** Those of the database that is being built. */
  public Path nextFigures() {
    return building().resolve(FIGURES);
  }

  public Path rejectsFile() {
    return path.resolve(REJECTS);
  }

  /** Scores that matched no user, kept for users that later imports add. */
  public Path waitingScores() {
    return path.resolve(WAITING_SCORES);
  }

  void markVersion(long version) throws IOException {
    markVersion(path, version);
  }

  /** Replaces the file whole, since a store cannot be opened without it. */
  private static void markVersion(Path path, long version) throws IOException {
    Path marker = path.resolve(MARKER);
    Path next = Files.exists(marker) ? path.resolve(MARKER + ".partial") : marker;
    Files.writeString(
        next,
        "formatVersion=" + version + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.SYNC);
    Files.move(next, marker, StandardCopyOption.ATOMIC_MOVE);
  }

  /** An empty Neo4j home to build a database in. An old one stays until that is done. */
  public Path startBuilding() throws IOException {
    Files.createDirectory(building());
    // Neo4j's system database holds the users and their passwords.
    for (String part : List.of("data/databases/system", "data/transactions/system", "data/dbms")) {
      if (Files.exists(database().resolve(part))) {
        FileUtils.copyDirectory(
            database().resolve(part).toFile(),
            building().resolve(part).toFile(),
            file -> !file.getName().endsWith("_lock"));
      }
    }
    return building();
  }

  /** Puts the new database in place. No database may be open. */
  void finishBuilding() throws IOException {
    FileUtils.deleteQuietly(figures().toFile());
    // They are only a saving, and a server may just have made their folder again.
    if (!nextFigures().toFile().renameTo(figures().toFile())) {
      delete(nextFigures());
    }
    if (hasDatabase()) {
      Files.move(database(), path.resolve(REPLACED), StandardCopyOption.ATOMIC_MOVE);
    }
    Files.move(building(), database(), StandardCopyOption.ATOMIC_MOVE);
    delete(path.resolve(REPLACED));
  }

  /** After a build that was given up. */
  public void stopBuilding() {
    FileUtils.deleteQuietly(building().toFile());
  }

  private Path building() {
    return path.resolve("building");
  }

  private void removeUnfinished() throws IOException {
    delete(building());
    delete(figures());
    if (!isKeptEmpty(path)) {
      delete(jobs(path));
    }
    Files.deleteIfExists(passwordFile());
    Files.deleteIfExists(waitingScores());
    Files.deleteIfExists(rejectsFile());
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      tidy();
      if (!hasDatabase()) {
        removeUnfinished();
      }
      if (!hasDatabase() && !isKeptEmpty(path)) {
        Files.deleteIfExists(path.resolve(MARKER));
        Files.deleteIfExists(path.resolve(LOCK));
        madeFolders.forEach(folder -> folder.toFile().delete());
      }
    }
  }
}
