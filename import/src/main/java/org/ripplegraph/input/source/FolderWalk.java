package org.ripplegraph.input.source;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ripplegraph.core.Problem;

/** Lists the files below a folder, through links, but for hidden and unwanted ones. */
final class FolderWalk extends SimpleFileVisitor<Path> {
  private final Path top;
  private final Set<Path> unwanted;
  private final List<Path> files = new ArrayList<>();

  private FolderWalk(Path top, Collection<Path> leaveOut) {
    this.top = top;
    Path named = absolute(top);
    // A folder that was named is wanted, though it lies in one that is not, such as a store's.
    unwanted =
        leaveOut.stream()
            .map(FolderWalk::absolute)
            .filter(other -> other.equals(named) || !named.startsWith(other))
            .collect(Collectors.toSet());
  }

  /** Sorted. */
  static List<Path> below(Path folder, Collection<Path> leaveOut) {
    FolderWalk walk = new FolderWalk(folder, leaveOut);
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
    } catch (FileSystemLoopException e) {
      throw new Problem(folder + ": links lead round in a circle at " + e.getFile() + ".", e);
    } catch (IOException e) {
      throw new Problem(folder + ": cannot list the folder (" + e.getMessage() + ").", e);
    }
    return walk.files.stream().sorted().toList();
  }

  /** Takes a name, or a path within an archive. */
  static boolean isHidden(String relativePath) {
    return Stream.of(relativePath.split("[/\\\\]", -1))
        .anyMatch(
            part ->
                (part.startsWith(".") && !part.equals(".") && !part.equals(".."))
                    || part.equals("__MACOSX"));
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private boolean isWanted(Path path) {
    return (path.equals(top) || !isHidden(String.valueOf(path.getFileName())))
        && Stream.iterate(absolute(path), Objects::nonNull, Path::getParent)
            .noneMatch(unwanted::contains);
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return isWanted(folder) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (attributes.isRegularFile() && isWanted(file)) {
      files.add(file);
    }
    return FileVisitResult.CONTINUE;
  }

  /** Hidden files may come and go meanwhile, as an editor's or a download's do. */
  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
    if (isWanted(file)) {
      throw failure;
    }
    return FileVisitResult.CONTINUE;
  }
}
