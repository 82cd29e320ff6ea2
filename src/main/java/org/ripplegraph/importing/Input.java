package org.ripplegraph.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TextLinks;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.Listener;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.cypher.Steps;
import org.ripplegraph.input.TweetFiles;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.source.Part;
import org.ripplegraph.input.source.Sources;

/**
 * Files of tweets, and how to read them.
 *
 * @param rejectsFile where the user wants rejects listed, if anywhere
 * @param typed the paths as the user gave them, since a server knows the files by other paths
 * @param name names an import of these files, so that running it again is known to finish it
 * @param parts all that is to be read, if the files are being watched; else null
 */
public record Input(
    List<Path> paths,
    ReadOptions options,
    boolean strict,
    @Nullable Path rejectsFile,
    List<String> typed,
    String name,
    @Nullable List<Part> parts) {
  public Input(List<Path> paths, ReadOptions options, boolean strict, @Nullable Path rejectsFile) {
    this(
        paths,
        options,
        strict,
        rejectsFile,
        paths.stream().map(Path::toString).toList(),
        nameOf(paths),
        null);
  }

  /** The same files, of which only these parts are new. */
  public Input only(List<Part> news) {
    return new Input(paths, options, strict, rejectsFile, typed, name, news);
  }

  /** {@code leaveOut} are files and folders that are not tweets even if a folder holds them. */
  public List<Part> partsBut(List<Path> leaveOut) {
    return parts != null
        ? parts
        : TweetFiles.parts(
            paths, Stream.concat(leaveOut.stream(), Stream.ofNullable(rejectsFile)).toList());
  }

  /** The rejects of earlier parts stay. */
  private void save(Rejects rejects, Path file) throws IOException {
    if (parts == null) {
      rejects.saveAs(file);
    } else {
      rejects.addTo(file);
    }
  }

  /** Reads tweets for a command that has no store, and reports on standard error. */
  public Cascades readAlone(Listener listener) throws IOException {
    try (Rejects rejects = new Rejects(strict)) {
      Intake intake = new Intake(new TweetSet(linksByText()), rejects);
      read(intake, List.of(), null, listener);
      intake.conclusions().forEach(listener::note);
      if (intake.read() > intake.imported()) {
        listener.note(ImportSummary.records(intake));
      }
      reportRejects(rejects, null, listener);
      return new Cascades(intake.tweets());
    }
  }

  private boolean linksByText() {
    return options.has(ReadOptions.Switch.LINK_BY_TEXT);
  }

  /** {@code graph} is the store that the tweets are for, if there is one. */
  public void read(Intake intake, List<Path> leaveOut, @Nullable Graph graph, Listener listener)
      throws IOException {
    TweetFiles.read(
        partsBut(leaveOut),
        options.warningTo(listener::warn),
        graph == null ? CascadeNames.NONE : id -> digestOf(id, graph),
        intake,
        listener.progress());
    if (rejectsFile != null) {
      save(intake.rejects(), rejectsFile);
    }
    intake.honorOptOuts();
    intake.requireTweets(graph != null);
    intake.warnings().forEach(listener::warn);

    if (linksByText()) {
      TextLinks.Result links = intake.linkByText();
      listener.note(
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
  void reportRejects(Rejects rejects, @Nullable Path usual, Listener listener) throws IOException {
    Path file = rejectsFile != null ? rejectsFile : usual;
    if (rejects.count() == 0) {
      return;
    }
    rejects.first().forEach(reject -> listener.note("Rejected: " + reject));
    if (file != null) {
      save(rejects, file);
      listener.note("Every reject is listed in " + file);
    } else if (rejects.count() > rejects.first().size()) {
      listener.note("Pass --rejects FILE to list all " + Terminal.count(rejects.count()) + ".");
    }
  }

  private static @Nullable String digestOf(String id, Graph graph) {
    return graph.read(Steps.get("digest"), Map.of("id", id)).stream()
        .map(row -> row.text("digest"))
        .findFirst()
        .orElse(null);
  }

  private static String nameOf(List<Path> paths) {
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
