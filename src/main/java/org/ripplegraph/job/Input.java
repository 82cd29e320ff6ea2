package org.ripplegraph.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TextLinks;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.input.TweetFiles;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Sources;

/**
 * Files of tweets, and how to read them.
 *
 * @param rejectsFile where the user wants rejects listed, if anywhere
 */
public record Input(
    List<Path> paths, ReadOptions options, boolean strict, @Nullable Path rejectsFile) {
  /** Reads tweets for a command that has no store, and reports on standard error. */
  public Cascades readAlone(Terminal terminal) throws IOException {
    try (Rejects rejects = new Rejects(strict)) {
      Intake intake = new Intake(new TweetSet(linksByText()), rejects);
      read(intake, List.of(), CascadeNames.NONE, false, terminal);
      if (intake.read() > intake.imported()) {
        terminal.note(Summary.records(intake));
      }
      reportRejects(rejects, null, terminal);
      return new Cascades(intake.tweets());
    }
  }

  private boolean linksByText() {
    return options.has(ReadOptions.Switch.LINK_BY_TEXT);
  }

  void read(
      Intake intake,
      List<Path> leaveOut,
      CascadeNames stored,
      boolean profilesSuffice,
      Terminal terminal)
      throws IOException {
    if (linksByText()) {
      intake.keepProfiles();
    }
    TweetFiles.read(
        paths,
        Stream.concat(leaveOut.stream(), Stream.ofNullable(rejectsFile)).toList(),
        options,
        stored,
        intake,
        terminal.progress());
    if (rejectsFile != null) {
      intake.rejects().saveAs(rejectsFile);
    }
    intake.honorOptOuts();
    intake.requireTweets(profilesSuffice);
    intake.warnings().forEach(warning -> terminal.note("Warning: " + warning));

    if (linksByText()) {
      TextLinks.Result links = intake.linkByText();
      terminal.note(
          "Linked "
              + Terminal.count(links.linked(), "retweet")
              + " by text: "
              + Terminal.count(links.joined())
              + " to an original in this import, and the rest to one rebuilt from their text.");
    }
  }

  /**
   * Shows the first rejects, and saves all in the file that was asked for or else in {@code usual}.
   */
  void reportRejects(Rejects rejects, @Nullable Path usual, Terminal terminal) throws IOException {
    Path file = rejectsFile != null ? rejectsFile : usual;
    if (rejects.count() == 0) {
      return;
    }
    rejects.first().forEach(reject -> terminal.note("Rejected: " + reject));
    if (file != null) {
      rejects.saveAs(file);
      terminal.note("Every reject is listed in " + file);
    } else if (rejects.count() > rejects.first().size()) {
      terminal.note("Pass --rejects FILE to list all " + Terminal.count(rejects.count()) + ".");
    }
  }

  /** Names this import, so that running it again is known to finish it. */
  String name() {
    return paths.stream()
        .map(
            path ->
                path.toString().equals(Sources.STANDARD_INPUT)
                    ? "standard input"
                    : path.toAbsolutePath().normalize().toString())
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
