package org.ripplegraph.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.core.tweet.Ids;
import org.ripplegraph.core.tweet.Profile;
import org.ripplegraph.core.tweet.Tweet;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.record.ReadOptions;

/** What the readers made of some files. */
record Read(Intake intake, Cascades cascades) {
  static Read of(Path folder, String content) {
    return of(folder, content.getBytes(UTF_8));
  }

  static Read of(Path folder, byte[] content) {
    return of(ReadOptions.DEFAULT, write(folder.resolve("in.dat"), content));
  }

  static ReadOptions with(Map<String, String> columns, ReadOptions.Switch... switches) {
    return new ReadOptions(columns, null, null).with(Set.of(switches));
  }

  static Read of(ReadOptions options, Path... paths) {
    return of(options, false, paths);
  }

  /** Fails if a record is rejected, or the input seems to hold more than was read. */
  static Read strictly(ReadOptions options, Path... paths) {
    return of(options, true, paths);
  }

  static Read strictly(Path folder, String content) {
    return strictly(ReadOptions.DEFAULT, write(folder.resolve("in.dat"), content));
  }

  private static Read of(ReadOptions options, boolean strict, Path... paths) {
    TweetSet set = new TweetSet(true);
    try (Rejects rejects = new Rejects(strict)) {
      Intake intake = new Intake(set, rejects);
      TweetFiles.read(
          List.of(paths), List.of(), options, CascadeNames.NONE, intake, Progress.SILENT);
      if (options.has(ReadOptions.Switch.LINK_BY_TEXT)) {
        intake.linkByText();
      }
      return new Read(intake, new Cascades(set));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String content) {
    return write(file, content.getBytes(UTF_8));
  }

  static Path write(Path file, byte[] content) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Tweet tweet(String id) {
    return cascades.tweets().stream()
        .filter(tweet -> tweet.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  Profile account(String id) {
    return cascades.profiles().stream()
        .filter(profile -> profile.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  Set<String> formats() {
    return intake.formats().keySet();
  }

  List<String> ids() {
    return cascades.tweets().stream().map(Tweet::id).sorted(Ids::compare).toList();
  }

  /**
   * A line for each tweet: id, author, time, followers, then its original, or its hashtags and how
   * it was rebuilt.
   */
  List<String> lines() {
    return cascades.tweets().stream()
        .sorted(Comparator.comparing(Tweet::id, Ids::compare))
        .map(
            t ->
                t.id()
                    + " "
                    + t.userId()
                    + " "
                    + Instant.ofEpochSecond(0, t.time())
                    + " "
                    + t.followers()
                    + " "
                    + (t.retweetOf() != null ? ">" + t.retweetOf() : t.hashtags())
                    + (t.observed() ? "" : " " + t.rebuilt().kind()))
        .toList();
  }

  /** Read, imported, duplicate, notices and rejected. */
  List<Long> counts() {
    return List.of(
        intake.read(),
        intake.imported(),
        intake.duplicates(),
        intake.noticeCount(),
        intake.rejects().count());
  }

  String messages() {
    return String.join("\n", intake.rejects().first())
        + "\n"
        + String.join("\n", intake.warnings());
  }
}
