package org.ripplegraph.botness;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.botness.BotnessModel;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.job.Job;
import org.ripplegraph.schema.StoreState;
import org.ripplegraph.store.StoreFolder;
import org.ripplegraph.store.StoreNode;

/** One job's bot scores: those that it was given, those that waited, and estimates. */
public final class Scores {
  private final ScoreSources sources;
  private final Job job;
  private final List<Score> given;
  private @Nullable ScoreJoin join;

  public Scores(ScoreSources sources, ReadOptions options, Job job) {
    this.sources = sources;
    this.job = job;
    given = sources.read(options);
  }

  /** Starts to match the scores with users; null if there are none. */
  public @Nullable ScoreJoin startJoin() {
    List<Score> all = WaitingScores.and(given, sources.forget() ? null : job.folder());
    join = all.isEmpty() ? null : new ScoreJoin(all);
    return join;
  }

  public void importInto(Graph graph) {
    if (sources.forget()) {
      new BotnessWriter(graph).forget();
      StoreNode.update(graph, state -> state.with(StoreState.BOTNESS_MODEL, ""));
    }
    ScoreJoin started = startJoin();
    if (started != null) {
      job.progress()
          .run("Joining bot scores", () -> new BotnessWriter(graph).importScores(started));
    }
  }

  /** Once the scores that found their users are safely in the graph. */
  public void keepUnmatched(StoreState state) throws IOException {
    StoreFolder folder = job.folder();
    if (folder != null) {
      WaitingScores.write(
          folder, join == null ? List.of() : join.unmatched(), state.get(StoreState.REMOVED));
    }
  }

  /** Scores the users who have no imported score. */
  public void complete(Graph graph) {
    if (join != null) {
      job.note(join.report());
    }
    new BotnessWriter(graph).scoreDeclaredBots();
    // A model that was asked for once also scores the users of later imports.
    String name =
        requireNonNullElse(sources.model(), StoreNode.read(graph).get(StoreState.BOTNESS_MODEL));
    if (name.isEmpty()) {
      return;
    }
    if (!BotnessModels.exists(name)) {
      job.warn(
          "the botness model "
              + name
              + " is gone, so estimates were not brought up to date. Pass --botness-model again.");
      return;
    }
    BotnessModel model = BotnessModels.read(name);
    StoreNode.update(graph, state -> state.with(StoreState.BOTNESS_MODEL, name));
    long scored =
        job.progress()
            .during("Estimating botness", () -> new BotnessWriter(graph).estimate(model::score));
    job.note(
        scored == 0
            ? "No botness was estimated. That takes Twitter's profiles with their counts and dates,"
                + " and users with no imported score."
            : "Estimated botness from the profiles of "
                + Terminal.count(scored, "user")
                + ". These are estimates, and often wrong for one account.");
  }
}
