package org.ripplegraph.workspace;

import io.javalin.config.RoutesConfig;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.core.Problem;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;
import org.ripplegraph.web.Refusal;
import org.ripplegraph.web.Studies;

/** The studies of a server: each store in a folder, or one store alone. */
public final class Workspace implements Studies, Closeable {
  private static final String DELETED = ".deleted-";

  /** {@code jobs} counts those that are under way. */
  record Listed(String name, boolean hasTweets, String changed, int jobs) {}

  private final Path root;
  private final @Nullable Path store;
  private final Commands commands;
  private final OpenStudies open;
  private final Map<Path, StudyJobs> jobs = new ConcurrentHashMap<>();

  private Workspace(Path root, @Nullable Path store, InetSocketAddress bolt, Commands commands) {
    this.root = root;
    this.store = store;
    this.commands = commands;
    open = new OpenStudies(bolt);
  }

  /** Makes the folder if there is none. */
  public static Workspace in(Path folder, InetSocketAddress bolt, Commands commands)
      throws IOException {
    if (StoreFolder.isMarked(folder) || Files.isRegularFile(folder)) {
      throw new Problem(folder + " is no folder of studies. To serve one store, use --store.");
    }
    Path root = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    Workspace workspace = new Workspace(root.toRealPath(), null, bolt, commands);
    for (Path entry : workspace.entries()) {
      if (String.valueOf(entry.getFileName()).startsWith(DELETED)) {
        FileUtils.deleteQuietly(entry.toFile());
      }
    }
    return workspace;
  }

  /** Opens the store, which then stays open. */
  public static Workspace of(Path store, InetSocketAddress bolt, Commands commands)
      throws IOException {
    Path folder = store.toAbsolutePath().normalize();
    Workspace workspace = new Workspace(folder, folder, bolt, commands);
    workspace.open.take(folder).close();
    return workspace;
  }

  @Override
  public @Nullable String only() {
    return store == null ? null : String.valueOf(store.getFileName());
  }

  private Path folder(String name) {
    Path folder =
        store != null
            ? (name.equals(only()) ? store : null)
            : FileNames.isStep(name) ? FileNames.below(root, name) : null;
    if (folder == null || !StoreFolder.isMarked(folder)) {
      throw new Refusal(404, "There is no study of that name.");
    }
    return folder;
  }

  @Override
  public OpenStudies.Lease open(String name) throws IOException {
    return open.take(folder(name));
  }

  @Override
  public List<URI> bolts() {
    return open.boltPorts().stream().map(port -> URI.create("bolt://localhost:" + port)).toList();
  }

  @Override
  public void addRoutes(RoutesConfig routes, boolean readOnly) {
    new WorkspaceRoutes(this, commands).addTo(routes, readOnly);
  }

  StudyJobs jobs(String name) {
    return jobs.computeIfAbsent(
        folder(name),
        folder -> {
          StudyJobs first = new StudyJobs(folder, open, commands, this::forSubset);
          Uncheck.run(first.uploads::tidy);
          return first;
        });
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> all = Files.list(root)) {
      return all.sorted().toList();
    }
  }

  /** Opens none of them. */
  List<Listed> list() throws IOException {
    return (store != null ? List.of(store) : entries())
        .stream()
            .filter(
                folder -> store != null || FileNames.isStep(String.valueOf(folder.getFileName())))
            .filter(StoreFolder::isMarked)
            .map(this::listed)
            .toList();
  }

  private Listed listed(Path folder) {
    StudyJobs its = jobs.get(folder);
    File record = StoreFolder.jobs(folder).toFile();
    return new Listed(
        String.valueOf(folder.getFileName()),
        StoreFolder.hasDatabase(folder),
        Instant.ofEpochMilli((record.exists() ? record : folder.toFile()).lastModified())
            .toString(),
        its == null ? 0 : its.underWay().size());
  }

  Listed create(@Nullable Object name) throws IOException {
    Path folder = vacant(name);
    try {
      StoreFolder.create(folder);
    } catch (FileAlreadyExistsException e) {
      throw taken();
    }
    return listed(folder);
  }

  /** A store that is served alone has no other place for them than its own folder. */
  private Path forSubset(@Nullable Object name) {
    return store == null
        ? vacant(name)
        : FileNames.below(StoreFolder.subsets(store), FileNames.newStudy(name));
  }

  private Path vacant(@Nullable Object name) {
    requireSeveral();
    Path folder = FileNames.below(root, FileNames.newStudy(name));
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw taken();
    }
    return folder;
  }

  private static Refusal taken() {
    return new Refusal(409, "That name is taken.");
  }

  private void requireSeveral() {
    if (store != null) {
      throw new Refusal(
          409, "This server has one store. Only a workspace can make, rename and delete studies.");
    }
  }

  Listed rename(String name, @Nullable Object newName) throws IOException {
    Path to = vacant(newName);
    StudyJobs its = jobs(name);
    // The store knows such an import by its files' whole paths.
    if (StoreFolder.hasDatabase(its.folder) && hasUnfinishedImport(name)) {
      throw new Refusal(409, "An import did not finish. Run it again from the history first.");
    }
    if (!its.closeIfIdle()) {
      throw new Refusal(409, "A job is under way. Wait for it, or cancel it.");
    }
    move(its.folder, to);
    return listed(to);
  }

  private boolean hasUnfinishedImport(String name) throws IOException {
    try (OpenStudies.Lease lease = open(name)) {
      return !StoreNode.read(lease.study().graph()).get(StoreState.UNFINISHED_IMPORTS).isEmpty();
    }
  }

  /** In one step, so that no half of a study is ever listed. */
  void delete(String name) throws IOException {
    requireSeveral();
    StudyJobs its = jobs(name);
    its.close();
    Path hidden = root.resolve(DELETED + UUID.randomUUID());
    move(its.folder, hidden);
    FileUtils.deleteDirectory(hidden.toFile());
  }

  private void move(Path from, Path to) throws IOException {
    try {
      open.whileClosed(
          from,
          () -> {
            if (StoreFolder.isInUse(from)) {
              throw new Refusal(409, "A command in a terminal is using the study.");
            }
            Files.move(from, to);
          });
    } finally {
      jobs.remove(from);
    }
  }

  /** Cancels the jobs, and closes the studies. */
  @Override
  public void close() throws IOException {
    jobs.values().forEach(StudyJobs::close);
    open.close();
  }
}
