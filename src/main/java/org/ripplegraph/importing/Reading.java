package org.ripplegraph.importing;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.collection.Cascades;
import org.ripplegraph.collection.Intake;
import org.ripplegraph.collection.Rejects;
import org.ripplegraph.collection.TweetSet;
import org.ripplegraph.console.Listener;
import org.ripplegraph.core.Problem;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.input.record.Losses;
import org.ripplegraph.input.source.Part;
import org.ripplegraph.job.Summary;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreNode;

/** What one import has read, without what its store has whole or must not have. */
final class Reading implements Closeable {
  final Intake intake;
  final Cascades cascades;
  private final Input input;
  private final Listener listener;

  /** {@code graph} is null where there is no store yet. */
  Reading(ImportRequest request, WholeFiles files, @Nullable Graph graph, Listener listener)
      throws IOException {
    this.listener = listener;
    input = request.input();
    StoreState state = graph == null ? StoreState.NONE : StoreNode.read(graph);
    intake = new Intake(new TweetSet(true), new Rejects(input.strict()));
    intake.keepOut(state.get(StoreState.REMOVED));
    intake.recallOptOuts(state.get(StoreState.OPTED_OUT));
    if (!files.skipped.isEmpty() || input.parts() != null) {
      intake.goOn();
    }
    try {
      input.read(
          intake,
          Stream.concat(request.notTweets().stream(), files.skipped.stream()).toList(),
          graph,
          listener);
      cascades = new Cascades(intake.tweets());
      refuseDoubles();
    } catch (IOException | RuntimeException e) {
      intake.rejects().close();
      throw e;
    }
  }

  /** Nothing tells the rows that such a table had before from new ones. */
  private void refuseDoubles() {
    List<String> changed =
        requireNonNullElse(input.parts(), List.<Part>of()).stream()
            .filter(Part::again)
            .map(part -> part.file().toString())
            .toList();
    if (!changed.isEmpty()
        && cascades.tweets().stream().anyMatch(tweet -> tweet.digest() != null)) {
      throw new Problem(
          String.join(" or ", changed)
              + " has no tweet ids, and has changed since it was read. Its tweets would count"
              + " twice. Move such a file into the folder only when it is complete.");
    }
  }

  /** Comes after the intake has been told which of its tweets are stored already. */
  void report(Summary summary, @Nullable Path rejectsFile) throws IOException {
    input.reportRejects(intake.rejects(), rejectsFile, listener);
    ImportSummary.add(summary, intake, cascades);
  }

  /** The store's state once it has all of this. */
  StoreState addTo(StoreState before) {
    List<Losses> losses =
        Losses.latest(
            Stream.concat(
                intake.losses().stream(),
                before.get(StoreState.LOSS_COUNTS).stream().map(Losses::decode)));
    StoreState state =
        before
            .without(StoreState.UNFINISHED_IMPORTS, List.of(input.name()))
            .with(StoreState.OLDER_TWEETS, before.get(StoreState.OLDER_TWEETS) - intake.readAgain())
            .adding(StoreState.FORMATS, intake.formats().keySet())
            .adding(StoreState.GAPS, intake.gaps())
            .with(StoreState.LOSS_COUNTS, losses.stream().map(Losses::encoded).toList())
            .with(StoreState.LOSSES, Losses.sentences(losses));
    return intake.optedOut().isEmpty()
        ? state
        : state.with(
            StoreState.OPTED_OUT,
            state.get(StoreState.OPTED_OUT).and(List.of(), intake.optedOut()));
  }

  @Override
  public void close() throws IOException {
    intake.rejects().close();
  }
}
