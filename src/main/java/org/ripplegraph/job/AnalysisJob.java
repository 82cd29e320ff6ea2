package org.ripplegraph.job;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.Analysis;
import org.ripplegraph.botness.BotnessModels;
import org.ripplegraph.botness.BotnessWriter;
import org.ripplegraph.console.Terminal;
import org.ripplegraph.core.botness.BotnessModel;
import org.ripplegraph.core.removal.Removed;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.cypher.Graph;
import org.ripplegraph.input.botness.Score;
import org.ripplegraph.input.botness.ScoreJoin;
import org.ripplegraph.schema.Values;
import org.ripplegraph.store.StoreFolder;

/** Applies a request to a graph, and brings every result up to date. */
public final class AnalysisJob {
  private final Graph graph;
  private final Analysis analysis;
  private final Request request;
  private final Terminal terminal;

  public AnalysisJob(Graph graph, Request request, Terminal terminal) {
    this.graph = graph;
    this.request = request;
    this.terminal = terminal;
    analysis = new Analysis(graph);
  }

  /** Returns how many cascades were computed. {@code folder} is null on a server. */
  public long run(@Nullable StoreFolder folder) throws IOException {
    Settings settings = request.settingsFor(analysis.state());
    analysis.installIfNeeded();
    analysis.begin();
    long cascades =
        terminal
            .progress()
            .during("Computing influence", () -> analysis.computeInfluence(settings));
    if (request.forgetBotness()) {
      new BotnessWriter(graph).forget();
      analysis.remember("botnessModel", null);
    }
    List<Score> scores =
        WaitingScores.and(request.scores(), request.forgetBotness() ? null : folder);
    ScoreJoin join = new ScoreJoin(scores);
    if (!scores.isEmpty()) {
      terminal
          .progress()
          .run("Joining bot scores", () -> new BotnessWriter(graph).importScores(join));
    }
    finish(scores.isEmpty() ? null : join, folder);
    return cascades;
  }

  /** The steps after influence and scores, which a bulk import has written already. */
  void finish(@Nullable ScoreJoin join, @Nullable StoreFolder folder) throws IOException {
    if (join != null) {
      terminal.note(join.report());
    }
    Map<String, Object> state = analysis.state();
    if (folder != null) {
      WaitingScores.write(folder, join == null ? List.of() : join.unmatched(), Removed.in(state));
    }
    analysis.setSides(request.sides().lexicon(), request.sidesFor(state));
    new BotnessWriter(graph).scoreDeclaredBots();
    estimateBotness();
    terminal.progress().run("Computing polarization and populations", analysis::computePolitics);
    Checkup.record(graph);
  }

  /** A model that was asked for once also scores the users of later imports. */
  private void estimateBotness() {
    String name =
        request.botnessModel() != null
            ? request.botnessModel()
            : Values.toText(analysis.state().get("botnessModel"));
    if (name == null) {
      return;
    }
    if (!BotnessModels.exists(name)) {
      terminal.note(
          "Warning: the botness model "
              + name
              + " is gone, so estimates were not brought up to date. Pass --botness-model again.");
      return;
    }
    BotnessModel model = BotnessModels.read(name);
    analysis.remember("botnessModel", name);
    long scored =
        terminal
            .progress()
            .during("Estimating botness", () -> new BotnessWriter(graph).estimate(model::score));
    terminal.note(
        scored == 0
            ? "No botness was estimated. That takes Twitter's profiles with their counts and dates,"
                + " and users with no imported score."
            : "Estimated botness from the profiles of "
                + Terminal.count(scored, "user")
                + ". These are estimates, and often wrong for one account.");
  }
}
