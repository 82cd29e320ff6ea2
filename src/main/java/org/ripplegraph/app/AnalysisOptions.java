package org.ripplegraph.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.analysis.AnalyzeRequest;
import org.ripplegraph.botness.BotnessModels;
import org.ripplegraph.botness.ScoreSources;
import org.ripplegraph.core.cascade.Model;
import org.ripplegraph.core.settings.InvalidSetting;
import org.ripplegraph.core.settings.ModelKeys;
import org.ripplegraph.core.settings.Settings;
import org.ripplegraph.input.botness.ScoreFiles;
import org.ripplegraph.input.record.ReadOptions;
import org.ripplegraph.input.sides.Lexicon;
import org.ripplegraph.schema.Values;
import org.ripplegraph.sides.SideFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What an analysis may be told. What is not given stays as the store has it. */
final class AnalysisOptions {
  @Option(
      names = "--hashtags",
      paramLabel = "FILE",
      description = "A lexicon: a CSV, TSV or xlsx of hashtag and side. It replaces the last one.")
  private @Nullable Path hashtags;

  @Option(
      names = "--seeds",
      paramLabel = "FILE",
      description =
          "A few accounts of each side, from which the retweet network places the others: a table"
              + " of user_id or screen_name, and side. It replaces the last one.")
  private @Nullable Path seeds;

  @Option(
      names = "--forget-seeds",
      description = "Remove the seeds, and the sides that came from them.")
  private boolean forgetSeeds;

  @Option(
      names = "--leaning-from",
      paramLabel = "hashtags|network",
      description =
          "Which decides a user's leaning. Default: hashtags, unless there are seeds and no"
              + " lexicon.")
  private @Nullable String leaningFrom;

  @Option(
      names = "--sides",
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      description =
          "The two sides that polarization and the map are about: the negative, then the positive."
              + " Default: the two largest, in alphabetical order.")
  private List<String> sides = new ArrayList<>();

  @Option(
      names = "--botness",
      paramLabel = "FILE",
      description =
          "Bot scores: user_id,botness,status, or Botometer's output. Users that it does not name"
              + " keep theirs.")
  private List<Path> botness = new ArrayList<>();

  @Option(
      names = "--botness-scale",
      paramLabel = "1|5",
      description = "The top of the scores' scale, where the file cannot show it.")
  private @Nullable String scale;

  @Option(
      names = "--botness-column",
      paramLabel = "NAME",
      description = "Which score to take: universal (the default), english, or a column's name.")
  private @Nullable String column;

  @Option(
      names = "--botness-model",
      paramLabel = "builtin|FILE",
      description = "Estimate botness from profiles, for users with no imported score.")
  private @Nullable String botnessModel;

  @Option(
      names = "--forget-botness",
      description = "First remove every score, estimate and status.")
  private boolean forgetBotness;

  @Mixin private FollowsOption follows;

  @Option(names = "--forget-follows", description = "Remove the follows.")
  private boolean forgetFollows;

  @Mixin private ModelOptions model;

  @Option(
      names = "--max-parents",
      paramLabel = "N",
      description = "The most MAY_RETWEET edges for one retweet; 0 for no limit. Default: 3")
  private @Nullable Integer maxParents;

  @Option(
      names = "--min-probability",
      paramLabel = "P",
      description = "The least probability of such an edge, but for the likeliest. Default: 0.01")
  private @Nullable Double minProbability;

  @Option(
      names = "--count-retweets",
      arity = "0..1",
      paramLabel = "BOOL",
      description = "Whether a retweet uses its original's hashtags. Default: true")
  private @Nullable Boolean countRetweets;

  @Option(
      names = "--leaning-threshold",
      paramLabel = "X",
      description =
          "Users lean to their strongest side if it leads the next by this share of the two."
              + " Default: 0.4, or 0.1 for sides from the network")
  private @Nullable Double leaningThreshold;

  @Option(
      names = "--neither",
      arity = "0..1",
      paramLabel = "BOOL",
      description =
          "Whether a group that has no seed and keeps to itself is left without a side. Default:"
              + " true")
  private @Nullable Boolean neither;

  @Option(
      names = "--human-threshold",
      paramLabel = "X",
      description = "Users are Human up to this botness. Default: 0.2")
  private @Nullable Double humanThreshold;

  @Option(
      names = "--bot-threshold",
      paramLabel = "X",
      description = "Users are Bots from this botness on. Default: 0.6")
  private @Nullable Double botThreshold;

  /** Checks the flags, so that a mistake shows before any wait. */
  AnalyzeRequest request(ReadOptions options) {
    Map<String, Object> keys = model.keys();
    BiConsumer<String, @Nullable Object> given = Values.into(keys);
    given.accept("maxParents", maxParents);
    given.accept("minProbability", minProbability);
    given.accept("countRetweets", countRetweets);
    given.accept("leaningFrom", leaningFrom);
    given.accept("neither", neither);
    given.accept("leaningThreshold", leaningThreshold);
    given.accept("humanThreshold", humanThreshold);
    given.accept("botThreshold", botThreshold);
    // Either threshold is checked against the store's other one later, and keys against its model.
    boolean burst = !Collections.disjoint(keys.keySet(), ModelKeys.foreignTo(Model.PAPER));
    Settings.DEFAULT
        .with(Map.of("humanThreshold", 0, "botThreshold", 1, "model", burst ? "burst" : "paper"))
        .with(keys);
    List<String> named = sides.stream().map(Lexicon::sideName).toList();
    if (!named.isEmpty()
        && (named.size() != 2
            || named.get(0).equals(named.get(1))
            || named.contains("neutral")
            || named.contains("none"))) {
      throw new InvalidSetting("--sides takes two different sides, as in --sides remain,leave.");
    }
    if (scale != null && !scale.matches("(0-)?[15]")) {
      throw new InvalidSetting("--botness-scale must be 1 or 5.");
    }
    ScoreFiles.Options asked =
        new ScoreFiles.Options(scale == null ? null : scale.endsWith("5") ? 5 : 1, column);
    return new AnalyzeRequest(
        keys,
        new SideFiles(hashtags, seeds, named, forgetSeeds),
        new ScoreSources(
            botness,
            asked,
            botnessModel == null ? null : BotnessModels.locate(botnessModel),
            forgetBotness),
        follows.with(forgetFollows),
        options);
  }
}
