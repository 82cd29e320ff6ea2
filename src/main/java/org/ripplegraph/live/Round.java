package org.ripplegraph.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.analysis.StoreSummary;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.importing.Import;
import org.ripplegraph.importing.ImportRequest;
import org.ripplegraph.importing.Input;
import org.ripplegraph.job.Job;
import org.ripplegraph.job.Request;
import org.ripplegraph.job.Summary;
import org.ripplegraph.removal.Deletions;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreNode;

/**
 * Brings a study up to date with files that are being watched. How far they are read is noted last,
 * and all before can be repeated, so a round may be cut short anywhere.
 */
public record Round(ImportRequest request, Step step) implements Request {
  /** How much a round does. */
  public enum Step {
    /** As {@link #EXACT}, and it stands for the whole watch in the record of jobs. */
    FIRST,
    /** Only what pages need at once. */
    QUICK,
    /** Also sides from the network, and the stored percentiles. */
    THOROUGH,
    /** Also what the two before leave rough in a large study. */
    EXACT,
    /**
     * Also takes every file as complete, and applies the notices that could have been taken back.
     */
    LAST;

    /** Whether an {@link #EXACT} round may have something to catch up on after it. */
    boolean mayLag() {
      return this == QUICK || this == THOROUGH;
    }
  }

  /** From this many tweets on, to keep everything exact would hold up the next posts. */
  private static final long LARGE = 10_000;

  @Override
  public String kind() {
    return "watch";
  }

  @Override
  public boolean makesStore() {
    return true;
  }

  @Override
  public boolean isRecorded() {
    return step == Step.FIRST;
  }

  private static boolean hasGraph(Job job) {
    return job.folder() == null || requireNonNull(job.folder()).hasDatabase();
  }

  /** Its summary is of the whole study, and empty for as long as the files have made none. */
  @Override
  public Summary run(Job job) throws IOException {
    String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    boolean last = step == Step.LAST;
    Graph graph = job.graph();
    News news =
        new News(
            request,
            hasGraph(job) ? StoreNode.read(graph).get(StoreState.WATCHED) : List.of(),
            last,
            job);
    Deletions deletions =
        last ? new Deletions(request.input(), request.notTweets(), true, job) : null;
    Input input =
        request
            .input()
            .only(
                deletions != null && deletions.undoADouble()
                    ? request.input().partsBut(request.notTweets())
                    : news.parts);
    Import adding =
        new Import(new ImportRequest(input, request.notTweets(), request.analysis(), false), job);
    Summary summary = adding.add();
    if (!hasGraph(job)) {
      return new Summary();
    }
    if (!List.of().equals(summary.facts().get("inferred"))) {
      news.readWholeFromNow();
    }

    if (!last && summary.number("deletionNotices") > 0) {
      deletions = new Deletions(input, List.of(), false, job);
    }
    boolean removed = deletions != null && deletions.takeOut();
    Analysis analysis =
        requireNonNullElseGet(
            adding.remaining(), () -> new Analysis(AnalyzeRequest.NO_CHANGE, job));
    boolean roughly = step.mayLag() && StoreNode.tweetCount(graph) >= LARGE;
    if (adding.remaining() != null || removed) {
      analysis.updateForPages(graph, step != Step.QUICK, roughly);
    }
    if (deletions != null) {
      deletions.finish();
    }
    StoreNode.update(
        graph,
        state ->
            state.with(StoreState.WATCHED, news.kept()).with(StoreState.FED_AT, last ? "" : now));
    if (step != Step.QUICK && !roughly) {
      // Computed between rounds, it is whole, and is what pages get while the next one runs.
      job.figures().json("summary");
      analysis.settle(graph);
    }
    Summary result = new Summary();

    if (last) {
      StoreSummary.add(result, job);
    } else {
      result.facts().putAll(job.figures().rows("summary").get(0));
    }
    return result;
  }
}
