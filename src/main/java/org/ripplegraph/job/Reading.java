package org.ripplegraph.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.importing.MergingWriter;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.input.record.Losses;
import org.ripplegraph.store.StoreFolder;

/** One import's reading of its files, without what its store has already or must not have. */
final class Reading {
  private final Input input;
  private final List<Path> leaveOut;
  private final Terminal terminal;
  private final Summary summary;
  private final Map<String, Object> state;
  private final WholeFiles files;
  private Set<String> formats = Set.of();
  private Set<String> gaps = Set.of();
  private List<Losses> losses = List.of();
  private Set<String> optedOut = Set.of();
  private boolean clean;

  /** What was read. It is not kept here, so that it can be collected once it is written. */
  record Batch(Cascades cascades, Intake intake) {}

  /**
   * {@code folder} is null on a server, and where there is no store yet. {@code state} holds the
   * properties of the store's own node.
   */
  Reading(
      Input input,
      List<Path> leaveOut,
      @Nullable StoreFolder folder,
      Map<String, Object> state,
      Terminal terminal,
      Summary summary)
      throws IOException {
    files = new WholeFiles(input, leaveOut, folder);
    this.input = input;
    this.leaveOut = Stream.concat(leaveOut.stream(), files.skipped.stream()).toList();
    this.state = state;
    this.terminal = terminal;
    this.summary = summary;
  }

  int skippedFiles() {
    return files.skipped.size();
  }

  Batch read(@Nullable MergingWriter stored, Rejects rejects) throws IOException {
    Intake intake = new Intake(new TweetSet(true), rejects);
    intake.keepOut(Removed.in(state));
    intake.recallOptOuts(Removed.decoded(state.get(Removed.OPTED_OUT)));
    if (skippedFiles() > 0) {
      intake.goOn();
    }
    input.read(
        intake,
        leaveOut,
        stored == null ? CascadeNames.NONE : stored.cascadeNames(),
        stored != null,
        terminal);
    return new Batch(new Cascades(intake.tweets()), intake);
  }

  /** Comes after the intake has been told which of its tweets are stored already. */
  void report(Batch batch, @Nullable Path rejectsFile) throws IOException {
    input.reportRejects(batch.intake.rejects(), rejectsFile, terminal);
    summary.count(batch.intake, batch.cascades);
    formats = Set.copyOf(batch.intake.formats().keySet());
    gaps = batch.intake.gaps();
    losses = batch.intake.losses();
    optedOut = batch.intake.optedOut();
    clean = batch.intake.rejects().count() == 0;
  }

  /** Writes on the store's own node what {@link #report} found. */
  void describe(Analysis analysis) {
    analysis.addTo("formats", formats);
    analysis.addTo("gaps", gaps);
    if (!losses.isEmpty()) {
      List<?> stored =
          analysis.state().get("lossCounts") instanceof List<?> list ? list : List.of();
      List<Losses> latest =
          Losses.latest(
              Stream.concat(
                  losses.stream(), stored.stream().map(each -> Losses.decode(each.toString()))));
      analysis.remember(
          Map.of(
              "lossCounts",
              latest.stream().map(Losses::encoded).toList(),
              "losses",
              Losses.sentences(latest)));
    }
    if (!optedOut.isEmpty()) {
      analysis.remember(
          Removed.OPTED_OUT,
          Removed.decoded(analysis.state().get(Removed.OPTED_OUT))
              .and(List.of(), optedOut)
              .encoded());
    }
  }

  /** Once the import is complete. */
  void finish(@Nullable StoreFolder folder) throws IOException {
    files.keep(clean ? folder : null);
  }
}
