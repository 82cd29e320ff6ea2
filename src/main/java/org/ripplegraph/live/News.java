package org.ripplegraph.live;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ripplegraph.console.Listener;
import org.ripplegraph.core.Digest;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.input.platform.Companions;
import org.ripplegraph.input.source.CollectedFiles;
import org.ripplegraph.input.source.Part;

/** What some watched files hold that their study has not read yet. */
final class News {
  /** A file that has not been written to for so long is taken to be complete. */
  private static final Duration QUIET = Duration.ofSeconds(2);

  /** What can be told of a file without opening it. */
  record Glance(Part whole, long size, long modified, boolean quiet) {}

  final List<Part> parts = new ArrayList<>();

  /** The store may be fed by other watches too, whose entries begin otherwise. */
  private final String prefix;

  private final List<String> foreign;
  private final Map<String, Position> positions = new TreeMap<>();
  private final boolean last;
  private final Listener listener;

  /**
   * @param kept what {@link #kept} gave the last time
   * @param last whether to take every file as complete
   */
  News(ImportRequest request, List<String> kept, boolean last, Listener listener)
      throws IOException {
    this.last = last;
    this.listener = listener;
    prefix = Long.toHexString(Digest.of(request.input().name())) + "/";
    foreign = kept.stream().filter(entry -> !entry.startsWith(prefix)).toList();
    Map<String, Position> before = new HashMap<>();
    kept.stream()
        .filter(entry -> entry.startsWith(prefix))
        .map(entry -> entry.split(" ", 2))
        .forEach(entry -> before.put(entry[0], Position.decode(entry[1])));
    Map<Path, Glance> files = new LinkedHashMap<>();
    glance(request).forEach(file -> files.put(file.whole.file(), file));
    for (List<Path> group : Companions.grouped(files.keySet())) {
      int found = parts.size();
      for (Path file : group) {
        String key = key(file);
        positions.put(
            key, look(requireNonNull(files.get(file)), before.getOrDefault(key, Position.START)));
      }
      if (group.size() > 1 && parts.size() > found) {
        // They make sense only together, and may have come one by one.
        parts.subList(found, parts.size()).clear();
        group.stream()
            .filter(file -> requireNonNull(positions.get(key(file))).read() > 0)
            .forEach(file -> parts.add(requireNonNull(files.get(file)).whole));
      }
    }
  }

  /** It differs whenever there may be news. */
  static List<Glance> glance(ImportRequest request) throws IOException {
    List<Glance> glances = new ArrayList<>();
    for (Part whole : request.input().partsBut(request.notTweets())) {
      try {
        BasicFileAttributes file = Files.readAttributes(whole.file(), BasicFileAttributes.class);
        long modified = file.lastModifiedTime().toMillis();
        glances.add(
            CollectedFiles.isOne(whole.file())
                ? new Glance(whole, CollectedFiles.safeLength(whole.file()), 0, true)
                : new Glance(
                    whole,
                    file.size(),
                    modified,
                    Math.abs(System.currentTimeMillis() - modified) > QUIET.toMillis()));
      } catch (NoSuchFileException movedAway) {
        // It is met again under its new name.
      }
    }
    return glances;
  }

  /** A digest, since a file may be named after someone who is later removed. */
  private String key(Path file) {
    return prefix + Long.toHexString(Digest.of(file.toAbsolutePath().normalize().toString()));
  }

  private Position look(Glance now, Position before) throws IOException {
    boolean same = now.size == before.size() && now.modified == before.modified();
    if (same && (before.read() == now.size || (before.read() > 0 && !last))) {
      return before;
    }
    Path path = now.whole.file();
    try (GrowingFile file = new GrowingFile(path, now.size)) {
      GrowingFile.Shape shape = file.shape();
      boolean byLines =
          shape == GrowingFile.Shape.COLLECTED
              || (shape == GrowingFile.Shape.JSON_LINES && before.lines() != Position.WHOLE);
      boolean grown = before.read() <= now.size && file.check(before.read()) == before.check();
      long from = byLines && grown ? before.read() : 0;
      long to =
          last
              ? now.size
              : switch (shape) {
                case COLLECTED -> now.size;
                case JSON_LINES -> file.endOfLines(from);
                case TABLE -> file.endOfRows();
                case OTHER -> now.quiet ? now.size : 0;
              };
      if (shape == GrowingFile.Shape.TABLE && now.quiet && to < now.size) {
        listener.warn(
            path
                + ": its last row has no line end, so it waits for one, or for the end of the"
                + " watch.");
      }
      if (to == from || (to == before.read() && to < now.size && grown)) {
        // With a size of -1 it is looked at again, once it is quiet.
        return new Position(
            shape == GrowingFile.Shape.OTHER ? -1 : now.size,
            now.modified,
            before.read(),
            before.lines(),
            before.check());
      }
      Part part =
          new Part(
              path,
              from,
              to,
              from == 0 ? 0 : before.lines(),
              now.whole.named(),
              from == 0 && before.read() > 0 && !(grown && to == before.read()));
      parts.add(part);
      return new Position(
          now.size,
          now.modified,
          to,
          byLines ? part.linesBefore() + GrowingFile.linesIn(part) : Position.WHOLE,
          file.check(to));
    } catch (NoSuchFileException movedAway) {
      return before;
    }
  }

  /** A few new lines are too few to infer their meaning from. */
  void readWholeFromNow() {
    parts.forEach(
        part ->
            positions.computeIfPresent(
                key(part.file()),
                (key, position) ->
                    CollectedFiles.isOne(part.file()) ? position : position.readWholeFromNow()));
  }

  /** For the store to keep, once it has all the parts. */
  List<String> kept() {
    return Stream.concat(
            foreign.stream(),
            positions.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue().encoded()))
        .toList();
  }
}
