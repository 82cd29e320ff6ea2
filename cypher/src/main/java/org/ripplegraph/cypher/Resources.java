package org.ripplegraph.cypher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lists resources, which a class loader cannot do. */
public final class Resources {
  private Resources() {}

  /** The text of every file below a folder beside a class, by its path from that folder. */
  public static Map<String, String> read(Class<?> beside, String folder) {
    String inside = beside.getPackageName().replace('.', '/') + "/" + folder;
    try {
      Path home = Path.of(beside.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return read(home.resolve(inside));
      }
      try (java.nio.file.FileSystem jar = FileSystems.newFileSystem(home)) {
        return read(jar.getPath(inside));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Cannot read " + inside, e);
    }
  }

  private static Map<String, String> read(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return texts;
  }
}
