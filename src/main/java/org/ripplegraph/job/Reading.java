package org.ripplegraph.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.tweet.Removed;
import org.ripplegraph.input.layout.CascadeNames;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.write.Analysis;
import org.ripplegraph.write.MergingWriter;

/** One import's reading of its files, without what its store has already or must not have. */
final class Reading {
  private final Input input;
  private final List<Path> leaveOut;
  private final Terminal terminal;
  private final Summary summary;
  private final Removed removed;
  private final WholeFiles files;
  private Set<String> formats = Set.of();
  private Set<String> gaps = Set.of();
  private boolean clean;

  /** What was read. It is not kept here, so that it can be collected once it is written. */
  record Batch(Cascades cascades, Intake intake) {}

  /** {@code folder} is null on a server, and where there is no store yet. */
  Reading(
      Input input,
      List<Path> leaveOut,
      @Nullable StoreFolder folder,
      Removed removed,
      Terminal terminal,
      Summary summary)
      throws IOException {
    files = new WholeFiles(input, leaveOut, folder);
    this.input = input;
    this.leaveOut = Stream.concat(leaveOut.stream(), files.skipped.stream()).toList();
    this.removed = removed;
    this.terminal = terminal;
    this.summary = summary;
  }

  int skippedFiles() {
    return files.skipped.size();
  }

  Batch read(@Nullable MergingWriter stored, Rejects rejects) throws IOException {
    TweetSet set = new TweetSet(true);
    Intake intake = new Intake(set, rejects);
    intake.keepOut(removed);
    if (skippedFiles() > 0) {
      intake.goOn();
    }
    input.read(
        intake,
        leaveOut,
        stored == null ? CascadeNames.NONE : stored.cascadeNames(),
        stored != null,
        terminal);
    return new Batch(new Cascades(set), intake);
  }

  /** Comes after the intake has been told which of its tweets are stored already. */
  void report(Batch batch, @Nullable Path rejectsFile) throws IOException {
    input.reportRejects(batch.intake.rejects(), rejectsFile, terminal);
    summary.count(batch.intake, batch.cascades);
    formats = Set.copyOf(batch.intake.formats().keySet());
    gaps = batch.intake.gaps();
    clean = batch.intake.rejects().count() == 0;
  }

  /** Writes on the store's own node what {@link #report} found. */
  void describe(Analysis analysis) {
    analysis.addTo("formats", formats);
    analysis.addTo("gaps", gaps);
  }

  /** Once the import is complete. */
  void finish(@Nullable StoreFolder folder) throws IOException {
    files.keep(clean ? folder : null);
  }
}
